import type { RawData, WebSocket } from 'ws'
import { Backlog } from './backlog.js'

type Message = string | Uint8Array
type Step = IteratorResult<Message>

const DONE: Step = { done: true, value: undefined }
const MAX_UNSENT_BYTES = 1024 * 1024

function toStep(data: RawData, isBinary: boolean): Step {
  return { done: false, value: isBinary ? (data as Buffer) : data.toString() }
}

/**
 * A socket's messages: strings for text, bytes for binary. It ends when the socket has closed and all have been
 * read. The peer is made to wait while the loop is behind, and the loop while the peer does not read.
 */
export function messages(socket: WebSocket): AsyncIterableIterator<Message> {
  const backlog = new Backlog(socket)
  const readers: ((step: Step) => void)[] = []
  let flushing = false
  let ended = false

  function wait(resolve: (step: Step) => void): void {
    readers.push(resolve)
  }

  function serve(): void {
    while (readers.length > 0 && !flushing) {
      const message = backlog.shift()
      if (message === undefined && !ended) return
      readers.shift()?.(message === undefined ? DONE : toStep(message[0], message[1]))
    }
  }

  function onMessage(data: RawData, isBinary: boolean): void {
    if (readers.length > 0 && !flushing) readers.shift()?.(toStep(data, isBinary))
    else backlog.push([data, isBinary])
  }

  function onFlushed(): void {
    flushing = false
    serve()
  }

  function end(): void {
    ended = true
    socket.off('message', onMessage).off('close', end)
    onFlushed()
  }

  socket.binaryType = 'nodebuffer'
  socket.on('message', onMessage).on('close', end)
  // In a microtask, so that messages that were held for a first listener come ahead of the end.
  if (socket.readyState === socket.CLOSED) queueMicrotask(end)

  return {
    next(): Promise<Step> {
      if (!flushing && socket.bufferedAmount > MAX_UNSENT_BYTES && socket.readyState === socket.OPEN) {
        flushing = true
        // `ws` has no drain event. Peers ignore a pong, and its callback comes when all before it has gone out.
        socket.pong(undefined, undefined, onFlushed)
      }
      const step = new Promise(wait)
      serve()
      return step
    },
    async return(): Promise<Step> {
      const unread = backlog.clear()
      end()
      // A loop that stops early leaves the rest for the next reader. Another listener has had them already.
      if (socket.listenerCount('message') === 0)
        for (const message of unread) socket.emit('message', ...message)
      return DONE
    },
    [Symbol.asyncIterator](): AsyncIterableIterator<Message> {
      return this
    },
  }
}
