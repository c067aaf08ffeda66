import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { HttpResponse } from '@madako/core'
import { Router } from '@madako/router'
import type { ServeOptions } from '@madako/server'
import { deferred, exchangeRaw, listen, recordingLogger } from '@madako/test-support'
import { describe, expect, test } from 'vitest'
import { dial, echoApp, HANDSHAKE, head, statuses } from './support.js'

describe.each<[string, () => ServeOptions]>([
  ['a plain port', () => ({})],
  ['a port with cleartext HTTP/2', () => ({ http2: true })],
  ["the user's server", () => ({ server: createServer() })],
])('on %s', (_, options) => {
  test('an offer of h2c is served as HTTP/1.1, with its body and the next request', async () => {
    const { port } = await listen(echoApp(), options())
    const offer = ['Connection: Upgrade, HTTP2-Settings', 'Upgrade: h2c', 'HTTP2-Settings: AAMAAABkAAQCAAAA']
    const wire = await dial(port, `${head('POST /', ...offer, 'Content-Length: 100004')}<<`)
    wire.socket.write(`${'x'.repeat(100_000)}>>`)
    await expect.poll(wire.received).toMatch(/^HTTP\/1.1 200 .*\r\n\r\n<<x{100000}>>$/s)
    wire.socket.write(head('GET /', ...offer))
    await expect.poll(wire.received).toMatch(/hello$/)
  })

  test('a 101 takes the socket over, with the bytes that came early', async () => {
    const wire = await dial((await listen(echoApp(), options())).port, `${HANDSHAKE}one`)
    await expect.poll(wire.received).toMatch(/^HTTP\/1.1 101 .*one$/s)
    wire.socket.write('two')
    await expect.poll(wire.received).toMatch(/onetwo$/)
  })

  test('a refused upgrade gets an ordinary response', async () => {
    const { port } = await listen(echoApp(), options())
    expect(await exchangeRaw(port, HANDSHAKE.replace('/socket', '/none'))).toMatch(
      /^HTTP\/1.1 404 .*not_found/s,
    )
  })

  test('100 Continue is sent when the body is first read, and not with a refusal', async () => {
    const { port } = await listen(echoApp(), options())
    const wire = await dial(port, head('POST /', 'Expect: 100-continue', 'Content-Length: 2'))
    await expect.poll(wire.received).toBe('HTTP/1.1 100 Continue\r\n\r\n')
    wire.socket.write('hi')
    await expect.poll(wire.received).toMatch(/hi$/)
    const refused = await exchangeRaw(
      port,
      head('POST /', 'Expect: 100-continue', 'Content-Length: 99999999'),
    )
    expect(statuses(refused)).toEqual([413])
  })

  test.each(['keep-alive', 'close'])(
    'a client that sends all of a refused body before it reads gets the refusal, with Connection: %s',
    async (connection) => {
      const { port } = await listen(echoApp(), options())
      const size = 30_000_000
      const wire = await dial(
        port,
        head('POST /', `Connection: ${connection}`, `Content-Length: ${size}`),
        true,
      )
      wire.socket.pause()
      const failure = await new Promise((resolve) => wire.socket.write(Buffer.alloc(size), resolve))
      expect(failure ?? 'sent').toBe('sent')
      wire.socket.resume()
      await expect.poll(wire.received).toMatch(/^HTTP\/1.1 413 .*body_too_large/s)
      if (connection === 'keep-alive') wire.socket.write(head('GET /', 'Connection: close'))
      await expect.poll(() => wire.socket.readableEnded).toBe(true)
      expect(statuses(wire.received())).toEqual(connection === 'close' ? [413] : [413, 200])
    },
  )
})

test('on a port with cleartext HTTP/2, a request that starts like its preface is still HTTP/1.1', async () => {
  const wire = await dial((await listen(echoApp(), { http2: true })).port, 'P')
  await sleep(20)
  wire.socket.write(`${head('OST /', 'Content-Length: 2')}hi`)
  await expect.poll(wire.received).toMatch(/^HTTP\/1.1 200 .*hi$/s)
})

