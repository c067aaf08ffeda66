import { Buffer } from 'node:buffer'
import type { Socket } from 'node:net'

const HTTP2_PREFACE = 'PRI * HTTP/2.0\r\n'

/** Reads enough of a cleartext connection to tell whether it speaks HTTP/2, and puts that back. */
export function sniff(socket: Socket, timeoutMs: number, onKnown: (isHttp2: boolean) => void): void {
  let seen: Buffer = Buffer.alloc(0)
  const giveUp = (): void => void socket.destroy()
  const timer = setTimeout(giveUp, timeoutMs).unref()
  const stopTimer = (): void => clearTimeout(timer)
  function onData(chunk: Buffer): void {
    seen = seen.length === 0 ? chunk : Buffer.concat([seen, chunk])
    const mayBeHttp2 = HTTP2_PREFACE.startsWith(seen.toString('latin1', 0, HTTP2_PREFACE.length))
    if (mayBeHttp2 && seen.length < HTTP2_PREFACE.length) return
    stopTimer()
    socket.off('data', onData).off('end', giveUp).off('error', giveUp).off('close', stopTimer)
    socket.pause().unshift(seen)
    onKnown(mayBeHttp2)
  }
  socket.on('data', onData).on('end', giveUp).on('error', giveUp).on('close', stopTimer)
}
