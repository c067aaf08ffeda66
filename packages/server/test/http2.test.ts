import { once } from 'node:events'
import { constants } from 'node:http2'
import { text } from 'node:stream/consumers'
import { HttpResponse } from '@madako/core'
import { Router } from '@madako/router'
import type { ServeOptions } from '@madako/server'
import { deferred, listen } from '@madako/test-support'
import { http2Client, http2Session } from '@madako/test-support/clients'
import { expect, test } from 'vitest'
import { dial, echoApp } from './support.js'

async function open(app: Router, options: ServeOptions = {}) {
  return http2Session((await listen(app, { http2: true, ...options })).url)
}

/** One frame of stream 1, or of the connection for SETTINGS. */
function frame(type: number, flags: number, payload: string): string {
  return String.fromCharCode(0, 0, payload.length, type, flags, 0, 0, 0, type === 4 ? 0 : 1) + payload
}

test('headers of an HTTP/1 connection are dropped from a response', async () => {
  const headers = {
    connection: 'close',
    'transfer-encoding': 'chunked',
    'keep-alive': 'timeout=5',
    'proxy-connection': 'close',
    upgrade: 'h2c',
    te: 'gzip',
  }
  const app = new Router()
  app.get('/', () => new HttpResponse('ok', { headers }))
  const response = await http2Client(await open(app))('/')
  expect([...response.headers.keys()]).toEqual(['content-length', 'content-type', 'date'])
  expect(await response.text()).toBe('ok')
})

test(':authority is the host, and the pieces of a cookie header are one', async () => {
  const app = new Router()
  app.get('/', (req) => `${req.host} ${req.headers.get('host')} ${req.headers.get('cookie')}`)
  const cookie = Array.from({ length: 200 }, (_, i) => `c${i}=1`)
  const stream = (await open(app)).request({ ':authority': 'app.example:8', cookie: cookie as never })
  expect(await text(stream)).toBe(`app.example:8 app.example:8 ${cookie.join('; ')}`)
})

test('100 Continue is sent when the body is first read, and not with a refusal', async () => {
  const session = await open(echoApp())
  const post = { ':method': 'POST', expect: '100-continue' }
  const accepted = session.request(post)
  await once(accepted, 'continue')
  expect(await text(accepted.end('hi'))).toBe('hi')
  let invited = false
  const refused = session.request({ ...post, 'content-length': 99_999_999 }).on('error', () => {})
  refused.on('continue', () => {
    invited = true
  })
  expect([(await once(refused, 'response'))[0][':status'], invited]).toEqual([413, false])
})

test.each([{ 'content-length': 5_000_000 }, {}])('a refused body is drained, with %j', async (headers) => {
  const session = await open(echoApp())
  const stream = session.request({ ':method': 'POST', ...headers }).end(Buffer.alloc(5_000_000))
  const [[body]] = await Promise.all([once(stream, 'data'), once(stream, 'close')])
  // The stream closes while its last frames are still on their way to the socket.
  await new Promise((resolve) => session.ping(resolve))
  expect(session.socket.bytesWritten).toBeGreaterThan(5_000_000)
  expect(JSON.parse(body)).toMatchObject({ code: 'body_too_large' })
})

test.each([constants.NGHTTP2_NO_ERROR, constants.NGHTTP2_CANCEL])(
  'a body that ends in a reset with code %i does not pass for whole',
  async (code) => {
    const [reading, outcome] = [deferred(), deferred<unknown>()]
    const app = new Router()
    app.post('/', (req) => {
      reading.resolve()
      return req.text().then(outcome.resolve, outcome.resolve)
    })
    // By hand, because Node's client would end the body properly before the reset.
    const postSlash = '\x83\x86\x84\x01\x01a'
    const opening = frame(4, 0, '') + frame(1, 4, postSlash) + frame(0, 0, 'part')
    const wire = await dial(
      (await listen(app, { http2: true })).port,
      `PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n${opening}`,
    )
    await reading.promise
    wire.socket.write(frame(3, 0, String.fromCharCode(0, 0, 0, code)), 'latin1')
    expect(await outcome.promise).toMatchObject({ code: 'client_closed' })
  },
)

test('no more handlers run at once than maxConcurrentStreams', async () => {
  let [running, most] = [0, 0]
  const app = new Router()
  app.get('/', async () => {
    most = Math.max(most, ++running)
    await new Promise((resolve) => setTimeout(resolve, 10))
    running--
  })
  const session = await open(app, { maxConcurrentStreams: 3 })
  expect((await once(session, 'remoteSettings'))[0].maxConcurrentStreams).toBe(3)
  await Promise.all(Array.from({ length: 12 }, () => text(session.request())))
  expect(most).toBe(3)
})

test('many large responses that wait for their reader do not get other streams refused', async () => {
  const large = new Uint8Array(1_000_000)
  const app = echoApp()
  app.get('/large', () => large)
  const session = await open(app)
  const waiting = Array.from({ length: 90 }, () =>
    session.request({ ':path': '/large' }).on('error', () => {}),
  )
  await Promise.all(waiting.map((stream) => once(stream, 'response')))
  expect(await text(session.request())).toBe('hello')
})

test('a WebSocket route is told that it cannot upgrade', async () => {
  expect((await http2Client(await open(echoApp()))('/socket')).status).toBe(426)
})
