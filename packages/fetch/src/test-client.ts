import type { App } from '@madako/core'
import { WebExchange } from './exchange.js'
import { respond } from './respond.js'

/** How a test client appears to the app. */
export interface TestClientOptions {
  /** The client's address. `127.0.0.1` by default. */
  ip?: string | undefined
}

/** Sends requests to an app, with no socket. */
export interface TestClient {
  /** Like `fetch`, with paths resolved against `http://localhost`. It follows no redirect and undoes no compression. */
  fetch(input: string | URL | Request, init?: RequestInit): Promise<Response>
  /** Ends any open responses, then runs the app's `onClose` hooks. */
  close(): Promise<void>
}

const ORIGIN = 'http://localhost'

/** Builds an app, and gives a client that calls it in this process. */
export async function testClient(
  app: App,
  { ip = '127.0.0.1' }: TestClientOptions = {},
): Promise<TestClient> {
  const built = await app.build()
  const release = built.retain()
  const open = new Set<WebExchange>()
  let closed = false

  return {
    async fetch(input, init) {
      if (closed) throw new Error('This test client is closed.')
      // Joined, not resolved, so that "//x" stays a path.
      const target = typeof input === 'string' && input.startsWith('/') ? ORIGIN + input : input
      const request = new Request(target, { duplex: 'half', ...init })
      request.signal.throwIfAborted()
      const exchange = new WebExchange(request, ip)
      open.add(exchange)
      return new Promise((resolve, reject) => {
        exchange.onEnd((completed) => {
          open.delete(exchange)
          if (!completed) reject(request.signal.reason ?? new Error('The test client was closed.'))
        })
        respond(built, exchange).then(resolve, reject)
      })
    },
    async close() {
      closed = true
      for (const exchange of open) exchange.shutDown()
      // A response that ends on that notice gets one turn to reach its reader whole.
      if (open.size > 0) await new Promise((resolve) => setTimeout(resolve))
      for (const exchange of open) exchange.end(false)
      await release()
    },
  }
}
