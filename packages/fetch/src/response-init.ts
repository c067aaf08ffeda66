import type { HttpResponse } from '@madako/core'
import { headerLines } from '@madako/core/engine'
import type { WebExchange } from './exchange.js'

let latest: { readonly type: string; readonly headers: Headers } | undefined

/** Headers that hold only a type. A `Response` copies them, in less time than it takes to read a list. */
function onlyType(type: string): Headers {
  if (latest?.type !== type) latest = { type, headers: new Headers({ 'content-type': type }) }
  return latest.headers
}

/** A framed response's status and headers, as `Response` takes them. */
export function responseInit({ status, headers, body }: HttpResponse, exchange: WebExchange): ResponseInit {
  const lines = headerLines(headers)
  const hasOnlyTypeAndLength =
    lines.length === 4 && lines[0] === 'content-type' && lines[2] === 'content-length'
  const bunMeasures =
    exchange.arrival.bun !== undefined && typeof body === 'string' && exchange.method !== 'HEAD'
  if (hasOnlyTypeAndLength && bunMeasures) return { status, headers: onlyType(lines[1] as string) }

  const pairs: [string, string][] = []
  for (let i = 0; i < lines.length; i += 2) pairs.push([lines[i] as string, lines[i + 1] as string])
  // Without encodeBody, Workers would compress again whatever has a Content-Encoding.
  return { status, headers: pairs, encodeBody: 'manual' } as ResponseInit
}
