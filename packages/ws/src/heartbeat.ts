import type { Socket } from 'node:net'
import type { WebSocket } from 'ws'

/** Pings at an interval, and drops a peer that has not taken the last ping, or has sent nothing since. */
export function startHeartbeat(socket: WebSocket, connection: Socket, intervalMs: number): void {
  let bytesRead = -1
  let pingSent = true
  let wasPaused = false

  function beat(): void {
    if (socket.readyState !== socket.OPEN) return
    // Any bytes count, as a pong may be behind a long message. A paused socket can hear none.
    const heard = connection.bytesRead !== bytesRead || wasPaused || socket.isPaused
    if (!pingSent || !heard) {
      socket.terminate()
      return
    }
    bytesRead = connection.bytesRead
    wasPaused = socket.isPaused
    pingSent = false
    socket.ping(undefined, undefined, () => {
      pingSent = true
    })
  }

  // Timers run before sockets are read. After a busy spell, a pong that has arrived must be read first.
  const timer = setInterval(() => setImmediate(beat), intervalMs).unref()
  connection.once('close', () => clearInterval(timer))
}
