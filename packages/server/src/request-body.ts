import { Buffer } from 'node:buffer'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { bodyTooLarge, clientClosed } from '@madako/core/engine'

/** How long the rest of a body may go on arriving after its response, before the connection is closed. */
const LINGER_MS = 5000

/** Reads a whole body with plain listeners, which costs far less than iterating. */
export function collectBody(request: IncomingMessage, limit: number): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    if (request.destroyed) return reject(clientClosed())
    const chunks: Buffer[] = []
    let size = 0
    function onData(chunk: Buffer): void {
      size += chunk.length
      chunks.push(chunk)
      if (size <= limit) return
      chunks.length = 0
      request.off('data', onData).pause()
      reject(bodyTooLarge(limit))
    }
    request.on('data', onData)
    request.on('end', () => resolve(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)))
    request.on('close', () => request.readableEnded || reject(clientClosed()))
  })
}

/** Yields a body as it arrives. Stopping early leaves the connection open for the response. */
export async function* streamBody(request: IncomingMessage, onStart: () => void): AsyncGenerator<Uint8Array> {
  onStart()
  try {
    yield* request.iterator({ destroyOnReturn: false })
  } catch {
    throw clientClosed()
  }
}

/** Whether a request has a body that has not all been read. */
export function hasUnreadBody(request: IncomingMessage): boolean {
  const { headers } = request
  return (
    !request.readableEnded &&
    (headers['content-length'] !== undefined || headers['transfer-encoding'] !== undefined)
  )
}

/** Discards the rest of a body once its response is out, so that a client that is still sending gets to read it. */
export function drainAfterResponse(request: IncomingMessage, response: ServerResponse): void {
  response.once('finish', () => {
    request.resume()
    if (request.complete) return
    const timer = setTimeout(() => request.destroy(), LINGER_MS).unref()
    request.once('close', () => clearTimeout(timer))
  })
}
