import { Buffer } from 'node:buffer'
import type { IncomingMessage } from 'node:http'
import type { Server as NetServer, Socket } from 'node:net'
import { HttpError, type HttpResponse } from '@madako/core'
import { problemResponse, reportError } from '@madako/core/engine'
import { Connection } from '../exchange/connection.js'
import { Pipeline } from '../exchange/pipeline.js'
import { asksForWebSocket, headText } from '../exchange/pipelined.js'
import { respond } from '../exchange/respond.js'
import { send } from '../exchange/send.js'
import type { Service } from '../exchange/service.js'
import { takeHeaders } from '../native/shared-response.js'
import { attachResponse, http, NODE_MAJOR } from '../node-internals.js'
import { readyEvent } from '../tls.js'
import { announcesBody, Http1Exchange } from './exchange.js'
import { type Offer, offersH2c } from './shared-upgrades.js'

/** Has a server that could not be told to ignore an offer parse the request again, without it. */
function declineUpgrade(server: NetServer, request: IncomingMessage, head: Uint8Array): void {
  const { socket, rawHeaders } = request
  if (NODE_MAJOR >= 26 && announcesBody(request)) {
    // Node has taken the body, so the request cannot be put together again.
    socket.destroy()
    return
  }
  const rest = rawHeaders.filter((_, i) => rawHeaders[i - (i % 2)]?.toLowerCase() !== 'upgrade')
  const text = headText(request.method as string, request.url as string, request.httpVersion, rest)
  Pipeline.of(Connection.of(socket)).upgraded = false
  socket.unshift(Buffer.concat([Buffer.from(text, 'latin1'), head]))
  server.emit(readyEvent(server), socket)
}

function leave(this: Socket): void {
  this.destroy()
}

/** An exchange on a socket that has left Node's parser. */
function detachedExchange(service: Service, request: IncomingMessage): Http1Exchange {
  // Node has removed its own listeners from this socket.
  request.socket.on('error', leave)
  const exchange = new Http1Exchange(request, new http.ServerResponse(request), service)
  exchange.upgradable = true
  exchange.pipeline.upgraded = true
  return exchange
}

/** Sends such an exchange an ordinary response, and closes its socket. */
function sendAndClose(answer: HttpResponse, exchange: Http1Exchange): void {
  const { response, pipeline } = exchange
  const { socket } = exchange.link
  pipeline.upgraded = false
  pipeline.owed++
  try {
    attachResponse(response, socket)
  } catch {
    socket.destroy()
    return
  }
  socket.on('drain', () => response.emit('drain')).resume()
  response.once('finish', () => socket.destroySoon())
  send(answer, exchange)
}

/** Whether an answer refuses the socket, and is not just what a page at that path sends, or its absence. */
function isRefusal({ status }: HttpResponse): boolean {
  return status >= 400 && status !== 404
}

/** Runs a WebSocket handshake through the app like any request, and hands the socket over on a 101. */
function runHandshake(exchange: Http1Exchange, head: Uint8Array, offer?: Offer): void {
  const { request, response, req } = exchange
  const { socket } = request
  socket.on('end', leave)
  respond(exchange, (answer) => {
    if (socket.destroyed) return
    try {
      if (answer.status === 101 && answer.upgrade !== undefined) {
        takeHeaders(response, answer.headers)
        socket.off('end', leave)
        answer.upgrade({ request, socket, head, headers: answer.headers })
      } else if (offer === undefined || isRefusal(answer)) {
        sendAndClose(answer, exchange)
      } else {
        socket.off('end', leave)
        offer(() => sendAndClose(answer, exchange))
      }
    } catch (error) {
      reportError(req, error, 'An upgrade failed')
      socket.destroy()
    }
  })
}

/** Answers a server's `upgrade` event. `offer` passes it to the server's other listeners, if it has any. */
export function handleUpgrade(
  service: Service,
  server: NetServer,
  request: IncomingMessage,
  head: Uint8Array,
  offer?: Offer,
): void {
  const { socket } = request
  const pipeline = Pipeline.of(Connection.of(socket))
  if (pipeline.owed > 0 || pipeline.closing) {
    socket.destroy()
  } else if (asksForWebSocket(request.method, request.headers.upgrade)) {
    const exchange = detachedExchange(service, request)
    // A route's own path goes to the app first. A route for every path says nothing about who should have it.
    const pattern = offer && service.app.match?.('GET', exchange.url)
    const isOursFirst = offer === undefined || (pattern !== undefined && !pattern.startsWith('/{*'))
    if (isOursFirst) runHandshake(exchange, head, offer)
    else offer(() => runHandshake(exchange, head))
  } else if (offer === undefined || offersH2c(request)) {
    declineUpgrade(server, request, head)
  } else {
    pipeline.upgraded = true
    socket.on('error', leave)
    offer(() => declineUpgrade(server, request, head))
  }
}

/** Answers an HTTP/1.1 CONNECT, on which Node would close the socket without a word. */
export function refuseTunnel(service: Service, request: IncomingMessage): void {
  if (Pipeline.of(Connection.of(request.socket)).owed > 0) {
    request.socket.destroy()
    return
  }
  const exchange = detachedExchange(service, request)
  // RFC 9110, section 10.2.1: an empty Allow says that the target takes no method.
  const error = new HttpError(405, 'This server is no proxy, and opens no tunnel.', {
    headers: { allow: '' },
  })
  sendAndClose(problemResponse(error), exchange)
}
