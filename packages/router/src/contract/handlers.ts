import {
  andThen,
  bufferedBody,
  type ErrorHandler,
  type Handler,
  HttpError,
  type HttpRequest,
  type HttpResponse,
  isResponder,
  logSafely,
  parseMediaType,
  type Responder,
  type ResponseDocs,
  type Schema,
  toResponse,
} from '@madako/core'
import type { RouterOptions } from '../definition.js'
import { contractOf, planOf, Terms } from './contract.js'
import { enforce, isJson } from './enforce.js'
import { firstDropped } from './filter.js'

type Mode = RouterOptions['responses']

function isEnforced(mode: Mode): boolean {
  return mode === 'filter' || mode === 'check'
}

/** Why a schema cannot be held to in this mode, with the fix; or `undefined`. */
export function problemWith(
  { schema, contentType }: Pick<ResponseDocs, 'schema' | 'contentType'>,
  mode: Mode,
): string | undefined {
  if (!isEnforced(mode)) return undefined
  try {
    const { shape } = planOf(schema)
    if (parseMediaType(contentType).type !== 'text/event-stream' || shape.objects.length === 0)
      return undefined
    return 'it is that of an event stream.\nDeclare that with z.string(), and send only what is public.'
  } catch (error) {
    return (error as Error).message
  }
}

/** The first field of a response that its schema does not declare. A doubt is no reason to warn. */
function undeclaredField(responses: readonly ResponseDocs[], response: HttpResponse): string | undefined {
  const body = bufferedBody(response)
  if (typeof body !== 'string' || !isJson(parseMediaType(response.headers.get('content-type')).type))
    return undefined
  try {
    const value: unknown = JSON.parse(body)
    return firstDropped(value, contractOf(responses)(response.status)?.filter(value) ?? value)?.join('.')
  } catch {
    return undefined
  }
}

/** Looks at a route's first success, and warns if it sends more than it declares. */
function watchingFirst(handler: Handler, responses: readonly ResponseDocs[]): Handler {
  let hasLooked = false
  function look(response: HttpResponse, req: HttpRequest): HttpResponse {
    if (hasLooked || !responses.some(({ status }) => status === response.status)) return response
    hasLooked = response.status < 300 || responses.every(({ status }) => status >= 300)
    const field = undeclaredField(responses, response)
    if (field === undefined) return response
    hasLooked = true
    const message = `A response has a field that .returns() does not declare: ${JSON.stringify(field)}. It was sent. To send only what is declared, use new Router({ responses: 'filter' }).`
    logSafely(req.logger, 'warn', { method: req.method, pattern: req.pattern }, message)
    return response
  }
  return (req) =>
    hasLooked
      ? handler(req)
      : andThen(toResponse(handler(req) as Responder, req), (response) => look(response, req))
}

/** A route's handler, held to what its `.returns()` declare. */
export function contracted(handler: Handler, responses: readonly ResponseDocs[], mode: Mode): Handler {
  if (responses.length === 0 || mode === 'unfiltered') return handler
  if (!isEnforced(mode)) return watchingFirst(handler, responses)
  const contract = contractOf(responses)
  return (req) => andThen(handler(req), (result) => enforce(contract, mode === 'check', result, req))
}

function isBare(answer: unknown): boolean {
  return answer !== undefined && !isResponder(answer) && !(answer instanceof Error)
}

/** An error handler with a schema: a bare value keeps the error's status and headers. */
export function shapingErrors(handler: ErrorHandler, schema: Schema, mode: Mode): ErrorHandler {
  // Made on first use, so that a schema that cannot be planned is reported with start-up's other problems.
  let terms: Terms | undefined
  function contract(status: number): Terms | undefined {
    if (status < 400) return undefined
    terms ??= new Terms([schema])
    return terms
  }
  return async (error, req) => {
    const answer = await handler(error, req)
    if (answer === undefined) return undefined
    const response = await toResponse(answer, req)
    if (isBare(answer)) {
      response.status = error instanceof HttpError ? error.status : 500
      for (const [name, value] of error instanceof HttpError ? error.headers : []) {
        if (name !== 'content-type') response.headers.append(name, value)
      }
    }
    return isEnforced(mode) ? enforce(contract, mode === 'check', response, req) : response
  }
}

/** An error handler without one: a bare value is a 200, which is seldom meant, so it is warned of once. */
export function warningOfBareValues(handler: ErrorHandler): ErrorHandler {
  let hasWarned = false
  return async (error, req) => {
    const answer = await handler(error, req)
    if (hasWarned || !isBare(answer)) return answer
    hasWarned = true
    const message =
      "An error handler returned a bare value, which is sent with status 200 and hides the error's. Return status(code, value), or give onError a { schema }."
    logSafely(req.logger, 'warn', { method: req.method, path: req.path }, message)
    return answer
  }
}