test("100 Continue comes ahead of a response that streams the request's body", async () => {
  const app = new Router().fallback((req) => req.stream())
  const wire = await dial(
    (await listen(app)).port,
    head('POST /', 'Expect: 100-continue', 'Content-Length: 4'),
  )
  await expect.poll(() => statuses(wire.received())).toEqual([100, 200])
  wire.socket.write('echo')
  await expect.poll(wire.received).toContain('echo')
})

test("the user's own upgrade listener keeps its upgrades", async () => {
  const server = createServer().on('upgrade', (_, socket) => socket.end('theirs'))
  const handshake = HANDSHAKE.replace('/socket', '/theirs')
  expect(await exchangeRaw((await listen(echoApp(), { server })).port, handshake)).toBe('theirs')
})

test.each([
  ['a request', 'GET /', []],
  ['a handshake', 'GET /socket', ['Connection: Upgrade', 'Upgrade: websocket']],
])('%s with two Host headers is a 400', async (_, line, more) => {
  const wire = await dial((await listen(echoApp())).port, head(line, 'hOST: other.example', ...more))
  await expect.poll(wire.received).toMatch(/^HTTP\/1.1 400 .*invalid_host/s)
})

test('CONNECT is a 405, unless the owner of the server takes it', async () => {
  const tunnel = head('CONNECT app.example:443')
  expect(await exchangeRaw((await listen(echoApp())).port, tunnel)).toMatch(
    /^HTTP\/1.1 405 .*method_not_allowed/s,
  )
  const server = createServer().on('connect', (_, socket) => socket.end('theirs'))
  expect(await exchangeRaw((await listen(echoApp(), { server })).port, tunnel)).toBe('theirs')
})

test.each([
  ['as a stream', (req) => req.stream()],
  ['as a stream, in a refusal', (req) => new HttpResponse(req.stream(), { status: 422 })],
  [
    'after its own first chunk',
    async function* (req) {
      yield 'got '
      await sleep(40)
      yield await req.text()
    },
  ],
])('100 Continue goes out when the app reads the body %s', async (_, handler) => {
  const { port } = await listen(new Router().fallback(handler))
  const wire = await dial(port, head('POST /', 'Expect: 100-continue', 'Content-Length: 4'))
  await expect.poll(wire.received).toMatch(/^HTTP\/1.1 100 /)
  wire.socket.write('body')
  await expect.poll(wire.received).toContain('body')
})

test('a client that leaves during a handshake aborts its request', async () => {
  const arrived = deferred<AbortSignal>()
  const app = new Router()
  app.get('/socket', (req) => {
    arrived.resolve(req.signal)
    return once(req.signal, 'abort')
  })
  const wire = await dial((await listen(app)).port, HANDSHAKE)
  const signal = await arrived.promise
  wire.socket.end()
  await expect.poll(() => signal.aborted).toBe(true)
})

test('pipelined requests are answered in order, and a handshake among them cannot jump the queue', async () => {
  const app = echoApp()
  app.get('/slow', async function* () {
    await sleep(20)
    yield 'slow'
  })
  const wire = await dial((await listen(app)).port, head('GET /slow') + head('GET /') + HANDSHAKE)
  await expect.poll(wire.received).toMatch(/slow.*hello.*not upgradable$/s)
})

test('every pipelined request hears that its client left, and their number is bounded', async () => {
  const ends: boolean[] = []
  let arrived = 0
  const app = new Router()
  app.get('/', (req) => {
    arrived++
    req.onEnd((completed) => ends.push(completed))
    return once(req.signal, 'abort')
  })
  const wire = await dial((await listen(app)).port, head('GET /').repeat(300))
  await expect.poll(() => arrived).toBeGreaterThanOrEqual(256)
  wire.socket.destroy()
  await expect.poll(() => ends).toEqual(Array(256).fill(false))
})

