import type { BuiltApp, HttpRequest, HttpResponse } from '@madako/core'
import { createRequest } from '@madako/core/engine'
import type { Exchange } from './exchange.js'

/** Writes a response, and never throws. */
export type Sender = (answer: HttpResponse, exchange: Exchange, req: HttpRequest) => void

/** Has the app answer an exchange. A synchronous route is sent in the same turn, with no promise. */
export function respond(app: BuiltApp, exchange: Exchange, send: Sender): void {
  const req = createRequest(exchange)
  const answer = app.handle(req)
  if (answer instanceof Promise) void answer.then((settled) => send(settled, exchange, req))
  else send(answer, exchange, req)
}
