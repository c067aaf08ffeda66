interface BunServer {
  /** `null` for a request that this server did not make. */
  requestIP(request: Request): { address: string; port: number } | null
  timeout?(request: Request, seconds: number): void
}

interface DenoInfo {
  remoteAddr: { hostname?: string; port?: number }
}

interface WorkerContext {
  waitUntil(promise: Promise<unknown>): void
}

/** What a runtime tells about a request, beside the request itself. */
export interface Arrival {
  readonly peer: { readonly address?: string | undefined; readonly port?: number | undefined }
  /** Bun's server, if the request is straight from its parser. */
  readonly bun?: BunServer
  /** The other arguments of a Worker's `fetch`. */
  readonly worker?: { readonly env: unknown; readonly ctx: WorkerContext }
}

/** Whether this is Cloudflare's runtime. */
export function isOnWorkers(): boolean {
  return (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent === 'Cloudflare-Workers'
}

function isWorkerContext(value: unknown): value is WorkerContext {
  return typeof (value as Partial<WorkerContext> | null | undefined)?.waitUntil === 'function'
}

/** Reads the arguments of a fetch handler. At once, because Bun and Deno forget a client that has left. */
export function arrivalOf(request: Request, context: unknown, ctx: unknown): Arrival {
  if (isWorkerContext(ctx)) {
    // Cloudflare sets this header over any that the client sent. Anywhere else it is the client's word.
    const address = isOnWorkers() ? request.headers.get('cf-connecting-ip') : null
    return { peer: { address: address ?? undefined }, worker: { env: context, ctx } }
  }
  const told = context as Partial<BunServer & DenoInfo> | null | undefined
  const peer = told?.requestIP?.(request)
  if (peer) return { peer, bun: told as BunServer }
  return { peer: { address: told?.remoteAddr?.hostname, port: told?.remoteAddr?.port } }
}
