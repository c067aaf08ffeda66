import { Buffer } from 'node:buffer'
import type { OutgoingHttpHeaders, ServerResponse } from 'node:http'
import { PassThrough } from 'node:stream'
import { HttpResponse, type ResponseBody } from '@madako/core'
import { REAL_SENDERS, type Senders, type SharedResponse, takeHeaders } from '../native/shared-response.js'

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

/** How a middleware's turn can end, short of passing the request on. */
export interface Ending {
  answer(answer: HttpResponse): void
  fail(error: unknown): void
  /** Its turn was over already. */
  failLate(error: unknown): void
}

const latest = new WeakMap<ServerResponse, Capture>()

/** A value that a client chose can make this throw, in a callback of the middleware. */
function containSetHeader(response: ServerResponse): void {
  const { setHeader } = response
  response.setHeader = (name, value) => {
    try {
      setHeader.call(response, name, value)
    } catch (error) {
      const capture = Capture.latestOf(response)
      if (capture.state !== 'waiting') throw error
      capture.abandon(error)
    }
    return response
  }
}

/** Turns what a Connect middleware writes to Node's response into an `HttpResponse`, for outer middleware to see. */
export class Capture {
  /** Whether the middleware has answered, or else has passed the request on. */
  state: 'waiting' | 'answered' | 'released' = 'waiting'
  /** The answer's content, if it comes in pieces. */
  private stream: PassThrough | undefined = undefined
  private hasHead = false
  private readonly response: SharedResponse
  private readonly real: Methods
  private readonly ending: Ending

  constructor(response: ServerResponse, ending: Ending) {
    const methods = response as unknown as Methods
    // An earlier middleware's answer may have been dropped for another try, with its capture still in place.
    const { writeHead, flushHeaders, write, end } = ((response as SharedResponse)[REAL_SENDERS] ??
      methods) as Methods
    if (!latest.has(response)) containSetHeader(response)
    this.response = response
    this.ending = ending
    latest.set(response, this)
    this.real = { writeHead, flushHeaders, write, end }
    this.response[REAL_SENDERS] = this.real as unknown as Senders
    // Never unwrapped, because the middleware may wrap these in turn.
    for (const name of ['writeHead', 'flushHeaders', 'write', 'end'] as const) {
      methods[name] = (...args) => {
        if (this.state === 'released') return this.real[name].apply(response, args)
        try {
          return this[name](args)
        } catch (error) {
          // The call comes from one of the middleware's callbacks, where a throw would end the process.
          this.abandon(error)
          return response
        }
      }
    }
  }

  /** That of the last middleware to have been given a response. */
  static latestOf(response: ServerResponse): Capture {
    return latest.get(response) as Capture
  }

  /** Ends the turn with an error, or cuts an answer that has begun. */
  fail(error: unknown): void {
    if (this.state === 'waiting') {
      this.release()
      this.refuse(error)
    } else if (this.stream?.writable) {
      this.stream.destroy(error as Error)
    } else {
      this.ending.failLate(error)
    }
  }

  /** The same, for a middleware that does not know of its failure. Whatever it goes on to write is dropped. */
  abandon(error: unknown): void {
    if (this.state === 'waiting') {
      this.state = 'answered'
      this.refuse(error)
    } else {
      this.fail(error)
    }
  }

  /** Lets writes through from now on, by way of any wrappers that the middleware has added. */
  release(): void {
    this.state = 'released'
    this.response[REAL_SENDERS] = undefined
  }

  private refuse(error: unknown): void {
    // These describe content that will not be sent.
    for (const name of ['content-encoding', 'content-range', 'content-disposition', 'etag']) {
      if (!this.response.headersSent) this.response.removeHeader(name)
    }
    try {
      this.ending.fail(error)
    } catch (unusable) {
      this.ending.fail(unusable)
    }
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
    return this.stream?.writable ? this.stream.write(chunkOf(args), callbackOf(args)) : false
  }

  private end(args: unknown[]): ServerResponse {
    const callback = callbackOf(args)
    if (callback !== undefined) this.response.once('finish', callback)
    if (this.state === 'waiting') this.answer(chunkOf(args))
    else if (this.stream?.writable) this.stream.end(chunkOf(args))
    return this.response
  }

  private answer(body: ResponseBody): void {
    const { response } = this
    // As Node would, for the sake of a middleware that has hooked it.
    if (!this.hasHead) response.writeHead(response.statusCode)
    this.state = 'answered'
    try {
      const answer = new HttpResponse(null, { status: response.statusCode })
      answer.body = body
      takeHeaders(response, answer.headers)
      this.ending.answer(answer)
    } catch (error) {
      this.refuse(error)
    }
  }
}
