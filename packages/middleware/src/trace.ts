import {
  andThen,
  checkOptionNames,
  HttpError,
  type HttpRequest,
  type HttpResponse,
  type Logger,
  type MaybePromise,
  type Middleware,
} from '@madako/core'
import { shown } from './options.js'
import { RequestId } from './request-id.js'

/** The options of `trace()`. */
export interface TraceOptions {
  /** Gets the lines. The nearest router's logger by default. */
  logger?: Pick<Logger, 'info'> | undefined
  /** Asked when a request ends; `true` leaves its line out. There is no response if the client left first. */
  skip?: ((req: HttpRequest, response: HttpResponse | undefined) => MaybePromise<boolean>) | undefined
}

/** The status and error code to log. Without a response, the client left or a timeout further out answered. */
function outcomeOf(req: HttpRequest, response: HttpResponse | undefined): { status?: number; code?: string } {
  const error: unknown = response === undefined ? req.signal.reason : response.error
  if (!(error instanceof HttpError)) return { status: response?.status }
  return { status: response?.status ?? error.status, code: error.code }
}

/** Logs one line for each request but a probe, when its response has been sent or its client has left. */
export function trace(options: TraceOptions = {}): Middleware {
  checkOptionNames('trace', options, ['logger', 'skip'])
  const { logger, skip } = options
  if (logger !== undefined && typeof logger?.info !== 'function') {
    throw new TypeError('trace() needs a logger with an info(fields, message) method, such as pino().')
  }
  if (skip !== undefined && typeof skip !== 'function') {
    throw new TypeError(`trace() needs a function as skip, not ${shown(skip)}.`)
  }

  return function trace(req, next) {
    if (req.isProbe) return next(req)
    const start = performance.now()
    let response: HttpResponse | undefined
    req.onEnd((completed) => {
      const skipped = skip?.(req, response)
      if (skipped === true) return
      const { status, code } = outcomeOf(req, response)
      // The query and the headers are left out: that is where tokens travel.
      const fields = {
        method: req.method,
        // A malformed path has no canonical spelling, and is logged as it was sent.
        path: req.path || req.url.split(/[?#]/, 1)[0],
        pattern: req.pattern,
        status,
        code,
        durationMs: Math.round((performance.now() - start) * 1000) / 1000,
        completed: completed || status === 101,
        requestId: req.get(RequestId),
      }
      // Returned, so that the failure of an async `skip` or logger is caught too.
      return andThen(skipped, (answer) => answer === true || (logger ?? req.logger).info(fields, 'request'))
    })
    return next(req).then((answer) => {
      response = answer
      return answer
    })
  }
}
