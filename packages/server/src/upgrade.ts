import { IncomingMessage, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import type { BuiltApp } from '@madako/core'
import { reportError } from '@madako/core/engine'
import { Exchange } from './exchange.js'
import { respond } from './respond.js'
import { send } from './send.js'
import type { Shutdown } from './shutdown.js'

/**
 * Node hands every request with an `Upgrade` header to the `upgrade` listener, and stops parsing its body.
 * This class lets that happen to a WebSocket handshake alone, so an offer of h2c is served as HTTP/1.1.
 */
export class UpgradeAwareRequest extends IncomingMessage {
  declare private upgradeOffered: boolean

  get upgrade(): boolean {
    if (!this.upgradeOffered) return false
    return (
      this.method === 'CONNECT' ||
      (this.method === 'GET' && /\bwebsocket\b/i.test(this.headers.upgrade ?? ''))
    )
  }

  set upgrade(offered: boolean) {
    this.upgradeOffered = offered
  }
}

/** Runs an upgrade request through the app like any other, and hands the socket over if the answer is a 101. */
export function handleUpgrade(
  app: BuiltApp,
  shutdown: Shutdown,
  request: IncomingMessage,
  head: Uint8Array,
): void {
  const socket: Socket = request.socket
  // Node has removed its own listeners from this socket.
  socket.on('error', () => socket.destroy())
  const response = new ServerResponse(request)
  response.shouldKeepAlive = false
  const exchange = new Exchange(request, response, shutdown)
  exchange.upgradable = true

  respond(app, exchange, (answer, _, req) => {
    if (socket.destroyed) return
    try {
      if (answer.status === 101 && answer.upgrade !== undefined) {
        answer.upgrade({ request, socket, head, headers: answer.headers })
        return
      }
      response.assignSocket(socket)
      socket.on('drain', () => response.emit('drain'))
      socket.on('end', () => socket.destroy()).resume()
      response.once('finish', () => socket.destroySoon())
      send(answer, exchange, req)
    } catch (error) {
      reportError(req, error, 'An upgrade failed')
      socket.destroy()
    }
  })
}
