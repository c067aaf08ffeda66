import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'
import type { App } from '@madako/core'
import { Exchange } from './exchange.js'
import { respond } from './respond.js'
import { send } from './send.js'
import { Shutdown } from './shutdown.js'
import { handleUpgrade, UpgradeAwareRequest } from './upgrade.js'

/** Where and how to serve. */
export interface ServeOptions {
  /** 3000 by default; 0 picks a free one. */
  port?: number | undefined
  /** `127.0.0.1` by default, which only this machine can reach. In a container, use `0.0.0.0`. */
  host?: string | undefined
  /** How long `close()` waits for running requests before it cuts them. 10,000 by default. */
  shutdownTimeoutMs?: number | undefined
}

/** A running server. */
export interface Server {
  /** Such as `http://127.0.0.1:3000`, with no trailing slash. */
  readonly url: string
  readonly port: number
  /** Stops accepting, lets running requests finish, then runs the app's `onClose` hooks. Safe to call twice. */
  close(): Promise<void>
}

/** Builds an app and serves it. Resolves once the server is listening. */
export async function serve(app: App, options: ServeOptions = {}): Promise<Server> {
  const { port = 3000, host = '127.0.0.1', shutdownTimeoutMs = 10_000 } = options
  const built = await app.build()
  const shutdown = new Shutdown()
  const sockets = new Set<Socket>()
  const server = createServer({ IncomingMessage: UpgradeAwareRequest, keepAliveTimeout: 72_000 })
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))))
  server.on('request', (request, response) => respond(built, new Exchange(request, response, shutdown), send))
  server.on('upgrade', (request, _, head) => handleUpgrade(built, shutdown, request, head))
  server.on('checkContinue', (request, response) => {
    const exchange = new Exchange(request, response, shutdown)
    exchange.awaitsContinue = true
    respond(built, exchange, send)
  })

  try {
    await once(server.listen(port, host), 'listening')
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw cause
    const message = `Port ${port} on ${host} is already in use. Stop the program that has it, or choose another port.`
    throw Object.assign(new Error(message, { cause }), { code: 'EADDRINUSE' })
  }

  const release = built.retain()
  async function close(): Promise<void> {
    const closed = new Promise((resolve) => server.close(resolve))
    shutdown.start()
    const sweep = setInterval(() => server.closeIdleConnections(), 25)
    const deadline = setTimeout(() => {
      for (const socket of sockets) socket.destroy()
    }, shutdownTimeoutMs)
    await closed
    clearInterval(sweep)
    clearTimeout(deadline)
    await release()
  }

  let closing: Promise<void> | undefined
  const address = server.address() as AddressInfo
  return {
    url: `http://${host.includes(':') ? `[${host}]` : host}:${address.port}`,
    port: address.port,
    close: () => (closing ??= close()),
  }
}
