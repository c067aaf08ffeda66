import { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import { stringifyJson } from '@madako/core'
import { type SerializeOptions, serialize } from 'cookie'
import { http } from '../node-internals.js'
import { Capture } from './capture.js'

type Value = string | number | readonly string[]

const TYPES: Readonly<Record<string, string>> = {
  html: 'text/html; charset=utf-8',
  json: 'application/json; charset=utf-8',
  text: 'text/plain; charset=utf-8',
  txt: 'text/plain; charset=utf-8',
  xml: 'application/xml',
}

/** These need an Express app behind them. */
const MISSING = ['attachment', 'download', 'format', 'jsonp', 'links', 'render', 'sendFile']

function needsExpress(what: string): TypeError {
  return new TypeError(
    `A Connect middleware used ${what}, which needs Express. Wrap it: fromConnect(express().use(middleware)).`,
  )
}

function sendAs<R extends ServerResponse>(
  response: R,
  type: string | undefined,
  body: string | Uint8Array,
): R {
  if (type !== undefined && !response.hasHeader('content-type')) response.setHeader('content-type', type)
  response.setHeader('content-length', Buffer.byteLength(body))
  response.end(body)
  return response
}

/** Only its prototype's methods are used, on Node's own responses. */
class ExpressResponse extends http.ServerResponse {
  status(code: number): this {
    this.statusCode = code
    return this
  }

  sendStatus(code: number): this {
    return sendAs(this.status(code), TYPES.text, http.STATUS_CODES[code] ?? String(code))
  }

  get(name: string): unknown {
    return this.getHeader(name)
  }

  set(name: string | Record<string, Value>, value?: Value): this {
    for (const [each, given] of typeof name === 'string' ? [[name, value] as const] : Object.entries(name)) {
      this.setHeader(each, Array.isArray(given) ? given.map(String) : String(given))
    }
    return this
  }

  header(name: string | Record<string, Value>, value?: Value): this {
    return this.set(name, value)
  }

  append(name: string, value: Value): this {
    return this.set(name, [this.getHeader(name) ?? [], value].flat().map(String))
  }

  vary(name: string): this {
    return this.append('vary', name)
  }

  type(type: string): this {
    const full = type.includes('/') ? type : TYPES[type.replace(/^\./, '')]
    if (typeof full !== 'string') throw needsExpress(`res.type(${JSON.stringify(type)})`)
    return this.set('content-type', full)
  }

  json(value?: unknown): this {
    return sendAs(this, TYPES.json, value === undefined ? '' : stringifyJson(value))
  }

  send(body?: unknown): this {
    if (body === undefined || body === null) return sendAs(this, undefined, '')
    if (typeof body === 'string') return sendAs(this, TYPES.html, body)
    return body instanceof Uint8Array ? sendAs(this, 'application/octet-stream', body) : this.json(body)
  }

  location(url: string | URL): this {
    return this.set(
      'location',
      String(url).replace(/%(?![0-9A-Fa-f]{2})|[^!#-;=?-[\]-~]+/g, encodeURIComponent),
    )
  }

  redirect(...args: [url: string] | [status: number, url: string]): this {
    const [status, url] = args.length === 1 ? [302, args[0]] : args
    this.status(status)
    return sendAs(this.location(url), undefined, '')
  }

  cookie(name: string, value: unknown, options: SerializeOptions & { signed?: boolean } = {}): this {
    if (options.signed) throw needsExpress('a signed res.cookie()')
    const text = typeof value === 'object' ? `j:${JSON.stringify(value)}` : String(value)
    // Express counts this in milliseconds.
    const maxAge = typeof options.maxAge === 'number' ? Math.floor(options.maxAge / 1000) : undefined
    return this.append('set-cookie', serialize(name, text, { ...options, path: options.path ?? '/', maxAge }))
  }

  clearCookie(name: string, options: SerializeOptions = {}): this {
    return this.cookie(name, '', { ...options, signed: false, maxAge: undefined, expires: new Date(0) })
  }
}

/** These are called from the middleware's own callbacks, where a throw would end the process. */
function failingTheRequest(method: (...args: never[]) => unknown): PropertyDescriptor {
  function value(this: ServerResponse, ...args: never[]): unknown {
    try {
      return method.apply(this, args)
    } catch (error) {
      Capture.latestOf(this).abandon(error)
      return this
    }
  }
  return { value, configurable: true, writable: true }
}

/** What Express adds to a response, as far as common middleware uses it. */
export function responseAdditions(): PropertyDescriptorMap {
  const additions: PropertyDescriptorMap = {}
  for (const [name, { value }] of Object.entries(
    Object.getOwnPropertyDescriptors(ExpressResponse.prototype),
  )) {
    if (name !== 'constructor') additions[name] = failingTheRequest(value)
  }
  for (const name of MISSING) {
    additions[name] = failingTheRequest(() => {
      throw needsExpress(`res.${name}()`)
    })
  }
  return additions
}
