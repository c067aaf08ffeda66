import {
  type ErrorHandler,
  HttpError,
  type HttpRequest,
  type HttpResponse,
  isResponder,
  toResponse,
} from '@madako/core'
import { abortReasonOf, isFetched, problemResponse, reportError } from '@madako/core/engine'

const INTERNAL_ERROR = new HttpError(500)

/** A fetched `Response` is thrown to say that another server failed, and its content is not for our client. */
function isAnswer(thrown: unknown): thrown is object {
  return isResponder(thrown) && !isFetched(thrown)
}

/**
 * Turns a throw into a response: a thrown response as it is, and an error by the first error handler that
 * answers, or else by default. It never rejects. A fault that ends as a 5xx is logged once, even if a handler
 * gave the response its shape.
 */
export async function recover(
  thrown: unknown,
  req: HttpRequest,
  handlers: readonly ErrorHandler[],
): Promise<HttpResponse> {
  let first = abortReasonOf(thrown, req)
  if (isAnswer(first) && !(first instanceof Error)) {
    try {
      return await toResponse(first, req)
    } catch (failure) {
      first = failure
    }
  }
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
      if (isAnswer(error) && !(error instanceof Error)) break
    }
  }
  // An error handler has thrown a response, or the error is one too.
  if (response === undefined && isAnswer(error)) {
    try {
      response = await toResponse(error, req)
      error = first
    } catch (failure) {
      error = failure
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
  return isResponder(fault) && isFetched(fault)
    ? 'A fetched Response was thrown. To pass it on to the client, return it'
    : 'Unhandled error'
}

function describe(thrown: unknown): unknown {
  return thrown instanceof Error ? thrown.stack : thrown
}
