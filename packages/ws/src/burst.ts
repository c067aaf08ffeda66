import type { Socket } from 'node:net'

/**
 * Has the replies to messages that came in one read go out in one write, since a write is most of a reply's cost.
 * Those to the first message go at once, so a socket with one message at a time sees no change.
 */
export class Burst {
  private readonly connection: Socket
  /** The messages in the read that is being parsed, or -1 between reads. */
  private count = -1

  /** `ws` must be listening to the connection already. It parses a read before it returns. */
  constructor(connection: Socket) {
    this.connection = connection
    connection.prependListener('data', () => (this.count = 0)).on('data', () => this.end())
  }

  /** Called before each message is delivered. */
  onMessage(): void {
    if (this.count >= 0 && ++this.count === 2) this.connection.cork()
  }

  /** Sends what has been held back. */
  end(): void {
    const isCorked = this.count >= 2
    this.count = -1
    if (isCorked) this.connection.uncork()
  }
}
