import { amendResponse, HttpResponse, type IntoResponse, type Reply, type Sends } from '@madako/core'

/** A responder that sends the body of `R` with another status. */
export type WithStatus<R, Status extends number> = IntoResponse &
  Sends<Reply<R> extends infer Each ? (Each extends Sends<infer Body, number> ? Body : never) : never, Status>

/** Sends a responder, or nothing, with the given status. */
export function status<Status extends number, const R = undefined>(
  code: Status,
  responder?: R,
): WithStatus<R, Status> {
  const checked = new HttpResponse(null, { status: code }).status
  return amendResponse(
    responder,
    (response) => {
      response.status = checked
    },
    checked,
  ) as WithStatus<R, Status>
}
