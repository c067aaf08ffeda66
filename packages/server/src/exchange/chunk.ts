import { Buffer } from 'node:buffer'

/** Past this size, copying a chunk costs more than it saves. */
export const SMALL_CHUNK_BYTES = 2048
const CR = 0x0d
const LF = 0x0a

/** RFC 9112, section 7.1: bytes as one chunk, in one piece. Writing it in several slows a broadcast. */
export function framed(chunk: Uint8Array): Buffer {
  const size = chunk.length.toString(16)
  const bytes = Buffer.allocUnsafe(size.length + chunk.length + 4)
  for (let i = 0; i < size.length; i++) bytes[i] = size.charCodeAt(i)
  bytes.set(chunk, size.length + 2)
  bytes[size.length] = bytes[bytes.length - 2] = CR
  bytes[size.length + 1] = bytes[bytes.length - 1] = LF
  return bytes
}
