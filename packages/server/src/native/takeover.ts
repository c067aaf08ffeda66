import { type HeaderMap, HttpError, type HttpRequest, type HttpResponse } from '@madako/core'
import { reportError } from '@madako/core/engine'
import type { Output, WholeBody, Writer } from '../exchange/writer.js'
import { addImplicitHeader } from '../node-internals.js'
import { watchPipedSource } from './piped-sources.js'
import {
  endWith,
  type Fields,
  joinHeaders,
  type NodeOutput,
  REAL_SENDERS,
  type SharedResponse,
  takeHeaders,
  writeSharedHead,
} from './shared-response.js'

type Method = (...args: unknown[]) => unknown

const TOO_LATE =
  "Node's response was written to after the app had answered. To take it over, write its head or pipe into it before the handler returns."

/** The exchange whose response is taken over. */
export interface Lender {
  readonly response: SharedResponse
  readonly req: HttpRequest
  /** The headers that its version of HTTP can send. */
  fieldsOf(headers: HeaderMap): Fields
  /** Sends a head that Node would hold back for the first of the content. */
  flushHead(output: NodeOutput): void
  reset(): boolean
  cut(): void
}

/** Node's response, once the app's code has had it: the app may send it itself, and no slip with it ends the process. */
export class Takeover implements Writer {
  private readonly lender: Lender
  private readonly response: SharedResponse
  private isPiped = false
  private isOurCall = false
  private hasFailed = false
  private hasReportedLateness = false

  constructor(lender: Lender) {
    const { response, req } = lender
    this.lender = lender
    this.response = response
    response.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'ERR_STREAM_WRITE_AFTER_END') this.reportLateness()
    })
    response.on('pipe', (source) => {
      this.isPiped = true
      req.onEnd(watchPipedSource(source, (error) => this.fail(error)))
    })
    this.soften()
  }

  replaces(answer: HttpResponse): boolean {
    const { response } = this
    if (response.headersSent) {
      if (answer.error !== undefined) {
        if (!response.writableEnded) this.lender.cut()
      } else if (answer.body !== null) {
        const error = new Error(
          "Node's response had been begun already. A handler that sends it should return nothing.",
        )
        reportError(this.lender.req, error, 'A response could not be sent')
      }
      return true
    }
    takeHeaders(response, answer.headers)
    // What Connect middleware pipes is captured, and comes back as the answer.
    const willWrite =
      response[REAL_SENDERS] === undefined &&
      (this.isPiped || (!(REAL_SENDERS in response) && response.listenerCount('drain') > 0))
    if (!willWrite || answer.body !== null || answer.status !== 200) return false
    for (const [name, value] of Object.entries(joinHeaders(answer.headers))) response.setHeader(name, value)
    return true
  }

  send(answer: HttpResponse, body: WholeBody): void {
    endWith(this.writeHead(answer), body)
  }

  start(answer: HttpResponse): Output {
    const output = this.writeHead(answer)
    this.lender.flushHead(output)
    return output
  }

  reset(): boolean {
    return this.lender.reset()
  }

  /** From then on, only what goes through the returned output is written. */
  private writeHead({ status, headers }: HttpResponse): NodeOutput {
    const { response } = this
    const output = writeSharedHead(response, status, this.lender.fieldsOf(headers))
    // Connect middleware is still writing its answer, to its capture.
    if (response[REAL_SENDERS] !== undefined) return output
    const methods = response as unknown as Record<string, Method>
    for (const name of ['write', 'end']) {
      const send = methods[name] as Method
      methods[name] = (...args) => {
        if (this.isOurCall) return send.apply(response, args)
        if (args[0] && typeof args[0] !== 'function') this.reportLateness()
        return name !== 'write' && response
      }
    }
    return {
      write: (...args) => this.asOurs(() => output.write(...args)),
      end: (...args) => this.asOurs(() => output.end(...args)),
      on: (event, listener) => output.on(event, listener),
    }
  }

  /** A wrapper of `end`, and Node's own on HTTP/2, may call `write` in turn. */
  private asOurs<T>(call: () => T): T {
    const was = this.isOurCall
    this.isOurCall = true
    try {
      return call()
    } finally {
      this.isOurCall = was
    }
  }

  /** Node throws at a late or mistaken writer, inside a callback that nothing guards. */
  private soften(): void {
    const { response } = this
    const methods = response as unknown as Record<string, Method>
    for (const name of ['setHeader', 'setHeaders', 'appendHeader', 'removeHeader', 'writeHead']) {
      const change = methods[name]
      if (change)
        methods[name] = (...args) => (response.headersSent ? response : change.apply(response, args))
    }
    for (const name of ['write', 'end']) {
      const send = methods[name] as Method
      methods[name] = (...args) => {
        try {
          return this.asOurs(() => send.apply(response, args))
        } catch (error) {
          this.fail(error)
          return name !== 'write' && response
        }
      }
    }
    addImplicitHeader(response)
  }

  private reportLateness(): void {
    if (!this.hasReportedLateness)
      reportError(this.lender.req, new Error(TOO_LATE), 'A response could not be sent')
    this.hasReportedLateness = true
  }

  /** Gives up on a response that the app was sending itself. */
  private fail(error: unknown): void {
    const { response } = this
    if (this.hasFailed) return
    this.hasFailed = true
    reportError(this.lender.req, error, 'A response stream failed')
    if (response.headersSent) {
      this.lender.cut()
      return
    }
    for (const name of response.getHeaderNames()) if (name.startsWith('content-')) response.removeHeader(name)
    response.writeHead(500, { 'content-type': 'application/problem+json' })
    response.end(JSON.stringify(new HttpError(500)))
  }
}
