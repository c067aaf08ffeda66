import type { RawData, WebSocket } from 'ws'

const MAX_MESSAGES = 128
const MAX_BYTES = 1024 * 1024

/** The arguments of a `message` event. */
export type Received = [data: RawData, isBinary: boolean]

// `socket.binaryType` decides which of these a binary message is.
function sizeOf(data: RawData | Blob): number {
  if (Array.isArray(data)) return data.reduce((sum, fragment) => sum + fragment.length, 0)
  return (data as Buffer).byteLength ?? (data as Blob).size
}

/** Messages that wait for their reader. While it is full the socket is not read, so the peer waits too. */
export class Backlog {
  /** Whether it has paused the socket. */
  full = false
  private readonly socket: WebSocket
  private readonly messages: Received[] = []
  private bytes = 0

  constructor(socket: WebSocket) {
    this.socket = socket
  }

  get length(): number {
    return this.messages.length
  }

  push(message: Received): void {
    this.messages.push(message)
    this.bytes += sizeOf(message[0])
    if (this.messages.length < MAX_MESSAGES && this.bytes < MAX_BYTES) return
    this.full = true
    this.socket.pause()
  }

  shift(): Received | undefined {
    const message = this.messages.shift()
    if (message !== undefined) this.bytes -= sizeOf(message[0])
    if (this.messages.length === 0) this.resume()
    return message
  }

  /** Removes all the messages, and gives them. */
  clear(): Received[] {
    this.bytes = 0
    this.resume()
    return this.messages.splice(0)
  }

  private resume(): void {
    if (this.full) this.socket.resume()
    this.full = false
  }
}
