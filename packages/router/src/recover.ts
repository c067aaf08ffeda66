import {
  type ErrorHandler,
  HttpError,
  type HttpRequest,
  HttpResponse,
  intoResponse,
  toResponse,
} from '@madako/core'
import { abortReasonOf, problemResponse, reportError } from '@madako/core/engine'

const INTERNAL_ERROR = new HttpError(500)

/**
 * Turns a throw into a response: by the first error handler that answers, or else by default. It never
 * rejects. A fault that ends as a 5xx is logged once, even if a handler gave the response its shape.
 */
export async function recover(
  thrown: unknown,
  req: HttpRequest,
  handlers: readonly ErrorHandler[],
): Promise<HttpResponse> {
  const first = abortReasonOf(thrown, req)
  let error = first
  let response: HttpResponse | undefined
  for (const handler of handlers) {
    try {
      const answer = await handler(error, req)
      if (answer === undefined) continue
      response = await toResponse(answer, req)
      break
    } catch (next) {
      error = next
    }
  }
  try {
    response ??= problemResponse(error instanceof HttpError ? error : INTERNAL_ERROR)
  } catch (unserializable) {
    error = unserializable
    response = problemResponse(INTERNAL_ERROR)
  }
  response.error = first

  const fault = error instanceof HttpError ? first : error
  if (response.status >= 500 && !(fault instanceof HttpError)) {
    reportError(
      req,
      fault,
      messageFor(fault),
      fault === first ? undefined : { whileHandling: describe(first) },
    )
  }
  return response
}

function messageFor(fault: unknown): string {
  const isResponder = fault instanceof HttpResponse || intoResponse in Object(fault)
  return isResponder ? 'A response was thrown. Return it, or throw an HttpError' : 'Unhandled error'
}

function describe(thrown: unknown): unknown {
  return thrown instanceof Error ? thrown.stack : thrown
}
