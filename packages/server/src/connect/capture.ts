import { Buffer } from 'node:buffer'
import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { PassThrough } from 'node:stream'
import { HttpResponse, type ResponseBody } from '@madako/core'
import { REAL_SENDERS, type Senders, type SharedResponse, takeHeaders } from './shared-response.js'

type Method = (this: ServerResponse, ...args: unknown[]) => unknown
type Methods = Record<'writeHead' | 'flushHeaders' | 'write' | 'end', Method>

/** Sets the headers of a `writeHead` call, which come as an object, as pairs, or as names and values in turn. */
function setHeaders(response: ServerResponse, given: unknown): void {
  if (!Array.isArray(given)) {
    for (const [name, value] of Object.entries((given ?? {}) as OutgoingHttpHeaders)) {
      if (value !== undefined) response.setHeader(name, value)
    }
    return
  }
  const list = Array.isArray(given[0]) ? given.flat() : given
  for (let i = 0; i < list.length; i += 2) response.removeHeader(list[i])
  for (let i = 0; i < list.length; i += 2) response.appendHeader(list[i], list[i + 1])
}

function chunkOf([chunk, encoding]: unknown[]): Uint8Array | null {
  if (typeof chunk !== 'string') return typeof chunk === 'function' ? null : ((chunk as Uint8Array) ?? null)
  return Buffer.from(chunk, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8')
}

function callbackOf(args: unknown[]): (() => void) | undefined {
  return args.find((arg) => typeof arg === 'function') as (() => void) | undefined
}

/** Turns what a Connect middleware writes to Node's response into an `HttpResponse`, for outer middleware to see. */
export class Capture {
  /** Whether the middleware has answered, or else has passed the request on. */
  state: 'waiting' | 'answered' | 'released' = 'waiting'
  /** The answer's content, if it comes in pieces. */
  stream: PassThrough | undefined = undefined
  private hasHead = false
  private readonly response: SharedResponse
  private readonly real: Methods
  private readonly onAnswer: (make: () => HttpResponse) => void

  constructor(response: ServerResponse, onAnswer: (make: () => HttpResponse) => void) {
    const methods = response as unknown as Methods
    const { writeHead, flushHeaders, write, end } = methods
    this.response = response
    this.onAnswer = onAnswer
    this.real = { writeHead, flushHeaders, write, end }
    this.response[REAL_SENDERS] = this.real as unknown as Senders
    // Never unwrapped, because the middleware may wrap these in turn.
    for (const name of ['writeHead', 'flushHeaders', 'write', 'end'] as const) {
      methods[name] = (...args) =>
        this.state === 'released' ? this.real[name].apply(response, args) : this[name](args)
    }
  }

  /** Lets writes through from now on, by way of any wrappers that the middleware has added. */
  release(): void {
    this.state = 'released'
    this.response[REAL_SENDERS] = undefined
  }

  private writeHead([status, reason, headers]: unknown[]): ServerResponse {
    if (this.state === 'waiting') {
      this.hasHead = true
      this.response.statusCode = status as number
      setHeaders(this.response, typeof reason === 'string' ? headers : (headers ?? reason))
    }
    return this.response
  }

  private flushHeaders(): void {
    if (this.state !== 'waiting') return
    // The flag tells our own sender, which listens to the same response, that this drain is not for it.
    this.stream = new PassThrough().on('drain', () => this.response.emit('drain', true)).on('error', () => {})
    this.answer(this.stream)
  }

  private write(args: unknown[]): boolean {
    this.flushHeaders()
    return this.stream?.write(chunkOf(args), callbackOf(args)) ?? false
  }

  private end(args: unknown[]): ServerResponse {
    const callback = callbackOf(args)
    if (callback !== undefined) this.response.once('finish', callback)
    if (this.state === 'waiting') this.answer(chunkOf(args))
    else this.stream?.end(chunkOf(args))
    return this.response
  }

  private answer(body: ResponseBody): void {
    const { response } = this
    // As Node would, for the sake of a middleware that has hooked it.
    if (!this.hasHead) response.writeHead(response.statusCode)
    this.state = 'answered'
    this.onAnswer(() => {
      const answer = new HttpResponse(null, { status: response.statusCode })
      answer.body = body
      takeHeaders(response, answer.headers)
      return answer
    })
  }
}
