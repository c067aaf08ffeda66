import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { extractor, guard, HttpError } from '@madako/core'
import { timeout } from '@madako/middleware'
import { rateLimit } from '@madako/plugin-ratelimit'
import { setCookie } from '@madako/respond'
import { Router } from '@madako/router'
import { deferred, listen } from '@madako/test-support'
import { websocket } from '@madako/ws'
import { expect, test, vi } from 'vitest'
import { connect, echo, handshake } from './support.js'

const user = extractor({}, async (_, req) => {
  if (req.headers.get('authorization') !== 'Bearer good') throw new HttpError(401, 'Who are you?')
  return 'ada'
})

test('a failed guard is a real 401; on success middleware ran once, and its headers are on the 101', async () => {
  let runs = 0
  const app = new Router().use(async (req, next) => {
    runs++
    const response = await next(req)
    response.headers.append('set-cookie', 'a=1').set('x-name', 'café').set('connection', 'close')
    return response
  }, guard(user))
  app.get('/rooms/{room}', { user }, ({ user }, req) =>
    setCookie(
      websocket((socket) => socket.send(`${user} in ${req.params.room}`)),
      'b',
      '2',
    ),
  )
  const { port } = await listen(app)
  const line = 'GET /rooms/%C3%A9 HTTP/1.1'

  const refused = await handshake(port, {}, { line })
  expect(refused.status).toBe(401)
  await expect.poll(refused.rest).toContain('Who are you?')

  runs = 0
  const { status, head, rest } = await handshake(port, { Authorization: 'Bearer good' }, { line })
  expect([status, runs]).toEqual([101, 1])
  expect(head.match(/^(?:set-cookie: ...|x-name.*|connection.*)/gim)).toEqual([
    'Connection: Upgrade',
    'set-cookie: b=2',
    'set-cookie: a=1',
    'x-name: café',
  ])
  await expect.poll(() => Buffer.from(rest().slice(2), 'latin1').toString()).toBe('ada in é')
})

test('a rate limit counts handshakes', async () => {
  const app = new Router().use(rateLimit({ limit: 1, windowMs: 600_000 }))
  app.get('/', () => websocket(echo))
  const { port } = await listen(app)
  expect([(await handshake(port)).status, (await handshake(port)).status]).toEqual([101, 429])
})

test('a timeout covers the handshake, not the open socket', async () => {
  const app = new Router()
  app.get('/warm', () => websocket(echo))
  app.get('/', () => websocket(echo)).use(timeout(200))
  const { url } = await listen(app)
  await connect(`${url}/warm`)
  const { socket, received } = await connect(url)
  await sleep(300)
  socket.send('still here')
  await expect.poll(() => received).toEqual(['still here'])
})

test('the callback does not run if middleware answers in its place', async () => {
  const callback = vi.fn()
  const app = new Router().use(async (req, next) => (await next(req)) && new HttpError(403))
  app.get('/', () => websocket(callback))
  const { status, socket } = await handshake((await listen(app)).port)
  await once(socket, 'close')
  expect([status, callback.mock.calls]).toEqual([403, []])
})

test('the request ends, and the signal aborts, when the socket closes', async () => {
  const ended = vi.fn()
  const opened = deferred<AbortSignal>()
  const app = new Router()
  app.get('/', (req) => {
    req.onEnd(ended)
    return websocket((_, signal) => opened.resolve(signal))
  })
  const { socket } = await connect((await listen(app)).url)
  const signal = await opened.promise
  expect([signal.aborted, ended.mock.calls.length]).toEqual([false, 0])
  socket.close()
  await expect.poll(() => [signal.aborted, ended.mock.calls.length]).toEqual([true, 1])
})
