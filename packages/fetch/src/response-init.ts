import type { HttpResponse } from '@madako/core'
import { headerLines } from '@madako/core/engine'
import type { WebExchange } from './exchange.js'

let latest: { readonly type: string; readonly model: Response } | undefined

/** An empty 200 of a type. As the init of another response, Bun copies it in less time than it reads a list. */
function modelOf(type: string): Response {
  if (latest?.type !== type)
    latest = { type, model: new Response(null, { headers: { 'content-type': type } }) }
  return latest.model
}

/** A framed response's status and headers, as `Response` takes them. */
export function responseInit({ status, headers, body }: HttpResponse, exchange: WebExchange): ResponseInit {
  const lines = headerLines(headers)
  const hasOnlyTypeAndLength =
    lines.length === 4 && lines[0] === 'content-type' && lines[2] === 'content-length'
  const bunMeasures =
    exchange.arrival.bun !== undefined && typeof body === 'string' && exchange.method !== 'HEAD'
  if (hasOnlyTypeAndLength && bunMeasures && status === 200) return modelOf(lines[1] as string)

  const pairs: [string, string][] = []
  for (let i = 0; i < lines.length; i += 2) pairs.push([lines[i] as string, lines[i + 1] as string])
  // Without encodeBody, Workers would compress again whatever has a Content-Encoding.
  return { status, headers: pairs, encodeBody: 'manual' } as ResponseInit
}
