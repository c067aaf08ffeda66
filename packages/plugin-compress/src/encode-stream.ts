import { Buffer } from 'node:buffer'
import type { Transform } from 'node:stream'
import { mapStream } from '@madako/core'
import { type Batch, batchReader } from './batches.js'
import type { Codec } from './codecs.js'

const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined }

/** A copy, because the source may fill its buffer again before the batch is compressed. */
function copyOf(chunk: Uint8Array | string): Uint8Array {
  if (typeof chunk === 'string' || chunk instanceof Uint8Array) return Buffer.from(chunk)
  throw new TypeError(
    `A body stream yields strings or bytes, not ${typeof chunk}. For values, use jsonLines().`,
  )
}

/** Makes a function that gives all of the compressor's output for a batch. */
function batchEncoder(compressor: Transform): (batch: Batch) => Promise<Uint8Array> {
  const output: Uint8Array[] = []
  let settle: (error?: Error | null) => void
  compressor.on('data', (chunk) => output.push(chunk))
  compressor.on('error', (error) => settle(error)).on('close', () => settle())

  return async ({ bytes, last }) => {
    await new Promise<void>((resolve, reject) => {
      settle = (error) => (error ? reject(error) : resolve())
      if (last) compressor.end(bytes)
      else compressor.write(bytes, settle)
    })
    // This emits any output that has not flowed yet.
    while (compressor.read() !== null);
    return Buffer.concat(output.splice(0))
  }
}

/**
 * Compresses a stream on demand, and flushes whenever the source pauses. `return()` reaches the source at once.
 * The stream fails if the source breaks its declared `length`, which the client can no longer check.
 */
export function encodeStream(
  body: AsyncIterable<Uint8Array | string>,
  codec: Codec,
  length: number | undefined,
): AsyncIterableIterator<Uint8Array> {
  const source = mapStream(body, copyOf)
  const readBatch = batchReader(source)
  let compressor: Transform | undefined
  let encode: ReturnType<typeof batchEncoder> | undefined
  let size = 0
  let closed = false

  async function close(): Promise<IteratorResult<Uint8Array>> {
    closed = true
    compressor?.destroy()
    await source.return?.()
    return DONE
  }

  async function read(): Promise<IteratorResult<Uint8Array>> {
    const batch = await readBatch()
    if (closed) return DONE
    size += batch.bytes.length
    if (length !== undefined && (batch.last ? size !== length : size > length)) {
      throw new Error(
        `The response declared a Content-Length of ${length}, but its stream gave ${size} bytes.`,
      )
    }
    // Made late, so that HEAD and a stream that is still silent hold no compressor.
    compressor ??= codec.createStream()
    encode ??= batchEncoder(compressor)
    const value = await encode(batch)
    if (closed) return DONE
    closed = batch.last
    return { done: false, value }
  }

  return {
    async next(): Promise<IteratorResult<Uint8Array>> {
      try {
        return closed ? DONE : await read()
      } catch (error) {
        if (closed) return DONE
        // Not awaited: a generator that is busy with a read would hold the failure back.
        close().catch(() => {})
        throw error
      }
    },
    return: close,
    [Symbol.asyncIterator](): AsyncIterableIterator<Uint8Array> {
      return this
    },
  }
}
