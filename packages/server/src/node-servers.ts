import { Buffer } from 'node:buffer'
import type { Server as HttpServer, ServerOptions } from 'node:http'
import type { Server as NetServer, Socket } from 'node:net'
import type { TLSSocket, TlsOptions } from 'node:tls'
import { readyEvent } from './connections.js'
import { http } from './node-http.js'
import { NodeRequest } from './node-request.js'
import type { ServeOptions } from './options.js'
import { SLICE_BYTES } from './pump.js'
import type { Limits } from './settings.js'
import { TICKS_PER_TIMEOUT } from './stall-watch.js'

const HTTP2_PREFACE = 'PRI * HTTP/2.0\r\n'

/** The server that listens, and the one that it passes HTTP/2 connections to. */
export interface NodeServers {
  front: NetServer
  http2?: NetServer
}

/** Runs something that loads a key and certificate, and explains OpenSSL's complaint if it fails. */
export function withTls<T>(tls: TlsOptions, load: () => T): T {
  const fix = 'Give { key, cert } as the contents of matching PEM files in ASCII, not as their paths.'
  if (!((tls?.key && tls.cert) || tls?.pfx || tls?.SNICallback)) {
    throw new TypeError(`TLS needs a key and a certificate. ${fix}`)
  }
  try {
    return load()
  } catch (cause) {
    throw new Error(`The TLS options cannot be used: ${(cause as Error).message}. ${fix}`, { cause })
  }
}

async function createHttp1(tls: TlsOptions | undefined, http2: boolean, limits: Limits): Promise<HttpServer> {
  const options: ServerOptions = {
    IncomingMessage: NodeRequest,
    // Node would set and clear a timer for every request. The sweep of connections closes idle ones instead.
    keepAliveTimeout: 0,
    maxHeaderSize: limits.maxHeaderBytes,
    headersTimeout: limits.headersTimeoutMs,
    connectionsCheckingInterval: Math.ceil(limits.headersTimeoutMs / TICKS_PER_TIMEOUT),
    // Node's limit on a whole request would cut a healthy long upload.
    requestTimeout: 0,
  }
  if (tls === undefined) return http.createServer(options)
  const https = await import('node:https')
  const ALPNProtocols = http2 ? ['h2', 'http/1.1'] : ['http/1.1']
  const handshakeTimeout = limits.headersTimeoutMs
  return withTls(tls, () => https.createServer({ ALPNProtocols, handshakeTimeout, ...tls, ...options }))
}

async function createHttp2({ maxConcurrentStreams, maxHeaderBytes }: Limits): Promise<NetServer> {
  const http2 = await import('node:http2')
  return http2.createServer({
    // The header limits leave room for a 431, where Node would reset the stream.
    settings: { maxConcurrentStreams, maxHeaderListSize: Math.min(4 * maxHeaderBytes, 2 ** 24 - 1) },
    maxHeaderListPairs: 2000,
    // In megabytes. Responses that wait for the client count against it, and then new streams are refused.
    maxSessionMemory: 10 + Math.ceil((2 * SLICE_BYTES * maxConcurrentStreams) / 1e6),
  })
}

/** Reads enough of a cleartext connection to tell whether it speaks HTTP/2, and puts that back. */
function sniff(socket: Socket, timeoutMs: number, onKnown: (isHttp2: boolean) => void): void {
  let seen: Buffer = Buffer.alloc(0)
  const giveUp = (): void => void socket.destroy()
  const timer = setTimeout(giveUp, timeoutMs).unref()
  const stopTimer = (): void => clearTimeout(timer)
  function onData(chunk: Buffer): void {
    seen = seen.length === 0 ? chunk : Buffer.concat([seen, chunk])
    const mayBeHttp2 = HTTP2_PREFACE.startsWith(seen.toString('latin1', 0, HTTP2_PREFACE.length))
    if (mayBeHttp2 && seen.length < HTTP2_PREFACE.length) return
    stopTimer()
    socket.off('data', onData).off('end', giveUp).off('error', giveUp).off('close', stopTimer)
    socket.pause().unshift(seen)
    onKnown(mayBeHttp2)
  }
  socket.on('data', onData).on('end', giveUp).on('error', giveUp).on('close', stopTimer)
}

/**
 * Makes the Node servers that the options ask for. HTTP/1.1 always gets a real `http.Server`, since the
 * fallback in Node's HTTP/2 server needs TLS and takes few of the same limits.
 */
export async function createServers(options: ServeOptions, limits: Limits): Promise<NodeServers> {
  const { server, tls, http2: offersHttp2 = tls !== undefined } = options
  if (server !== undefined) return { front: server }
  const front = await createHttp1(tls, offersHttp2, limits)
  // Node drops the headers past its count in silence. Their size is bounded already.
  front.maxHeadersCount = 0
  if (!offersHttp2) return { front }

  const http2 = await createHttp2(limits)
  const event = readyEvent(front)
  const http1Listeners = front.listeners(event)
  function handOver(socket: Socket, isHttp2: boolean): void {
    if (isHttp2) {
      socket.allowHalfOpen = false
      http2.emit('connection', socket)
    } else {
      for (const listener of http1Listeners) listener.call(front, socket)
      socket.resume()
    }
  }
  front.removeAllListeners(event).on(event, (socket: Socket) => {
    if (tls !== undefined) handOver(socket, (socket as TLSSocket).alpnProtocol === 'h2')
    else sniff(socket, limits.headersTimeoutMs, (isHttp2) => handOver(socket, isHttp2))
  })
  return { front, http2 }
}
