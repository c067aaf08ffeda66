import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { HttpError } from '@madako/core'
import { deferred } from '@madako/test-support'
import type { WebSocketCallback } from '@madako/ws'
import { expect, test } from 'vitest'
import type { WebSocket } from 'ws'
import { connect, echo, handshake, serveSocket } from './support.js'

function fail(): never {
  throw new Error('broken')
}

test.each([
  ['a reserved opcode', '\x83\x80\0\0\0\0', 1002],
  ['a frame without a mask', '\x81\x01a', 1002],
  ['text that is not UTF-8', '\x81\x81\0\0\0\0\xff', 1007],
])('%s closes that socket alone', async (_, frame, code) => {
  const { port, url, logger } = await serveSocket(echo)
  const other = await connect(url)
  const { socket, rest } = await handshake(port)
  socket.write(frame, 'latin1')
  await once(socket, 'close')
  expect(Buffer.from(rest(), 'latin1').readUInt16BE(2)).toBe(code)
  other.socket.send('fine')
  await expect.poll(() => [other.received, logger.lines]).toEqual([['fine'], []])
})

test.each([
  [{}, 1024 * 1024],
  [{ maxMessageBytes: 5000, compression: true }, 5000],
])('with %j, a message of one byte over %i closes with 1009', async (options, limit) => {
  const { socket, received, closed } = await connect((await serveSocket(echo, options)).url)
  socket.send(Buffer.alloc(limit))
  await expect.poll(() => received[0]?.length).toBe(limit)
  socket.send(Buffer.alloc(limit + 1))
  expect(await closed).toBe(1009)
})

test.each<[string, WebSocketCallback]>([
  ['a callback that throws', fail],
  ['a callback that rejects', (socket) => once(socket, 'message').then(fail)],
  ['a listener that throws', (socket) => socket.on('message', fail)],
  ['a listener that rejects', (socket) => socket.on('message', async () => fail())],
])('%s closes with 1011, and is logged once', async (_, callback) => {
  const { url, logger } = await serveSocket(callback)
  const { socket, closed } = await connect(url)
  socket.send('go')
  expect(await closed).toBe(1011)
  expect(logger.lines).toMatchObject([{ level: 'error', fields: { err: { message: 'broken' }, path: '/' } }])
})

test('an HttpError, or an abort by the signal, is not logged', async () => {
  const refusing = await serveSocket(() => Promise.reject(new HttpError(403)))
  expect(await (await connect(refusing.url)).closed).toBe(1011)
  const done = deferred()
  const waiting = await serveSocket((_, signal) => sleep(3_600_000, 0, { signal }).finally(done.resolve))
  ;(await connect(waiting.url)).socket.terminate()
  await done.promise
  await sleep(1)
  expect([refusing.logger.lines, waiting.logger.lines]).toEqual([[], []])
})

test('a socket whose messages nobody reads can still be closed', async () => {
  const opened = deferred<WebSocket>()
  const { url } = await serveSocket((socket) => new Promise(() => opened.resolve(socket)))
  const { socket, closed } = await connect(url)
  const server = await opened.promise
  for (let i = 0; i < 20; i++) socket.send(Buffer.alloc(256 * 1024))
  await expect.poll(() => server.isPaused).toBe(true)
  server.close(4000)
  expect(await closed).toBe(4000)
})

test('the heartbeat drops a peer that does not answer, and keeps one that does', async () => {
  const { url } = await serveSocket(echo, { heartbeatMs: 200 })
  const [alive, dead] = [await connect(url), await connect(url, { autoPong: false })]
  for (let i = 0; i < 4; i++) await once(alive.socket, 'ping')
  expect([await dead.closed, alive.socket.readyState]).toEqual([1006, alive.socket.OPEN])
})

test('the heartbeat keeps a peer that is being made to wait', async () => {
  const { url } = await serveSocket(() => new Promise(() => {}), { heartbeatMs: 100 })
  const { socket } = await connect(url)
  for (let i = 0; i < 20; i++) socket.send(Buffer.alloc(256 * 1024))
  for (let i = 0; i < 5; i++) await once(socket, 'ping')
  expect(socket.readyState).toBe(socket.OPEN)
})

test('the heartbeat drops a peer that sends but never reads', async () => {
  const opened = deferred<AbortSignal>()
  const { url } = await serveSocket(
    (socket, signal) => {
      opened.resolve(signal)
      socket.send(Buffer.alloc(64 * 1024 * 1024))
    },
    { heartbeatMs: 100 },
  )
  const { socket } = await connect(url)
  socket.pause()
  const signal = await opened.promise
  await expect
    .poll(() => {
      socket.send('still talking')
      return signal.aborted
    })
    .toBe(true)
})
