import { setImmediate } from 'node:timers/promises'
import type { HttpRequest, HttpResponse } from '@madako/core'
import { frameResponse, headerLines, reportError } from '@madako/core/engine'
import type { Exchange } from './exchange.js'
import { drainAfterResponse, hasUnreadBody } from './request-body.js'

/** A source that never waits would otherwise keep the event loop from every other client. */
const CHUNKS_PER_TURN = 256

async function pump(
  chunks: AsyncIterableIterator<Uint8Array>,
  exchange: Exchange,
  req: HttpRequest,
): Promise<void> {
  const { response } = exchange
  let ended = false
  let wake: (() => void) | undefined
  response.on('drain', () => wake?.())
  req.onEnd(() => {
    ended = true
    wake?.()
    return chunks.return?.()
  })
  try {
    response.flushHeaders()
    for (let count = 1; !ended; count++) {
      const step = await chunks.next()
      if (step.done || ended) break
      if (!response.write(step.value))
        await new Promise<void>((resolve) => {
          wake = resolve
        })
      if (count % CHUNKS_PER_TURN === 0) await setImmediate()
    }
    if (!ended) response.end()
  } catch (error) {
    reportError(req, error, 'A response stream failed')
    // Cut the connection, so that the client cannot take what it has for the whole body.
    response.destroy()
  }
}

/** Writes a response to a Node server's connection. It never throws. */
export function send(answer: HttpResponse, exchange: Exchange, req: HttpRequest): void {
  const { request, response } = exchange
  try {
    if (answer.status === 101)
      throw new Error('A 101 response needs an upgrade function and an upgradable request.')
    const body = frameResponse(answer, exchange.method)
    if (exchange.shutdown.started) answer.headers.set('connection', 'close')
    if (hasUnreadBody(request)) drainAfterResponse(request, response)
    response.writeHead(answer.status, headerLines(answer.headers))
    if (body === null) response.end()
    else if (typeof body === 'string' || body instanceof Uint8Array) response.end(body)
    else void pump(body, exchange, req)
  } catch (error) {
    reportError(req, error, 'A response could not be sent')
    response.destroy()
  }
}
