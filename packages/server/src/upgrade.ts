import { Buffer } from 'node:buffer'
import type { IncomingMessage } from 'node:http'
import type { Server as NetServer, Socket } from 'node:net'
import { reportError } from '@madako/core/engine'
import { takeHeaders } from './connect/shared-response.js'
import { Connection, responseOn } from './connection.js'
import { readyEvent } from './connections.js'
import { Http1Exchange } from './http1-exchange.js'
import { http } from './node-http.js'
import { asksForWebSocket } from './node-request.js'
import { respond } from './respond.js'
import { send } from './send.js'
import type { Service } from './service.js'

/** Has a server that was made without `NodeRequest` parse a request again, less its offer. */
function declineUpgrade(server: NetServer, request: IncomingMessage, head: Uint8Array): void {
  const { socket, rawHeaders } = request
  let text = `${request.method} ${request.url} HTTP/${request.httpVersion}\r\n`
  for (let i = 0; i < rawHeaders.length; i += 2) {
    if (rawHeaders[i]?.toLowerCase() !== 'upgrade') text += `${rawHeaders[i]}: ${rawHeaders[i + 1]}\r\n`
  }
  socket.unshift(Buffer.concat([Buffer.from(`${text}\r\n`, 'latin1'), head]))
  server.emit(readyEvent(server), socket)
}

function leave(this: Socket): void {
  this.destroy()
}

/** Runs a WebSocket handshake through the app like any request, and hands the socket over on a 101. */
function runHandshake(service: Service, request: IncomingMessage, head: Uint8Array): void {
  const { socket } = request
  // Node has removed its own listeners from this socket.
  socket.on('error', leave).on('end', leave)
  const response = new http.ServerResponse(request)
  response.shouldKeepAlive = false
  const exchange = new Http1Exchange(request, response, service)
  exchange.upgradable = true
  exchange.link.upgraded = true

  respond(exchange, (answer, _, req) => {
    if (socket.destroyed) return
    try {
      if (answer.status === 101 && answer.upgrade !== undefined) {
        if (exchange.shared) takeHeaders(response, answer.headers)
        socket.off('end', leave)
        answer.upgrade({ request, socket, head, headers: answer.headers })
        return
      }
      exchange.link.upgraded = false
      response.assignSocket(socket)
      socket.on('drain', () => response.emit('drain')).resume()
      response.once('finish', () => socket.destroySoon())
      send(answer, exchange, req)
    } catch (error) {
      reportError(req, error, 'An upgrade failed')
      socket.destroy()
    }
  })
}

/** Answers a server's `upgrade` event, unless its owner listens for that too. */
export function handleUpgrade(
  service: Service,
  server: NetServer,
  request: IncomingMessage,
  head: Uint8Array,
): void {
  const { socket } = request
  const link = Connection.of(socket)
  if (server.listenerCount('upgrade') > 1) link.upgraded = true
  else if (responseOn(socket) !== undefined || link.closing) socket.destroy()
  else if (asksForWebSocket(request)) runHandshake(service, request, head)
  else declineUpgrade(server, request, head)
}
