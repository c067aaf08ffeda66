import { HttpError } from '@madako/core'
import { validHost } from '@madako/core/engine'
import type { WebExchange } from './exchange.js'

/** From 1.5 on, Bun leaves a Host that is no name or address out of the URL. */
const BUN_VETS_HOST =
  (globalThis as { Bun?: { version: string } }).Bun?.version.localeCompare('1.5', 'en', { numeric: true }) ===
  1

/** Nearly every request names the same host, and checking one parses a URL. */
let lastValid: { readonly host: string; readonly origin: string } | undefined

/** A runtime makes the URL by joining Host to the target, so a Host such as `a/admin?` would choose the route. */
export function checkHost({ native: { request }, arrival }: WebExchange): HttpError | undefined {
  // Bun makes a request's headers on first use, and many routes never use them.
  if (BUN_VETS_HOST && arrival.bun && lastValid && request.url.startsWith(lastValid.origin)) return undefined
  const host = request.headers.get('host')
  if (host === null || host === lastValid?.host) return undefined
  if (validHost(host)) {
    lastValid = { host, origin: `http://${host}/` }
    return undefined
  }
  return new HttpError(400, 'The Host header must be a name or address, and at most a port.', {
    code: 'invalid_host',
  })
}
