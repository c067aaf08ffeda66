import { once } from 'node:events'
import { createServer } from 'node:http'
import { setImmediate, setTimeout as sleep } from 'node:timers/promises'
import { HttpResponse } from '@madako/core'
import { Router } from '@madako/router'
import { deferred, exchangeRaw, listen, recordingLogger } from '@madako/test-support'
import { describe, expect, test } from 'vitest'
import { dial, head, statuses } from './support.js'

/** Resolves with a count once it has stopped growing. */
async function standstill(count: () => number): Promise<number> {
  for (let before = -1; before !== count(); await sleep(100)) before = count()
  return count()
}

/** Adds a route whose stream starts only once its response has been made, so that it is never sent whole. */
function addStream(app, path, generate) {
  const made = deferred()
  app
    .get(path, async function* () {
      await made.promise
      yield* generate()
    })
    .use((req, next) => next(req).finally(made.resolve))
  return app
}

describe.each(['node', 'direct'])('on the %s engine', (engine) => {
  test('a client that pipelines and does not read is not read either, and then gets every answer', async () => {
    let handled = 0
    const body = 'x'.repeat(10_000)
    const { port } = await listen(
      new Router().fallback(() => ++handled && body),
      { engine },
    )
    const wire = await dial(port)
    wire.socket
      .pause()
      .write(head('GET /', `A: ${'a'.repeat(500)}`).repeat(4000) + head('GET /', 'Connection: close'))
    await expect.poll(() => handled).toBeGreaterThan(0)
    expect(await standstill(() => handled)).toBeLessThan(2000)
    wire.socket.resume()
    await wire.closed
    expect(statuses(wire.received())).toHaveLength(4001)
  })

  test('a body that the app is not reading yet stays with the client', async () => {
    const gate = deferred()
    const app = new Router().fallback(async (req) => {
      await gate.promise
      let size = 0
      for await (const chunk of req.stream({ limit: Infinity })) size += chunk.length
      return size
    })
    const wire = await dial((await listen(app, { engine })).port, head('POST /', 'Content-Length: 40000000'))
    const block = Buffer.alloc(100_000)
    let sent = 0
    const sendMore = () => ++sent <= 400 && wire.socket.write(block, sendMore)
    sendMore()
    expect(await standstill(() => sent)).toBeLessThan(200)
    gate.resolve()
    await expect.poll(wire.received).toMatch(/40000000$/)
  })

  test('a stream that waits behind another response is not read ahead', async () => {
    const gate = deferred<string>()
    let chunks = 0
    const app = new Router()
    app.get('/first', () => gate.promise)
    app.get('/second', async function* () {
      while (++chunks <= 300) yield await setImmediate('x'.repeat(10_000))
    })
    const { port } = await listen(app, { engine })
    const wire = await dial(port, head('GET /first') + head('GET /second', 'Connection: close'))
    await expect.poll(() => chunks).toBeGreaterThan(0)
    expect(await standstill(() => chunks)).toBeLessThan(30)
    gate.resolve('first')
    await wire.closed
    expect(wire.received().match(/\r\nx{10000}/g)).toHaveLength(300)
  })

  test('a stream that fails behind another response cuts the connection only after that one', async () => {
    const app = new Router({ logger: recordingLogger() })
    const failed = deferred()
    app.get('/first', () => failed.promise.then(() => sleep(20, 'first')))
    addStream(app, '/second', function* () {
      yield 'part'
      failed.resolve()
      throw new Error('failed')
    })
    const wire = await dial((await listen(app, { engine })).port, head('GET /first') + head('GET /second'))
    await wire.closed
    expect(wire.received()).toContain('first')
    expect(wire.received()).not.toMatch(/\r\n0\r\n\r\n$/)
  })

  test('no request is run behind a response that closes the connection', async () => {
    let handled = 0
    const app = new Router().fallback(
      () => new HttpResponse(`${++handled}`, { headers: { connection: 'close' } }),
    )
    const { port } = await listen(app, { engine })
    expect(await exchangeRaw(port, head('GET /').repeat(2))).toMatch(/\r\n\r\n1$/)
    expect(await exchangeRaw(port, `GET / HTTP/1.1\r\n\r\n${head('GET /')}`)).toMatch(
      /^HTTP\/1.1 400 .*needs a Host/s,
    )
    expect(handled).toBe(1)
  })

  test('an HTTP/1.0 client gets no chunks, whatever its TE says', async () => {
    const app = addStream(new Router(), '/', () => ['text'])
    const request = 'GET / HTTP/1.0\r\nTE: chunked\r\nConnection: keep-alive\r\n\r\n'
    expect(await exchangeRaw((await listen(app, { engine })).port, request)).toMatch(/\r\n\r\ntext$/)
  })

  test("an old stream's own content type cannot add a header", async () => {
    const source = {
      on() {},
      pipe: (to) => to.end('x'),
      getHeaders: () => ({ 'content-type': 'a\r\nX-Added: 1' }),
    }
    const { url } = await listen(
      new Router({ logger: recordingLogger() }).fallback(() => source),
      { engine },
    )
    const response = await fetch(url)
    expect([response.status, response.headers.get('x-added')]).toEqual([500, null])
  })
})

test('a connection still closes, after a response that could not be sent left its body unread', async () => {
  const app = new Router({ logger: recordingLogger() })
  app.post('/', () => new HttpResponse('x', { headers: { trailer: 'sum' } }))
  const server = createServer()
  const accepted = once(server, 'connection')
  const wire = await dial((await listen(app, { server })).port, head('POST /', 'Content-Length: 1'), true)
  const [socket] = await accepted
  await expect.poll(() => statuses(wire.received())).toEqual([500])
  wire.socket.write(`x${head('GET /', 'Connection: close')}`)
  await expect.poll(() => socket.destroyed, { timeout: 4000 }).toBe(true)
})