test('a request past the pipelining limit gets a 429 in its turn', async () => {
  const gate = deferred<string>()
  let arrived = 0
  const app = new Router()
  app.get('/', () => {
    if (++arrived === 256) setImmediate(gate.resolve, '')
    return gate.promise
  })
  const text = await exchangeRaw(
    (await listen(app)).port,
    head('GET /').repeat(256) + head('GET /', 'Connection: close'),
  )
  expect(statuses(text)).toEqual([...Array(256).fill(200), 429])
})

test('a stream that fails on HTTP/1.0 resets the connection, since a close would mean success', async () => {
  const received = deferred()
  const app = new Router({ logger: recordingLogger() })
  app.get('/{ending}', async function* (req) {
    yield 'first'
    await received.promise
    if (req.params.ending === 'bad') throw new Error('failed')
  })
  const { port } = await listen(app)
  const [good, bad] = [
    await dial(port, 'GET /good HTTP/1.0\r\n\r\n'),
    await dial(port, 'GET /bad HTTP/1.0\r\n\r\n'),
  ]
  await expect.poll(bad.received).toMatch(/\r\n\r\nfirst$/)
  received.resolve()
  expect([await good.closed, await bad.closed]).toEqual([undefined, 'ECONNRESET'])
})

test('a response that Node refuses becomes a logged 500', async () => {
  const logger = recordingLogger()
  const app = new Router({ logger })
  app.get('/', () => new HttpResponse('x', { headers: { trailer: 'checksum' } }))
  const text = await exchangeRaw((await listen(app)).port, head('GET /', 'Connection: close'))
  expect(text).toMatch(/^HTTP\/1.1 500 Internal Server Error.*"status":500/s)
  expect(logger.lines).toHaveLength(1)
})

test('a body that has all arrived before its read, in several pieces, is read whole', async () => {
  const gate = deferred()
  const app = new Router().fallback((req) => gate.promise.then(() => req.text()))
  const wire = await dial((await listen(app)).port, head('POST /', 'Content-Length: 6'))
  for (const piece of ['ab', 'cd', 'ef']) await sleep(20, wire.socket.setNoDelay().write(piece))
  gate.resolve()
  await expect.poll(wire.received).toMatch(/\r\n\r\nabcdef$/)
})

test('a body that was discarded with the response does not read as empty', async () => {
  const late = deferred<string>()
  const app = new Router()
  app.post('/', (req) =>
    req.onEnd(() => req.text().then(late.resolve, (error) => late.resolve(error.message))),
  )
  await fetch((await listen(app)).url, { method: 'POST', body: 'lost' })
  expect(await late.promise).toMatch(/Read it before answering/)
})

test('no header is dropped, however many there are', async () => {
  const app = new Router()
  app.get('/', (req) => req.headers.getAll('a').length)
  const request = head('GET /', ...Array(2500).fill('a:'), 'Connection: close')
  expect(await exchangeRaw((await listen(app)).port, request)).toMatch(/\r\n\r\n2500$/)
})

test('malformed requests get a 400 or a close, are not logged, and leave the server running', async () => {
  const logger = recordingLogger()
  const app = new Router({ logger })
  app.any('/', (req) => req.text())
  const { port, url } = await listen(app, { http2: true })
  for (const request of [
    '\x00\x01\x02\r\n\r\n',
    'GET / HTTP/1.1\r\n\r\n',
    head('POST /', 'Content-Length: 1', 'Transfer-Encoding: chunked'),
    `${head('POST /', 'Transfer-Encoding: chunked')}zz\r\n`,
  ]) {
    const wire = await dial(port, request)
    await wire.closed
    expect(wire.received()).toMatch(/^HTTP\/1.1 400|^$/)
  }
  await (await dial(port, 'PRI * HTTP/2.0\r\n\r\nnot the rest of the preface')).closed
  expect((await fetch(url)).status).toBe(200)
  expect(logger.lines).toEqual([])
})
