import type { IncomingMessage, ServerResponse } from 'node:http'
import {
  type HeaderMapInit,
  HttpError,
  type HttpRequest,
  type HttpResponse,
  type Middleware,
} from '@madako/core'
import { clientClosed, reportError } from '@madako/core/engine'
import { Capture } from './capture.js'
import { takeHeaders } from './shared-response.js'

/** Middleware in the manner of Connect and Express. */
export type ConnectMiddleware<Req = IncomingMessage, Res = ServerResponse> = (
  request: Req,
  response: Res,
  next: (error?: unknown) => void,
) => unknown

interface Native {
  request: IncomingMessage & { originalUrl?: string | undefined }
  response: ServerResponse
}

/** An error in the manner of the http-errors package. */
interface StatusError {
  status?: unknown
  statusCode?: unknown
  expose?: unknown
  message?: string
  headers?: HeaderMapInit
}

/** Keeps the status of a client's error. Any other stays as it is, to be logged and hidden. */
function translate(error: unknown): unknown {
  if (error instanceof HttpError) return error
  const { status, statusCode, expose, message, headers } = Object(error) as StatusError
  const code = status ?? statusCode
  if (typeof code !== 'number' || !Number.isInteger(code) || code < 400 || code > 499) return error
  return new HttpError(code, expose === false ? undefined : message, { headers, cause: error })
}

/** Runs the middleware until it answers, passes the request on (`undefined`) or fails. */
function run(
  middleware: ConnectMiddleware,
  { request, response }: Native,
  req: HttpRequest,
): Promise<HttpResponse | undefined> {
  return new Promise((resolve, reject) => {
    const capture = new Capture(response, (make) => {
      try {
        resolve(make())
      } catch (error) {
        reject(error)
      }
    })
    function fail(error: unknown): void {
      if (capture.state === 'waiting') {
        capture.release()
        // These describe content that will not be sent.
        for (const name of ['content-encoding', 'content-range', 'content-disposition', 'etag']) {
          if (!response.headersSent) response.removeHeader(name)
        }
        reject(error)
      } else if (capture.stream?.writable) {
        capture.stream.destroy(error as Error)
      } else {
        reportError(req, error, 'A Connect middleware failed after its turn')
      }
    }
    function next(error?: unknown): void {
      if (error && error !== 'route' && error !== 'router') {
        fail(error)
      } else if (capture.state === 'waiting') {
        capture.release()
        resolve(undefined)
      }
    }
    // A middleware whose client has left may never call back.
    req.onEnd(() => capture.state === 'waiting' && reject(clientClosed()))
    request.originalUrl ??= request.url
    try {
      const result = middleware(request, response, next)
      if (result instanceof Promise) result.catch(fail)
    } catch (error) {
      fail(error)
    }
  })
}

/**
 * Runs Connect or Express middleware on Node's own request and response. Outer middleware sees the headers
 * that it sets and any answer that it gives, and `next(error)` goes to `onError`.
 */
export function fromConnect<
  Req extends IncomingMessage = IncomingMessage,
  Res extends ServerResponse = ServerResponse,
>(middleware: ConnectMiddleware<Req, Res>): Middleware {
  if (typeof middleware !== 'function' || middleware.length > 3) {
    throw new TypeError(
      'fromConnect() takes a function of (request, response, next). For an error handler, use onError().',
    )
  }
  return async function connect(req, next) {
    const native = req.native as Native | undefined
    if (native?.response === undefined) {
      throw new Error(
        'Connect middleware needs a Node server, which testClient() and toFetchHandler() do not have. Use serve(app, { port: 0 }).',
      )
    }
    const own = await run(middleware as ConnectMiddleware, native, req).catch((error) => {
      throw translate(error)
    })
    if (own !== undefined) return own
    const answer = await next(req)
    takeHeaders(native.response, answer.headers)
    return answer
  }
}
