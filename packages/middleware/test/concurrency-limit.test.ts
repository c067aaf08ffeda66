import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { HttpResponse, type Middleware } from '@madako/core'
import { concurrencyLimit, timeout } from '@madako/middleware'
import { Router } from '@madako/router'
import { deferred, listen, recordingLogger, type Transport, transports } from '@madako/test-support'
import { describe, expect, it, onTestFinished } from 'vitest'

/** An app whose `/work/{name}` runs until the test finishes it, whatever its signal says. */
async function workshop(start: Transport['start'], stack: Middleware[], addRoutes?: (app: Router) => void) {
  const arrived = new Set<string>()
  const ended = new Set<string>()
  const running = new Map<string, () => void>()
  const logger = recordingLogger()
  const app = new Router({ logger }).use(
    (req, next) => {
      arrived.add(req.path)
      req.onEnd(() => ended.add(req.path))
      return next(req)
    },
    ...stack,
  )
  app.get('/work/{name}', (req) => new Promise<void>((resolve) => running.set(req.params.name, resolve)))
  app.get('/quick', () => 'ok')
  addRoutes?.(app)
  const fetch = await start(app)

  return {
    fetch,
    logger,
    started: () => [...running.keys()],
    finish: (name: string) => running.get(name)?.(),
    probe: async () => (await fetch('/quick')).status,
    async send(path: string) {
      const client = new AbortController()
      const status = fetch(path, { signal: client.signal }).then(
        (response) => response.status,
        () => 'left',
      )
      await expect.poll(() => arrived.has(path)).toBe(true)
      async function leave() {
        client.abort()
        await expect.poll(() => ended.has(path)).toBe(true)
      }
      return { status, leave }
    },
  }
}

describe.each(transports)('concurrencyLimit, $name', ({ start }) => {
  it('runs up to the limit, queues as many again in order, and sheds the rest', async () => {
    const shop = await workshop(start, [concurrencyLimit(2)])
    const sent = []
    for (const name of 'abcd') sent.push(await shop.send(`/work/${name}`))
    const shed = await shop.fetch('/work/e')
    expect(await shed.json()).toMatchObject({ status: 503, code: 'overloaded' })
    expect(shed.headers.get('retry-after')).toBe('1')
    expect(shop.started()).toEqual(['a', 'b'])

    shop.finish('b')
    await expect.poll(shop.started).toEqual(['a', 'b', 'c'])
    shop.finish('a')
    await expect.poll(shop.started).toEqual(['a', 'b', 'c', 'd'])
    shop.finish('c')
    shop.finish('d')
    expect(await Promise.all(sent.map(({ status }) => status))).toEqual([200, 200, 200, 200])
    expect(shop.logger.lines).toEqual([])
  })

  it('takes a client that leaves out of the queue, and never runs its handler', async () => {
    const shop = await workshop(start, [concurrencyLimit(1, { queue: 1 })])
    await shop.send('/work/a')
    await (await shop.send('/work/b')).leave()
    await shop.send('/work/c')
    shop.finish('a')
    await expect.poll(shop.started).toEqual(['a', 'c'])
    expect(shop.logger.lines).toEqual([])
  })

  it('keeps the slot of a client that has left until its handler stops', async () => {
    const shop = await workshop(start, [concurrencyLimit(1, { queue: 0 })])
    await (await shop.send('/work/a')).leave()
    expect(await shop.probe()).toBe(503)
    shop.finish('a')
    await expect.poll(shop.probe).toBe(200)
  })

  it('frees the slot of a client that leaves, if the handler follows the signal', async () => {
    const shop = await workshop(start, [concurrencyLimit(1, { queue: 0 })], (app) => {
      app.get('/wait', (req) => sleep(60_000, 'late', { signal: req.signal }))
    })
    const waiting = await shop.send('/wait')
    expect(await shop.probe()).toBe(503)
    await waiting.leave()
    await expect.poll(shop.probe).toBe(200)
  })

  it.each<[string, (limit: Middleware) => Middleware[]]>([
    ['outside', (limit) => [timeout(20), limit]],
    ['inside', (limit) => [limit, timeout(20)]],
    ['on both sides', (limit) => [timeout(20), limit, timeout(40)]],
  ])('keeps the slot of a handler that outlives a timeout %s', async (_, stack) => {
    const shop = await workshop(start, stack(concurrencyLimit(1, { queue: 0 })))
    expect(await (await shop.fetch('/work/a')).json()).toMatchObject({ code: 'timed_out' })
    await sleep(60)
    expect(await (await shop.fetch('/quick')).json()).toMatchObject({ code: 'overloaded' })
    shop.finish('a')
    await expect.poll(shop.probe).toBe(200)
  })

  it('takes a request that times out out of the queue', async () => {
    const shop = await workshop(start, [timeout(20), concurrencyLimit(1, { queue: 1 })])
    for (const name of 'abc') {
      expect(await (await shop.fetch(`/work/${name}`)).json()).toMatchObject({ code: 'timed_out' })
    }
    shop.finish('a')
    await expect.poll(shop.probe).toBe(200)
    expect(shop.started()).toEqual(['a'])
  })

  it('frees the slot of a handler that throws', async () => {
    const shop = await workshop(start, [concurrencyLimit(1, { queue: 0 })], (app) => {
      app.get('/fail', () => Promise.reject(new Error('no')))
    })
    expect((await shop.fetch('/fail')).status).toBe(500)
    expect(await shop.probe()).toBe(200)
  })

  it.each([
    ['text/csv', 'ends', 503],
    ['text/csv', 'is left', 503],
    ['text/event-stream', 'ends', 200],
  ])('counts a %s stream that %s as documented', async (type, ending, whileOpen) => {
    const rest = deferred<string>()
    async function* rows() {
      yield 'first'
      yield await rest.promise
    }
    const shop = await workshop(start, [concurrencyLimit(1, { queue: 0 })], (app) => {
      app.get('/rows', () => new HttpResponse(rows(), { headers: { 'content-type': type } }))
    })
    const response = await shop.fetch('/rows')
    expect(await shop.probe()).toBe(whileOpen)
    if (ending === 'is left') await response.body?.cancel()
    rest.resolve('last')
    if (ending === 'ends') await response.text()
    await expect.poll(shop.probe).toBe(200)
  })

  it('gives a request one slot when the same limiter covers it twice', async () => {
    const limit = concurrencyLimit(1, { queue: 0 })
    const shop = await workshop(start, [limit, limit])
    expect(await shop.probe()).toBe(200)
    await shop.send('/work/a')
    expect(await shop.probe()).toBe(503)
  })

  it('on one route, leaves the others alone', async () => {
    const shop = await workshop(start, [], (app) => {
      app.get('/one', () => new Promise(() => {})).use(concurrencyLimit(1, { queue: 0 }))
    })
    await shop.send('/one')
    expect((await shop.fetch('/one')).status).toBe(503)
    expect(await shop.probe()).toBe(200)
  })
})

it('frees the slot of an upload that stalls past the timeout', async () => {
  const app = new Router().use(timeout(50), concurrencyLimit(1, { queue: 0 }))
  app.post('/', (req) => req.text())
  app.get('/', () => 'ok')
  const { port, url } = await listen(app)
  const socket = connect(port, '127.0.0.1').on('error', () => {})
  onTestFinished(() => void socket.destroy())
  socket.write('POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: 100\r\n\r\npart')
  expect(String(await new Promise((resolve) => socket.once('data', resolve)))).toContain('timed_out')
  await expect.poll(async () => (await fetch(url)).status).toBe(200)
})
