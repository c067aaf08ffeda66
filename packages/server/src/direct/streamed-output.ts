import { framed, SMALL_CHUNK_BYTES } from '../exchange/chunk.js'
import type { Output } from '../exchange/writer.js'
import type { Outbox, Turn } from './outbox.js'

/** The content of a streamed response. */
export class StreamedOutput implements Output {
  private readonly outbox: Outbox
  private readonly turn: Turn
  private readonly isChunked: boolean

  constructor(outbox: Outbox, turn: Turn, isChunked: boolean) {
    this.outbox = outbox
    this.turn = turn
    this.isChunked = isChunked
  }

  write(chunk: Uint8Array): boolean {
    const { outbox, turn } = this
    if (!this.isChunked) return outbox.write(turn, chunk)
    if (chunk.length <= SMALL_CHUNK_BYTES) return outbox.write(turn, framed(chunk))
    return outbox.writeAll(turn, [`${chunk.length.toString(16)}\r\n`, chunk, '\r\n'])
  }

  end(): void {
    if (this.isChunked) this.outbox.write(this.turn, '0\r\n\r\n')
    this.outbox.finish(this.turn, 'ended')
  }

  on(_: 'drain', listener: () => void): void {
    this.turn.onRoom = listener
  }
}
