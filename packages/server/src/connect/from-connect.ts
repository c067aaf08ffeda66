import { AsyncLocalStorage, AsyncResource } from 'node:async_hooks'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { type HttpResponse, isPromise, type Middleware, type Next, withDescription } from '@madako/core'
import { clientClosed, reportError } from '@madako/core/engine'
import { type NodeObjects, nodeObjects } from '../native/node-objects.js'
import { takeHeaders } from '../native/shared-response.js'
import { Capture } from './capture.js'
import { translateError } from './errors.js'
import { addExpress } from './express.js'
import { RequestView } from './request-view.js'

/** Middleware in the manner of Connect and Express. */
export type ConnectMiddleware<Req = IncomingMessage, Res = ServerResponse> = (
  request: Req,
  response: Res,
  next: (error?: unknown) => void,
) => unknown

/** Marks the async context of one call of a middleware. It costs nothing until the first. */
const turns = new AsyncLocalStorage<symbol>()

/** Runs the middleware until it answers or fails, or else the rest of the chain. */
function run(
  middleware: ConnectMiddleware,
  { request, response }: NodeObjects,
  view: RequestView,
  proceed: Next,
): Promise<HttpResponse> {
  const { req } = view
  return new Promise((resolve, reject) => {
    const turn = Symbol()
    const outside = new AsyncResource('madako.connect')
    const capture = new Capture(response, {
      answer: resolve,
      fail: (error) => reject(translateError(error)),
      failLate: (error) => reportError(req, error, 'A Connect middleware failed after its turn'),
    })
    const fail = (error: unknown): void => capture.fail(error)

    function next(error?: unknown): void {
      if (error && error !== 'route' && error !== 'router') {
        fail(error)
      } else if (capture.state === 'waiting') {
        capture.release()
        // A store that the middleware has opened goes on with the request. But a callback from a shared
        // connection comes in the context of whichever request opened that.
        resolve(turns.getStore() === turn ? proceed(req) : outside.runInAsyncScope(proceed, undefined, req))
      }
    }

    // A middleware whose client has left may never call back.
    req.onEnd(() => capture.state === 'waiting' && reject(clientClosed()))
    try {
      const result = turns.run(turn, () => {
        view.emitInThisContext()
        return middleware(request, response, next)
      })
      if (isPromise(result)) result.then(undefined, fail)
    } catch (error) {
      fail(error)
    }
  })
}

/**
 * Runs Connect or Express middleware on Node's own request and response. It sees the path that is routed. Outer
 * middleware sees the headers that it sets and any answer that it gives, and `next(error)` goes to `onError`.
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
  const connect: Middleware = (req, next) => {
    const node = nodeObjects(req)
    const view = RequestView.of(node.request, req)
    view.lend(req)
    addExpress(node)
    return run(middleware as ConnectMiddleware, node, view, async () => {
      view.takeBack()
      const answer = await next(req)
      takeHeaders(node.response, answer.headers)
      return answer
    })
  }
  return withDescription(connect, { native: ['fromConnect()'] })
}
