import { Buffer } from 'node:buffer'
import type { ServerResponse } from 'node:http'
import type { Output } from './exchange.js'

/** Past this size, copying a chunk costs more than it saves. */
const SMALL_CHUNK_BYTES = 2048
const CR = 0x0d
const LF = 0x0a

function framed(chunk: Uint8Array): Buffer {
  const size = chunk.length.toString(16)
  const bytes = Buffer.allocUnsafe(size.length + chunk.length + 4)
  for (let i = 0; i < size.length; i++) bytes[i] = size.charCodeAt(i)
  bytes.set(chunk, size.length + 2)
  bytes[size.length] = bytes[bytes.length - 2] = CR
  bytes[size.length + 1] = bytes[bytes.length - 1] = LF
  return bytes
}

/** A chunked HTTP/1.1 response that writes a small chunk in one piece. Node writes four, which slows a broadcast. */
export class ChunkedOutput implements Output {
  private readonly response: ServerResponse

  constructor(response: ServerResponse) {
    this.response = response
  }

  write(chunk: Uint8Array | string, encoding: BufferEncoding = 'utf8'): boolean {
    const { response } = this
    if (typeof chunk === 'string') return response.write(chunk, encoding)
    if (chunk.length === 0 || chunk.length > SMALL_CHUNK_BYTES) return response.write(chunk)
    response.chunkedEncoding = false
    const hasRoom = response.write(framed(chunk))
    response.chunkedEncoding = true
    return hasRoom
  }

  end(): void {
    this.response.end()
  }

  on(event: 'drain', listener: () => void): void {
    this.response.on(event, listener)
  }
}
