import { setImmediate } from 'node:timers/promises'
import { closeStream, type HttpRequest } from '@madako/core'
import { reportError, toBytes } from '@madako/core/engine'
import type { Exchange, Output } from './exchange.js'

/** The most to write at once. Node reports only whole writes, so a slow client would seem stalled on a long one. */
export const SLICE_BYTES: number = 256 * 1024

/** A source that never waits would otherwise keep the event loop from every other client. */
const CHUNKS_PER_TURN = 256

/** Sends a stream as fast as the client takes it. It never rejects. */
export async function pump(
  chunks: AsyncIterator<Uint8Array | string>,
  output: Output,
  exchange: Exchange,
  req: HttpRequest,
): Promise<void> {
  let ended = false
  let released: Promise<unknown> | undefined
  let wake: (() => void) | undefined
  const room = (): Promise<void> =>
    new Promise((resolve) => {
      wake = resolve
    })
  output.on('drain', (notForUs) => notForUs || wake?.())
  req.onEnd(() => {
    ended = true
    wake?.()
    released = closeStream(chunks)
    return released
  })
  exchange.service.running++
  try {
    // Sends the headers now, and unlike flushHeaders() as Latin-1.
    if (!ended && exchange.request.httpVersionMajor === 1) output.write('', 'latin1')
    for (let count = 1; !ended; count++) {
      const step = await chunks.next()
      if (step.done) break
      const chunk = toBytes(step.value)
      for (let start = 0; start < chunk.length && !ended; start += SLICE_BYTES) {
        const slice = chunk.length > SLICE_BYTES ? chunk.subarray(start, start + SLICE_BYTES) : chunk
        exchange.written += slice.length
        if (!output.write(slice) && !ended) await room()
      }
      if (count % CHUNKS_PER_TURN === 0) await setImmediate()
    }
    if (!ended) output.end()
  } catch (error) {
    // Closing a source may fail the read that was waiting on it.
    if (!ended) reportError(req, error, 'A response stream failed')
    // What was written goes out first, so that the client sees the same on every transport.
    await setImmediate()
    await setImmediate()
    exchange.cut()
  }
  // The source's own clean-up may need what the onClose hooks take away. Its failure is logged above.
  await released?.catch(() => {})
  exchange.service.running--
}
