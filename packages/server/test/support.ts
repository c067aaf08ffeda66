import { once } from 'node:events'
import { connect, type Socket } from 'node:net'
import { HttpResponse } from '@madako/core'
import { Router } from '@madako/router'
import { onTestFinished } from 'vitest'

/** A body that a test sends piece by piece. */
export function openBody(first?: string) {
  let controller!: ReadableStreamDefaultController<Uint8Array>
  const stream = new ReadableStream<Uint8Array>({
    start(given) {
      controller = given
    },
  })
  const send = (text: string) => controller.enqueue(Buffer.from(text))
  if (first !== undefined) send(first)
  return { stream, send, end: () => controller.close() }
}

/** A socket that a test writes to by hand. `closed` gives the code of its error, if it had one. */
export function watch(socket: Socket) {
  let received = ''
  let code: string | undefined
  socket.on('data', (chunk) => {
    received += chunk.toString('latin1')
  })
  socket.on('error', (error: NodeJS.ErrnoException) => {
    code ??= error.code
  })
  onTestFinished(() => void socket.destroy())
  const closed = new Promise<string | undefined>((resolve) => socket.on('close', () => resolve(code)))
  return { socket, closed, received: () => received }
}

/** Connects to a loopback port, and writes some text. */
export async function dial(port: number, text = '', allowHalfOpen = false) {
  const wire = watch(connect({ port, host: '127.0.0.1', allowHalfOpen }))
  await once(wire.socket, 'connect')
  wire.socket.write(text, 'latin1')
  return wire
}

/** The head of an HTTP/1.1 request. */
export function head(line: string, ...headers: string[]): string {
  return [`${line} HTTP/1.1`, 'Host: localhost', ...headers, '', ''].join('\r\n')
}

/** The status of each response in what a socket has received. */
export function statuses(text: string): number[] {
  return [...text.matchAll(/HTTP\/1.1 (\d+)/g)].map((match) => Number(match[1]))
}

/** An app that says hello, echoes a body, and upgrades `/socket` to an echo of raw bytes. */
export function echoApp(): Router {
  const app = new Router()
  app.get('/', () => 'hello')
  app.post('/', (req) => req.text())
  app.get('/version', (req) => `${req.protocol} ${req.connection.httpVersion}`)
  app.get('/socket', (req) => {
    if (!req.upgradable) return new HttpResponse('not upgradable', { status: 426 })
    const response = new HttpResponse(null, { status: 101 })
    response.upgrade = (connection) => {
      const socket = connection.socket as Socket
      socket.write('HTTP/1.1 101 Switching Protocols\r\n\r\n')
      socket.write(connection.head)
      socket.pipe(socket)
    }
    return response
  })
  return app
}

/** The request that `echoApp` upgrades. */
export const HANDSHAKE = head('GET /socket', 'Connection: Upgrade', 'Upgrade: websocket')
