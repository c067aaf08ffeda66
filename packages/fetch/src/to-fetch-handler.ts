import { type App, checkOptionNames, HttpError } from '@madako/core'
import { createRequest, plainAddress, problemResponse, validHost } from '@madako/core/engine'
import { type Peer, WebExchange } from './exchange.js'
import { Gateway } from './gateway.js'
import { toWebResponse } from './respond.js'

/** How a fetch handler closes. */
export interface FetchHandlerOptions {
  /** How long `close()` waits for running requests before it cuts them. 10,000 by default. */
  shutdownTimeoutMs?: number | undefined
}

/** An app as a function from a Web `Request` to a `Response`. */
export interface FetchHandler {
  /** `context` is the second argument that Bun or Deno passes, which tells the client's address. */
  (request: Request, context?: unknown): Promise<Response>
  /** Lets running requests finish, then runs the app's `onClose` hooks. Later requests get a 503. */
  close(): Promise<void>
}

interface RuntimeContext {
  /** Bun's server. */
  requestIP?(request: Request): { address: string; port: number } | null
  /** Deno's connection info. */
  remoteAddr?: { hostname?: string; port?: number }
}

/** A little under the longest wait that a timer holds. */
const MAX_TIMEOUT_MS = 2_000_000_000

/** Asked at once, because neither runtime remembers a client that has left. */
function peerOf(request: Request, context: RuntimeContext | null | undefined): Peer {
  const bun = context?.requestIP?.(request)
  const deno = context?.remoteAddr
  const address = bun?.address ?? deno?.hostname
  return { address: plainAddress(address), port: bun?.port ?? deno?.port }
}

/** A runtime makes the URL by joining Host to the target, so a Host such as `a/admin?` would choose the route. */
function checkHost(request: Request): HttpError | undefined {
  const host = request.headers.get('host')
  if (host === null || validHost(host)) return undefined
  return new HttpError(400, 'The Host header must be a name or address, and at most a port.', {
    code: 'invalid_host',
  })
}

/** Builds an app, and gives a handler for `Bun.serve`, `Deno.serve` or anything else that takes one. */
export async function toFetchHandler(app: App, options: FetchHandlerOptions = {}): Promise<FetchHandler> {
  checkOptionNames('toFetchHandler', options, ['shutdownTimeoutMs'])
  const { shutdownTimeoutMs = 10_000 } = options
  if (!Number.isInteger(shutdownTimeoutMs) || shutdownTimeoutMs < 0 || shutdownTimeoutMs > MAX_TIMEOUT_MS) {
    throw new TypeError(
      `The option "shutdownTimeoutMs" cannot be ${String(shutdownTimeoutMs)}. Give a whole number from 0 to ${MAX_TIMEOUT_MS}.`,
    )
  }
  const gateway = new Gateway(await app.build())

  async function handle(request: Request, context?: unknown): Promise<Response> {
    const exchange = new WebExchange(request, peerOf(request, context as RuntimeContext | undefined))
    const error = gateway.closed
      ? new HttpError(503, 'The app is shutting down.', { code: 'shutting_down' })
      : checkHost(request)
    if (error === undefined) return gateway.respond(exchange)
    return toWebResponse(problemResponse(error), exchange, createRequest(exchange))
  }

  return Object.assign(handle, { close: () => gateway.close(shutdownTimeoutMs) })
}
