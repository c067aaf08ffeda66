import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Server as NetServer } from 'node:net'
import type { HttpError } from '@madako/core'
import { missingHost, unmetExpectation } from './exchange/pipelined.js'
import { refuse } from './exchange/respond.js'
import type { Service } from './exchange/service.js'
import { Http1Exchange } from './http1/exchange.js'
import { receive } from './http1/server.js'
import { listenForUpgrades } from './http1/shared-upgrades.js'
import { handleUpgrade, refuseTunnel } from './http1/upgrade.js'
import { Http2Exchange } from './http2/exchange.js'
import { onSession, receiveStream } from './http2/server.js'

/** Wraps what a Node server gives its `request` listener. */
export function exchangeOf(
  request: IncomingMessage,
  response: ServerResponse,
  service: Service,
): Http1Exchange | Http2Exchange {
  return request.httpVersionMajor === 2 && 'stream' in request
    ? new Http2Exchange(request, response, service)
    : new Http1Exchange(request, response, service)
}

/**
 * Has the app answer a Node server's requests, and returns a function that undoes this. A server that is not our own
 * checks the size of headers, `Host` and `Expect` as its owner has set it to.
 */
export function answerRequests(server: NetServer, service: Service, isOurOwn: boolean): () => void {
  const maxHeaderBytes = isOurOwn ? service.limits.maxHeaderBytes : Infinity

  function take(exchange: Http1Exchange | Http2Exchange, objection?: HttpError): void {
    if (exchange instanceof Http2Exchange) {
      receiveStream(exchange, maxHeaderBytes)
    } else {
      const lacksHost =
        isOurOwn && exchange.httpVersion === '1.1' && exchange.request.headers.host === undefined
      receive(exchange, lacksHost ? missingHost() : objection)
    }
  }

  function checkExpectation(request: IncomingMessage, response: ServerResponse): void {
    const exchange = exchangeOf(request, response, service)
    if (exchange instanceof Http2Exchange) refuse(exchange, unmetExpectation())
    else take(exchange, unmetExpectation())
  }

  const listeners = Object.entries({
    session: onSession,
    request(request: IncomingMessage, response: ServerResponse): void {
      take(exchangeOf(request, response, service))
    },
    checkContinue(request: IncomingMessage, response: ServerResponse): void {
      const exchange = exchangeOf(request, response, service)
      exchange.awaitsContinue = true
      take(exchange)
    },
    ...(isOurOwn && { checkExpectation }),
    connect(request: IncomingMessage, response: ServerResponse): void {
      if (server.listenerCount('connect') > 1) return
      // On HTTP/2, Node gives this same answer when nobody listens.
      if (request.httpVersionMajor === 2) response.writeHead(405).end()
      else refuseTunnel(service, request)
    },
  })
  for (const [event, listener] of listeners) server.on(event, listener)
  const ignoreUpgrades = listenForUpgrades(server, service, (request, head, offer) =>
    handleUpgrade(service, server, request, head, offer),
  )
  return () => {
    for (const [event, listener] of listeners) server.off(event, listener)
    ignoreUpgrades()
  }
}
