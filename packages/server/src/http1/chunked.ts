import type { ServerResponse } from 'node:http'
import { framed, SMALL_CHUNK_BYTES } from '../exchange/chunk.js'
import type { Output } from '../exchange/writer.js'
import { takesFramedChunks, writeFramed } from '../node-internals.js'

/** A chunked response that writes a small chunk in one piece, where Node writes four. */
class ChunkedOutput implements Output {
  private readonly response: ServerResponse

  constructor(response: ServerResponse) {
    this.response = response
  }

  write(chunk: Uint8Array): boolean {
    const isSmall = chunk.length <= SMALL_CHUNK_BYTES
    return isSmall ? writeFramed(this.response, framed(chunk)) : this.response.write(chunk)
  }

  end(): void {
    this.response.end()
  }

  on(event: 'drain', listener: () => void): void {
    this.response.on(event, listener)
  }
}

/** Where the content goes, for a response whose head is written. */
export function streamedOutput(response: ServerResponse): Output {
  return takesFramedChunks(response) ? new ChunkedOutput(response) : response
}
