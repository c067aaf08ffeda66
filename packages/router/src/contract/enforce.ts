import { Buffer } from 'node:buffer'
import {
  andThen,
  bufferedBody,
  type HttpRequest,
  type HttpResponse,
  type IntoResponse,
  intoResponse,
  type MaybePromise,
  parseMediaType,
  type Responder,
  stringifyJson,
  toResponse,
} from '@madako/core'
import { isPlainData, statusOf, toBytes } from '@madako/core/engine'
import type { Contract, Terms } from './contract.js'
import { filterLines, MAX_JSON_BYTES, tooLarge } from './lines.js'

/** These are true only of the bytes that were there. */
const OF_THE_BYTES = ['content-length', 'content-digest', 'repr-digest', 'etag', 'accept-ranges']

/** Whether a media type is that of one JSON value. */
export function isJson(type: string): boolean {
  return type === 'application/json' || type.endsWith('+json')
}

async function textOf(response: HttpResponse): Promise<string> {
  const whole = bufferedBody(response)
  if (whole !== undefined) return Buffer.from(whole).toString()
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of response.body as AsyncIterable<Uint8Array | string>) {
    size += (chunks[chunks.push(toBytes(chunk)) - 1] as Uint8Array).length
    if (size > MAX_JSON_BYTES) throw tooLarge()
  }
  return Buffer.concat(chunks).toString()
}

/** Filters a response that a responder has written already, by reading its JSON back. */
async function filterWritten(response: HttpResponse, terms: Terms, checks: boolean): Promise<HttpResponse> {
  const { headers, body } = response
  const { type } = parseMediaType(headers.get('content-type'))
  const isLines = /^application\/(?:x-ndjson|ndjson|jsonl)$/.test(type)
  if (body === null || !(isJson(type) || isLines)) {
    if (type === 'text/event-stream' && terms.shape.objects.length > 0) {
      throw new TypeError(
        'An event stream cannot be filtered. Declare it with z.string(), and send only what is public.',
      )
    }
    if (checks && type === 'text/plain' && typeof body === 'string') await terms.check(body)
    if (checks && body === null && response.status === 200 && headers.get('content-length') === undefined)
      await terms.check(undefined)
    return response
  }
  if (headers.has('content-encoding') || response.status === 206) {
    throw new TypeError('JSON that is compressed, or is only a range, cannot be filtered.')
  }
  if (isLines) {
    headers.delete('content-length')
    response.body = filterLines(body, terms, checks)
    return response
  }
  const text = await textOf(response)
  const value: unknown = JSON.parse(text)
  const filtered = terms.filter(value)
  if (checks) await terms.check(filtered)
  response.body = filtered === value ? text : stringifyJson(filtered)
  if (filtered !== value) for (const name of OF_THE_BYTES) headers.delete(name)
  return response
}

/** Filters the data inside wrappers such as `status` before it is written. `undefined` if there is other content. */
function filterUnwritten(result: unknown, terms: Terms): { readonly responder: unknown } | undefined {
  if (isPlainData(result)) return { responder: terms.filter(result) }
  const wraps = intoResponse in Object(result) ? (result as IntoResponse)['~wraps'] : undefined
  const inner = wraps && filterUnwritten(wraps.responder, terms)
  return wraps && inner && { responder: wraps.around(inner.responder) }
}

/** Keeps what a handler has returned to its contract. With `checks`, a value that fails its schema is an error. */
export function enforce(
  contract: Contract,
  checks: boolean,
  result: unknown,
  req: HttpRequest,
): MaybePromise<Responder> {
  const terms = checks || result instanceof Error ? undefined : contract(statusOf(result) ?? 200)
  const filtered = terms && filterUnwritten(result, terms)
  // A value whose toJSON gives a string is still JSON.
  if (filtered !== undefined && typeof filtered.responder !== 'string') return filtered.responder as Responder
  return andThen(toResponse(result as Responder, req), (response) => {
    const actual = contract(response.status)
    return actual === undefined ? response : filterWritten(response, actual, checks)
  })
}
