import { andThen, isPromise, type MaybePromise } from './promise.js'
import type { HttpRequest } from './request.js'
import { copyResponse, HttpResponse, isResponse, isStreamed, type ResponseBody, tagOf } from './response.js'
import { closeStream, holdErrors } from './streams.js'
import { stringifyJson } from './stringify.js'

/** The method by which an object turns itself into a response. */
export const intoResponse: unique symbol = Symbol.for('madako.intoResponse')

/** A responder of your own. */
export interface IntoResponse {
  [intoResponse](req: HttpRequest): MaybePromise<Responder>
}

/** Whatever a handler may return. Text, bytes, streams and responses are sent as they are; other data as JSON. */
// biome-ignore lint/suspicious/noConfusingVoidType: a handler with no return statement answers 200
export type Responder = NonNullable<unknown> | null | undefined | void

/** Tells `.returns()` which body and status a responder sends. It exists in types only. */
export interface Sends<Body, Status extends number = 200> {
  readonly '~sends': { readonly body: Body; readonly status: Status }
}

const watchedStreams = new WeakSet<object>()

/** Ties a streamed body to its request, so that it is released even if middleware drops the response. */
function closeWithRequest(response: HttpResponse, req: HttpRequest): HttpResponse {
  const { body } = response
  if (isStreamed(body) && !watchedStreams.has(body)) {
    watchedStreams.add(body)
    holdErrors(body)
    req.onEnd(() => closeStream(body))
  }
  return response
}

function jsonResponse(value: unknown): HttpResponse {
  const response = new HttpResponse()
  response.body = stringifyJson(value)
  response.headers.lines = ['content-type', 'application/json; charset=utf-8']
  return response
}

function fromWebResponse(source: Response): HttpResponse {
  if (source.bodyUsed)
    throw new TypeError('The body of this Response has been read. Return a new one each time.')
  const response = new HttpResponse(null, { status: source.status, headers: source.headers })
  response.body = source.body
  if (source.url !== '') {
    // It came from fetch(), which decodes the body and leaves the headers of the other connection in place.
    const { headers } = response
    if (
      source.body !== null &&
      /^(?:(?:x-)?gzip|deflate|br|[, ])+$/i.test(headers.get('content-encoding') ?? '')
    ) {
      headers.delete('content-encoding')
      headers.delete('content-length')
    }
    headers.delete('connection')
    headers.delete('keep-alive')
  }
  return response
}

function fromInstance(value: object): HttpResponse {
  if (value instanceof Error) throw value
  const tag = tagOf(value)
  if (tag === 'Response') return fromWebResponse(value as Response)
  if (ArrayBuffer.isView(value) || tag === 'ArrayBuffer' || tag === 'Blob' || tag === 'File') {
    return new HttpResponse(value as Uint8Array)
  }
  return jsonResponse(value)
}

/** Turns whatever a handler returned into a response that the caller may change. An `Error` is thrown. */
export function toResponse(value: MaybePromise<Responder>, req: HttpRequest): MaybePromise<HttpResponse> {
  if (typeof value === 'string' || value === undefined) return new HttpResponse(value as string | undefined)
  if (typeof value !== 'object' || value === null) return jsonResponse(value)
  if (isResponse(value)) return closeWithRequest(copyResponse(value), req)
  if (isPromise(value)) return andThen(value, (settled) => toResponse(settled, req))
  if (intoResponse in value) return toResponse((value as IntoResponse)[intoResponse](req), req)
  if (Symbol.asyncIterator in value) return closeWithRequest(new HttpResponse(value as ResponseBody), req)
  const isPlain = Object.getPrototypeOf(value) === Object.prototype
  return isPlain ? jsonResponse(value) : closeWithRequest(fromInstance(value), req)
}
