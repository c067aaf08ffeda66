import { once } from 'node:events'
import { connect as connectTcp } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { Router } from '@madako/router'
import { listen, recordingLogger } from '@madako/test-support'
import { messages, type WebSocketCallback, type WebSocketOptions, websocket } from '@madako/ws'
import { onTestFinished } from 'vitest'
import { type ClientOptions, WebSocket } from 'ws'

export const HANDSHAKE = {
  Host: 'app.example',
  Connection: 'Upgrade',
  Upgrade: 'websocket',
  'Sec-WebSocket-Version': '13',
  'Sec-WebSocket-Key': 'AAECAwQFBgcICQoLDA0ODw==',
}

export const echo: WebSocketCallback = async (socket) => {
  for await (const message of messages(socket)) socket.send(message)
}

/** Serves a WebSocket at `/`. `errors` holds what `onError` saw. */
export async function serveSocket(callback: WebSocketCallback, options?: WebSocketOptions) {
  const logger = recordingLogger()
  const errors: unknown[] = []
  const app = new Router({ logger }).onError((error) => {
    errors.push(error)
    throw error
  })
  app.any('/', () => websocket(callback, options))
  return { ...(await listen(app)), logger, errors }
}

/** Opens a client that collects what it receives, until the current test ends. */
export async function connect(url: string, options: ClientOptions = {}, protocols: string[] = []) {
  const socket = new WebSocket(url.replace('http', 'ws'), protocols, options)
  const received: (string | Buffer)[] = []
  socket.on('message', (data, isBinary) => received.push(isBinary ? (data as Buffer) : String(data)))
  const closed = new Promise<number>((resolve) => socket.on('close', resolve))
  onTestFinished(() => socket.terminate())
  await once(socket, 'open')
  socket.on('error', () => {})
  return { socket, received, closed }
}

/** Sends a handshake by hand, with `extra` bytes right behind it, and gives the head of the response. */
export async function handshake(
  port: number,
  changes: Record<string, string | undefined> = {},
  { line = 'GET / HTTP/1.1', extra = '' } = {},
) {
  const headers = Object.entries({ ...HANDSHAKE, ...changes }).filter(([, value]) => value !== undefined)
  const socket = connectTcp(port, '127.0.0.1').setEncoding('latin1')
  onTestFinished(() => void socket.destroy())
  socket.write(`${[line, ...headers.map((pair) => pair.join(': '))].join('\r\n')}\r\n\r\n${extra}`, 'latin1')
  let text = ''
  socket.on('data', (chunk) => {
    text += chunk
  })
  while (!text.includes('\r\n\r\n')) await once(socket, 'data')
  const end = text.indexOf('\r\n\r\n')
  return {
    socket,
    status: Number(text.slice(9, 12)),
    head: text.slice(0, end),
    rest: () => text.slice(end + 4),
  }
}

/** The value of something that grows, once it has stopped. */
export async function settled(read: () => number): Promise<number> {
  for (let before = -1; ; await sleep(100)) {
    if (read() === before) return before
    before = read()
  }
}
