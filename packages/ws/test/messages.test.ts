import { once } from 'node:events'
import { deferred } from '@madako/test-support'
import { messages, type WebSocketCallback } from '@madako/ws'
import { describe, expect, test } from 'vitest'
import type { WebSocket } from 'ws'
import { connect, echo, handshake, serveSocket, settled } from './support.js'

const BIG = Buffer.alloc(256 * 1024)
/** For floods: a mask of zeros is valid, and spares both ends a loop over every byte. */
const UNMASKED = { generateMask: (mask: Buffer) => void mask.fill(0) }

/** Resolves once the server has read all that was sent before. */
async function roundTrip(socket: WebSocket): Promise<void> {
  socket.ping()
  await once(socket, 'pong')
}

/** Sends messages as fast as the server takes them, and counts those that have gone out. */
function flood(socket: WebSocket, total: number): () => number {
  let sent = 0
  const send = () => socket.send(BIG, (error) => !error && ++sent < total && send())
  send()
  return () => sent
}

test('text comes as strings and binary as bytes', async () => {
  const { socket, received } = await connect((await serveSocket(echo)).url)
  const sent = ['é🐙', Buffer.from([0, 255]), '', Buffer.alloc(0)]
  for (const message of sent) socket.send(message)
  socket.send('in ', { fin: false })
  socket.send('parts')
  await expect.poll(() => received).toEqual([...sent, 'in parts'])
})

test('a message in the same packet as the handshake is delivered', async () => {
  const { rest } = await handshake((await serveSocket(echo)).port, {}, { extra: '\x81\x82\0\0\0\0hi' })
  await expect.poll(rest).toBe('\x81\x02hi')
})

type Read = (socket: WebSocket, log: (entry: unknown) => void) => unknown

describe.each<[string, Read]>([
  [
    'messages()',
    async (socket, log) => {
      for await (const message of messages(socket)) log(message)
      log('closed')
    },
  ],
  [
    'on()',
    (socket, log) => socket.on('message', (data) => log(String(data))).on('close', () => log('closed')),
  ],
  [
    'onmessage',
    (socket, log) => {
      socket.onclose = () => log('closed')
      socket.onmessage = (event) => log(event.data)
    },
  ],
])('a callback that awaits something before %s', (_, read) => {
  async function setUp() {
    const [gate, opened] = [deferred(), deferred<WebSocket>()]
    const log: unknown[] = []
    const { url } = await serveSocket(async (socket) => {
      opened.resolve(socket)
      await gate.promise
      await read(socket, (entry) => log.push(String(entry).slice(0, 10)))
    })
    return { ...(await connect(url, UNMASKED)), log, open: gate.resolve, server: await opened.promise }
  }

  test('gets the messages that came meanwhile, ahead of later ones', async () => {
    const { socket, log, open } = await setUp()
    socket.send('one')
    socket.send('two')
    await roundTrip(socket)
    open()
    socket.send('three')
    await expect.poll(() => log).toEqual(['one', 'two', 'three'])
  })

  test('gets them, and then the close, if the peer has already left', async () => {
    const { socket, log, open, server } = await setUp()
    socket.send('last words')
    socket.close()
    await expect.poll(() => server.readyState).toBe(server.CLOSED)
    open()
    await expect.poll(() => log).toEqual(['last words', 'closed'])
  })

  test('makes a peer that floods it wait, and loses nothing', async () => {
    const { socket, log, open } = await setUp()
    expect(await settled(flood(socket, 300))).toBeLessThan(200)
    open()
    await expect.poll(() => log.length).toBe(300)
  })
})

test('a loop that is behind makes the peer wait', async () => {
  const gate = deferred()
  let count = 0
  const { url } = await serveSocket(async (socket) => {
    for await (const _ of messages(socket)) {
      await gate.promise
      count++
    }
  })
  expect(await settled(flood((await connect(url, UNMASKED)).socket, 300))).toBeLessThan(200)
  gate.resolve()
  await expect.poll(() => count).toBe(300)
})

test('an echo to a peer that sends but does not read holds little memory', async () => {
  const opened = deferred<WebSocket>()
  const { url } = await serveSocket((socket, signal) => {
    opened.resolve(socket)
    return echo(socket, signal)
  })
  const { socket, received } = await connect(url, UNMASKED)
  socket.pause()
  await settled(flood(socket, 300))
  expect((await opened.promise).bufferedAmount).toBeLessThan(2 * 1024 * 1024)
  socket.resume()
  await expect.poll(() => received.length).toBe(300)
})

test.each<[string, (socket: WebSocket) => Promise<unknown>]>([
  ['once()', (socket) => once(socket, 'message')],
  ['removing all listeners', (socket) => once(socket, 'message').then(() => socket.removeAllListeners())],
  [
    'a loop that stops early',
    async (socket) => {
      for await (const _ of messages(socket)) break
    },
  ],
])('%s leaves the other messages for the next reader', async (_, readFirst) => {
  const gate = deferred()
  const callback: WebSocketCallback = async (socket, signal) => {
    await readFirst(socket)
    await gate.promise
    await echo(socket, signal)
  }
  const { socket, received } = await connect((await serveSocket(callback)).url)
  for (const message of ['token', 'one', 'two']) socket.send(message)
  await roundTrip(socket)
  gate.resolve()
  await expect.poll(() => received).toEqual(['one', 'two'])
})

test('once a callback has returned without listening, messages are dropped and the socket stays open', async () => {
  const { socket } = await connect((await serveSocket(() => {})).url, UNMASKED)
  await expect.poll(flood(socket, 300)).toBe(300)
  await roundTrip(socket)
})

test('compression is agreed only where the route asks for it', async () => {
  expect((await connect((await serveSocket(echo)).url)).socket.extensions).toBe('')
  const { socket, received } = await connect((await serveSocket(echo, { compression: true })).url)
  socket.send('é'.repeat(50_000))
  await expect.poll(() => [socket.extensions, received]).toEqual(['permessage-deflate', ['é'.repeat(50_000)]])
})
