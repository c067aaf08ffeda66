import type { Http2Session } from 'node:http2'
import type { Server as NetServer } from 'node:net'
import { HttpError } from '@madako/core'
import { Connection } from '../exchange/connection.js'
import { type Limits, SLICE_BYTES } from '../exchange/limits.js'
import { refuse, respond } from '../exchange/respond.js'
import type { Http2Exchange } from './exchange.js'
import { Session } from './session.js'

/** Makes a `node:http2` server with our limits. It never listens, and is given its sockets. */
export async function createHttp2Server({
  maxConcurrentStreams,
  maxHeaderBytes,
}: Limits): Promise<NetServer> {
  const http2 = await import('node:http2')
  return http2.createServer({
    // The header limits leave room for a 431, where Node would reset the stream.
    settings: { maxConcurrentStreams, maxHeaderListSize: Math.min(4 * maxHeaderBytes, 2 ** 24 - 1) },
    maxHeaderListPairs: 2000,
    // In megabytes. Responses that wait for the client count against it, and then new streams are refused.
    maxSessionMemory: 10 + Math.ceil((2 * SLICE_BYTES * maxConcurrentStreams) / 1e6),
  })
}

/** Records that a connection speaks HTTP/2. */
export function onSession(session: Http2Session): void {
  const link = Connection.of(session.socket)
  link.protocol = new Session(link, session)
}

/** Passes a stream's request to the app, unless its headers are too large. */
export function receiveStream(exchange: Http2Exchange, maxHeaderBytes: number): void {
  if (exchange.headerSize <= maxHeaderBytes) respond(exchange)
  else refuse(exchange, new HttpError(431, `The headers are over the limit of ${maxHeaderBytes} bytes.`))
}
