import { type IntoResponse, intoResponse, type Responder, type Sends } from './into-response.js'
import { andThen, type MaybePromise } from './promise.js'
import { statusOf } from './refusal.js'
import type { HttpRequest } from './request.js'
import { toResponse } from './responder.js'
import type { HttpResponse } from './response.js'

/** A responder that wraps `R`, and sends the body and status that `R` sends. */
export type Reply<R> =
  R extends Sends<infer Body, infer Status>
    ? IntoResponse & Sends<Body, Status>
    : R extends IntoResponse | HttpResponse | Response | Error
      ? IntoResponse
      : IntoResponse & Sends<R>

/**
 * Wraps a responder. Each request gets a response of its own, whose headers `change` then alters.
 * If it sets the status too, give that as `status`.
 */
export function amendResponse<const R>(
  responder: R,
  change: (response: HttpResponse, req: HttpRequest) => MaybePromise<void>,
  status: number | undefined = statusOf(responder),
): Reply<R> {
  const reply: IntoResponse = {
    '~status': status,
    '~wraps': { responder, around: (other) => amendResponse(other, change, status) },
    [intoResponse]: (req) =>
      andThen(toResponse(responder as Responder, req), (response) =>
        andThen(change(response, req), () => response),
      ),
  }
  return reply as Reply<R>
}
