import type { Duplex } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { HttpResponse } from '@madako/core'
import { requestId, timeout, trace } from '@madako/middleware'
import { Router } from '@madako/router'
import { deferred, exchangeRaw, inProcess, listen, recordingLogger, transports } from '@madako/test-support'
import { pino } from 'pino'
import { describe, expect, it } from 'vitest'

function traced() {
  const lines: Record<string, unknown>[] = []
  const logger = pino({ base: null, timestamp: false }, { write: (line) => lines.push(JSON.parse(line)) })
  const app = new Router({ logger: recordingLogger() }).use(trace({ logger }))
  return { app, lines }
}

describe.each(transports)('trace with pino, $name', ({ start }) => {
  it('logs one line, without the query or the headers', async () => {
    const { app, lines } = traced()
    app.use(requestId()).get('/users/{id}', () => 'ok')
    const headers = { authorization: 'Bearer secret', 'x-request-id': 'r1' }
    await (await start(app))('/users/7?token=secret', { headers })
    await expect
      .poll(() => lines)
      .toEqual([
        {
          level: 30,
          msg: 'request',
          method: 'GET',
          path: '/users/7',
          pattern: '/users/{id}',
          status: 200,
          durationMs: expect.any(Number),
          completed: true,
          requestId: 'r1',
        },
      ])
  })

  it.each([
    ['/missing', { status: 404, code: 'not_found' }],
    ['/%zz', { status: 400, code: 'invalid_path' }],
    ['/fail', { status: 500 }],
    ['/slow', { status: 503, code: 'timed_out' }],
  ])('logs the error of %s', async (path, fields) => {
    const { app, lines } = traced()
    app.get('/fail', () => new Error('no'))
    app.get('/slow', () => new Promise(() => {})).use(timeout(10))
    await (await start(app))(`${path}?token=secret`)
    await expect.poll(() => lines).toMatchObject([{ path, completed: true, ...fields }])
    expect(JSON.stringify(lines)).not.toContain('secret')
  })

  it('logs a stream when it ends, with the time that all of it took', async () => {
    const { app, lines } = traced()
    const rest = deferred<string>()
    app.get('/', async function* () {
      yield await rest.promise
    })
    const response = await (await start(app))('/')
    await sleep(50)
    expect(lines).toEqual([])
    rest.resolve('done')
    await response.text()
    await expect.poll(() => lines).toMatchObject([{ status: 200, completed: true }])
    expect(lines[0]?.durationMs).toBeGreaterThan(40)
  })

  it('logs a stream that the client leaves', async () => {
    const { app, lines } = traced()
    app.get('/', () => new ReadableStream())
    await (await (await start(app))('/')).body?.cancel()
    await expect.poll(() => lines).toMatchObject([{ status: 200, completed: false }])
  })

  it('logs a client that leaves before the answer as 499, and nothing when the answer comes', async () => {
    const { app, lines } = traced()
    const client = new AbortController()
    const answer = deferred()
    app.get('/', () => {
      client.abort()
      return answer.promise
    })
    await (await start(app))('/', { signal: client.signal }).catch(() => {})
    await expect.poll(() => lines).toMatchObject([{ status: 499, code: 'client_closed', completed: false }])
    answer.resolve()
    await sleep(20)
    expect(lines).toHaveLength(1)
  })

  it("uses the router's logger by default, and sees a timeout further out", async () => {
    const logger = recordingLogger()
    const app = new Router({ logger }).use(timeout(10))
    app.get('/', () => new Promise(() => {})).use(trace())
    await (await start(app))('/')
    await expect.poll(() => logger.lines).toMatchObject([{ fields: { status: 503, code: 'timed_out' } }])
  })

  it('answers although the logger throws', async () => {
    const logger = recordingLogger()
    const broken = { info: () => JSON.parse('{') }
    const app = new Router({ logger }).use(trace({ logger: broken }))
    app.get('/', () => 'ok')
    expect(await (await (await start(app))('/')).text()).toBe('ok')
    await expect.poll(() => logger.lines).toMatchObject([{ level: 'error' }])
  })
})

it('logs an upgraded connection when it closes', async () => {
  const { app, lines } = traced()
  app.get('/', () => {
    const response = new HttpResponse(null, { status: 101 })
    response.upgrade = ({ socket }) => (socket as Duplex).end('HTTP/1.1 101 Switching Protocols\r\n\r\n')
    return response
  })
  const { port } = await listen(app)
  await exchangeRaw(port, 'GET / HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n')
  await expect.poll(() => lines).toMatchObject([{ status: 101, completed: true }])
})

it('waits for an async skip', async () => {
  const logger = recordingLogger()
  const app = new Router({ logger }).use(trace({ skip: async (req) => req.path === '/quiet' }))
  const fetch = await inProcess(app.fallback(() => 'ok'))
  for (const path of ['/quiet', '/loud']) await (await fetch(path)).text()
  await expect.poll(() => logger.lines.map(({ fields }) => fields.path)).toEqual(['/loud'])
})
