// Every private or undocumented part of Node that this package uses. docs/performance.md has what each one gains.
import { executionAsyncResource } from 'node:async_hooks'
import type { IncomingMessage, ServerOptions, ServerResponse } from 'node:http'
import type { Server as NetServer, Socket } from 'node:net'
import type { HeaderMap } from '@madako/core'

/**
 * `node:http`, without an `import`. From Node 22 on, importing it runs the getter of its `WebSocket` export, which
 * loads all of fetch, TLS and HTTP/2.
 */
export const http: typeof import('node:http') = process.getBuiltinModule('node:http')

/** Bun and Deno give the version that they imitate. */
export const NODE_MAJOR: number = Number.parseInt(process.versions.node, 10)

/** Those that .ci/run tests. */
export const TESTED_MAJORS: readonly number[] = [20, 22, 24, 26]

const isTested =
  TESTED_MAJORS.includes(NODE_MAJOR) &&
  process.versions.bun === undefined &&
  process.versions.deno === undefined

// For speed. Each is used on the tested majors alone, and has a public way for everywhere else.

interface PrivateRequest extends IncomingMessage {
  /** Unless this is set, Node discards the body after the response. */
  _consuming: boolean
  _readableState: { endEmitted: boolean }
  /** Node calls this after the response, and takes three ticks to end the request. */
  _dump(): void
  expectWatchers?(): void
}

/**
 * The options that decide how a server makes its requests. One that offers an upgrade goes to the `upgrade`
 * listener only if it `leavesParser`, and its socket `isFree`.
 */
export function requestOptions(
  leavesParser: (request: IncomingMessage) => boolean,
  isFree: (socket: Socket) => boolean,
): ServerOptions {
  if (!isTested) {
    const shouldUpgradeCallback = (request: IncomingMessage): boolean =>
      leavesParser(request) && isFree(request.socket)
    return { shouldUpgradeCallback } as ServerOptions
  }
  const Base = http.IncomingMessage as unknown as new (socket: Socket) => PrivateRequest

  class Request extends Base {
    declare private upgradeOffered: boolean
    /** Other code has the request, and may listen for its end at any time. */
    declare private mayBeWatched: boolean | undefined

    // Before 22.21 and 24.9 there is no shouldUpgradeCallback, and Node goes by this field.
    get upgrade(): boolean {
      return this.upgradeOffered && leavesParser(this)
    }

    set upgrade(offered: boolean) {
      this.upgradeOffered = offered && isFree(this.socket)
    }

    /** An empty request that nobody watches is ended in one step. */
    override _dump(): void {
      const isWatched = this.mayBeWatched || this.listenerCount('end') > 0 || this.listenerCount('close') > 0
      if (this.complete && this.readableLength === 0 && !isWatched) this._readableState.endEmitted = true
      else super._dump()
    }

    override expectWatchers(): void {
      this.mayBeWatched = true
      // A real end destroys the stream.
      const wasEndedByUs = this._readableState.endEmitted && !this.destroyed
      if (!wasEndedByUs || this.readableFlowing !== null || this.readableDidRead) return
      this._readableState.endEmitted = false
      super._dump()
    }
  }
  return { IncomingMessage: Request as unknown as typeof IncomingMessage }
}

/** Has a request end in the usual way, even if its response has gone already. */
export function expectWatchers(request: IncomingMessage): void {
  ;(request as PrivateRequest).expectWatchers?.()
}

/** Keeps Node from discarding a body that is about to be read. */
export function reserveBody(request: IncomingMessage): void {
  if (isTested) (request as PrivateRequest)._consuming = true
  else request.read(0)
}

/** Takes a body that has all arrived, and sees that its request ends. */
export function takeBufferedBody(request: IncomingMessage): Uint8Array {
  const body: Uint8Array = request.read()
  // Node then ends the emptied request after the response.
  if (isTested) (request as PrivateRequest)._consuming = false
  else request.resume()
  return body
}

/** Tells the client how long an idle connection is kept. Node has no public way to, short of a timer per request. */
export function announceKeepAlive(response: ServerResponse, headers: HeaderMap, timeoutMs: number): void {
  if (isTested) (response as { _keepAliveTimeout?: number })._keepAliveTimeout = timeoutMs
  else if (!headers.has('connection') && !headers.has('keep-alive')) {
    headers.set('keep-alive', `timeout=${Math.floor(timeoutMs / 1000)}`)
  }
}

/** Whether a response is chunked, and `writeFramed` can be used on it. */
export function takesFramedChunks(response: ServerResponse): boolean {
  return isTested && response.chunkedEncoding
}

/** Writes a chunk that has its framing already. */
export function writeFramed(response: ServerResponse, chunk: Uint8Array): boolean {
  response.chunkedEncoding = false
  const hasRoom = response.write(chunk)
  response.chunkedEncoding = true
  return hasRoom
}

const keptTicks: object[] = []

/**
 * Keeps one of Node's `nextTick` records alive. If a full garbage collection finds none, as on a server that
 * is idle, V8 forgets their shape and makes every later one slowly.
 */
export function keepTicksFast(): void {
  if (isTested) process.nextTick(() => (keptTicks[0] ??= executionAsyncResource()))
}

// For correctness, where Node has no public way. These are used everywhere.

/** For the rest of this tick, calls back in place of the close that Node makes after a last response. */
export function deferClose(socket: Socket, instead: () => void): void {
  const { destroySoon } = socket
  socket.destroySoon = instead
  process.nextTick(() => {
    socket.destroySoon = destroySoon
  })
}

/** RFC 9112, section 6.1: no chunks for an HTTP/1.0 client, which Node would send if its `TE` names them. */
export function forbidChunks(response: ServerResponse): void {
  response.useChunkedEncodingByDefault = false
}

/** Stops accepting connections, and leaves the open ones alone. */
export function stopListening(server: NetServer): void {
  // close() calls this method, which takes a connection for idle while a response is still being flushed.
  const target: NetServer & { closeIdleConnections?: () => void } = server
  const { closeIdleConnections } = target
  target.closeIdleConnections = () => {}
  server.close()
  target.closeIdleConnections = closeIdleConnections
}

/** Makes a response the last on a socket that has left Node's parser. Throws if Node is still sending another. */
export function attachResponse(response: ServerResponse, socket: Socket): void {
  response.shouldKeepAlive = false
  response.assignSocket(socket)
}

/** Gives an HTTP/2 response the private method that middleware written for HTTP/1 calls. */
export function addImplicitHeader(response: ServerResponse & { _implicitHeader?: () => unknown }): void {
  response._implicitHeader ??= () => response.writeHead(response.statusCode)
}
