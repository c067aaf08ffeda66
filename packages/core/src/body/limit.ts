import { Rejection } from '../errors.js'
import { mapStream } from '../streams.js'

/** The body limit of a request that nothing has changed. */
export const DEFAULT_BODY_LIMIT: number = 2 * 1024 * 1024

/** The refusal of a body that is over its limit. */
export function bodyTooLarge(limit: number): Rejection {
  return new Rejection(413, `The body is larger than the limit of ${limit} bytes.`, {
    code: 'body_too_large',
  })
}

/** Passes chunks on until more than `limit` bytes, plus `slack`, have come. */
export function limitChunks(
  source: AsyncIterable<Uint8Array>,
  limit: number,
  slack: number = 0,
): AsyncIterableIterator<Uint8Array> {
  let size = 0
  return mapStream(source, (chunk) => {
    size += chunk.length
    if (size > limit + slack) throw bodyTooLarge(limit)
    return chunk
  })
}
