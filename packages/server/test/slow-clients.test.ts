import { once } from 'node:events'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { Router } from '@madako/router'
import { deferred, listen, recordingLogger, socketTransports } from '@madako/test-support'
import { http2Session } from '@madako/test-support/clients'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { dial, echoApp, head, openBody } from './support.js'

const main = socketTransports.filter(({ name }) => ['HTTP/1.1 on TLS', 'cleartext HTTP/2'].includes(name))

describe.each(main)('$name', ({ open }) => {
  test.each(['/', '/streamed'])('a body that stalls at %s gets a 408', async (path) => {
    const app = echoApp()
    app.post('/streamed', (req) => text(req.stream()))
    const { fetch } = await open(app, { bodyTimeoutMs: 50 })
    const response = await fetch(path, { method: 'POST', body: openBody('part').stream })
    expect(await response.json()).toMatchObject({ status: 408, code: 'body_timeout' })
  })

  test('an upload that keeps coming, and a stream that is quiet, outlast every limit', async () => {
    const [upload, events] = [openBody(), openBody()]
    const app = echoApp()
    app.get('/events', () => events.stream)
    const limits = { bodyTimeoutMs: 600, headersTimeoutMs: 600, sendTimeoutMs: 600, keepAliveTimeoutMs: 600 }
    const { fetch } = await open(app, limits)
    const calls = [fetch('/', { method: 'POST', body: upload.stream }), fetch('/events')]
    for (let i = 0; i < 30; i++) await sleep(40, upload.send('x'))
    events.send('news')
    for (const body of [upload, events]) body.end()
    expect(await Promise.all(calls.map(async (call) => (await call).text()))).toEqual([
      'x'.repeat(30),
      'news',
    ])
  })

  test('time in which the app is not reading is not held against the client', async () => {
    const upload = openBody('a')
    const app = new Router()
    app.post('/', async (req) => {
      await sleep(400)
      let received = ''
      for await (const chunk of req.stream()) {
        received += chunk
        if (received !== 'a') continue
        await sleep(400)
        upload.send('b')
        upload.end()
      }
      return received
    })
    const { fetch } = await open(app, { bodyTimeoutMs: 200 })
    expect(await (await fetch('/', { method: 'POST', body: upload.stream })).text()).toBe('ab')
  })

  test.each(['buffered', 'streamed'])('a client that never reads a %s response is cut', async (kind) => {
    const logger = recordingLogger()
    const ended = deferred<boolean>()
    const large = new Uint8Array(50_000_000)
    const app = new Router({ logger })
    app.get('/', (req) => {
      req.onEnd(ended.resolve)
      return kind === 'buffered' ? large : new Blob([large]).stream()
    })
    const response = await (await open(app, { sendTimeoutMs: 100 })).fetch('/')
    expect(await ended.promise).toBe(false)
    await expect(response.arrayBuffer()).rejects.toThrow()
    expect(logger.lines).toEqual([])
  })

  test('a client that reads a large response slowly gets all of it', async () => {
    const app = new Router()
    app.get('/', () => new Uint8Array(40_000_000))
    const response = await (await open(app, { sendTimeoutMs: 600 })).fetch('/')
    let [size, pauses] = [0, 0]
    for await (const chunk of response.body ?? []) {
      size += chunk.length
      if (size > pauses * 1_000_000) await sleep(30, pauses++)
    }
    expect(size).toBe(40_000_000)
  })

  test('headers over maxHeaderBytes get a 431', async () => {
    const { fetch } = await open(echoApp(), { maxHeaderBytes: 1000 })
    expect((await fetch('/', { headers: { a: 'x'.repeat(1001) } })).status).toBe(431)
    expect((await fetch('/', { headers: { a: 'x'.repeat(800) } })).status).toBe(200)
  })
})

test.each([false, true])('headers that never finish are cut off, with http2: %s', async (http2) => {
  const { port } = await listen(echoApp(), { http2, headersTimeoutMs: 200 })
  const [silent, dripping] = [await dial(port), await dial(port, 'GET / HTTP/1.1\r\nA: ')]
  const drip = setInterval(() => dripping.socket.write('a'), 20)
  await Promise.all([silent.closed, dripping.closed])
  clearInterval(drip)
  expect(dripping.received()).toMatch(/^HTTP\/1.1 408/)
})

test('an HTTP/2 connection that never sends a request is closed, even if it ignores GOAWAY', async () => {
  const server = await listen(echoApp(), { http2: true, headersTimeoutMs: 100 })
  const wire = await dial(server.port, 'PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n', true)
  await once(wire.socket, 'end')
  const drip = setInterval(() => wire.socket.write('\0'), 20)
  expect(await wire.closed).toMatch(/EPIPE|ECONNRESET/)
  clearInterval(drip)
})

test('an idle connection is promised more than 60 seconds', async () => {
  const response = await fetch((await listen(echoApp())).url)
  expect(response.headers.get('keep-alive')).toBe('timeout=72')
})

test('an idle connection outlives the limit on headers, and is closed at its own', async () => {
  const { port, url } = await listen(echoApp(), {
    http2: true,
    headersTimeoutMs: 300,
    keepAliveTimeoutMs: 1500,
  })
  const [wire, session] = [await dial(port, head('GET /')), http2Session(url)]
  await text(session.request())
  await sleep(600)
  wire.socket.write(head('GET /'))
  expect(await text(session.request())).toBe('hello')
  await Promise.all([wire.closed, once(session, 'goaway')])
  expect(wire.received().match(/hello/g)).toHaveLength(2)
})

test('a refused body that never ends is drained only for a while', async () => {
  const { port, url } = await listen(echoApp(), { http2: true })
  const request = (connection: string) =>
    head('POST /', 'Content-Length: 99999999', `Connection: ${connection}`)
  const wires = [await dial(port, request('keep-alive'), true), await dial(port, request('close'), true)]
  const stream = http2Session(url).request({ ':method': 'POST', ':path': '/none' })
  const drip = setInterval(() => {
    for (const target of [stream, ...wires.map(({ socket }) => socket)])
      if (target.writable) target.write('x')
  }, 50)
  await Promise.all([...wires.map(({ closed }) => closed), once(stream.resume(), 'close')])
  clearInterval(drip)
  expect(stream.rstCode).toBe(0)
  for (const wire of wires) expect(wire.received()).toMatch(/^HTTP\/1.1 413/)
})

test.runIf(process.platform === 'linux').each([0, 700])(
  "a steady reader is not cut while the kernel's buffer hides it, where asking the kernel takes %d ms",
  async (delayMs) => {
    const files = process.getBuiltinModule('node:fs/promises')
    const { readFile } = files
    const spy = vi
      .spyOn(files, 'readFile')
      .mockImplementation(async (path, options) => readFile(await sleep(delayMs / 2, path), options))
    onTestFinished(() => spy.mockRestore())
    const ended: boolean[] = []
    const app = new Router().fallback((req) => {
      req.onEnd((completed) => ended.push(completed))
      return new Uint8Array(40_000_000)
    })
    const { port } = await listen(app, { sendTimeoutMs: 600 })
    const socket = connect(port, '127.0.0.1').on('error', () => {})
    socket.write(head('GET /'))
    // 512 KiB for each sendTimeoutMs, where the kernel makes room only after a megabyte or more.
    for (let [size, start] = [0, Date.now()]; Date.now() - start < 2400; await sleep(10)) {
      while (size < ((Date.now() - start) / 600) * 512 * 1024 && socket.read(8192) !== null) size += 8192
    }
    expect(ended).toEqual([])
    await expect.poll(() => ended).toEqual([false])
    socket.destroy()
  },
)
