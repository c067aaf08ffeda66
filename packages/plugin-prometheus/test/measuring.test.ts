import { HttpError } from '@madako/core'
import { health, timeout } from '@madako/middleware'
import { metrics } from '@madako/plugin-prometheus'
import { Router } from '@madako/router'
import { sse } from '@madako/sse'
import { deferred, inProcess, listen, openWebSocket, transports } from '@madako/test-support'
import { websocket } from '@madako/ws'
import fc from 'fast-check'
import { Histogram, Registry } from 'prom-client'
import { afterEach, expect, it, vi } from 'vitest'
import { measuredApp, samples } from './support.js'

const never = () => new Promise(() => {})

afterEach(() => vi.restoreAllMocks())

it.each(transports)('counts by method, route and status, but no probe, on $name', async ({ start }) => {
  const { app, counts } = measuredApp()
  app.use(health())
  app.get('/tasks/{id}', (req) => (req.params.id === '0' ? new HttpError(410) : 'a task'))
  app.get('/broken', async () => JSON.parse(''))
  const fetch = await start(app)
  for (const path of ['/tasks/1', '/tasks/2?a', '/tasks/0', '/broken', '/readyz', '/metrics'])
    await fetch(path)
  expect(await counts()).toEqual([
    '{method="GET",route="/tasks/{id}",status="200"} 2',
    '{method="GET",route="/tasks/{id}",status="410"} 1',
    '{method="GET",route="/broken",status="500"} 1',
  ])
})

it('lets no client add a label value, by path or by method', async () => {
  const { app, counts } = measuredApp()
  app.any('/any/{*rest}', () => 'ok')
  app.route('PURGE', '/cache', () => 'ok')
  const fetch = await inProcess(app)
  for (const method of ['ONE', 'TWO', '*']) await fetch(`/any/${method}`, { method })
  for (const path of ['/a', '/b"\\']) await fetch(path)
  await fetch('/%zz')
  await fetch('/cache', { method: 'PURGE' })
  expect(await counts()).toEqual([
    '{method="_OTHER",route="/any/{*rest}",status="200"} 3',
    '{method="GET",route="unmatched",status="404"} 2',
    '{method="GET",route="unmatched",status="400"} 1',
    '{method="PURGE",route="/cache",status="200"} 1',
  ])
})

it('records seconds in the given buckets, and a request as in flight until then', async () => {
  const { app, read } = measuredApp({ bucketSeconds: [1, 2] })
  const work = deferred<string>()
  app.get('/', () => work.promise)
  const fetch = await inProcess(app)
  const now = vi.spyOn(performance, 'now').mockReturnValue(1000)
  const pending = fetch('/')
  await expect.poll(() => read('http_requests_in_flight')).toEqual(['1'])
  now.mockReturnValue(2500)
  work.resolve('done')
  await pending
  expect((await read('http_request_duration_seconds_bucket')).map((line) => line.at(-1))).toEqual([
    '0',
    '1',
    '1',
  ])
  expect(await read('http_request_duration_seconds_sum')).toEqual([expect.stringMatching(/ 1\.5$/)])
  expect(await read('http_requests_in_flight')).toEqual(['0'])
})

it("gives what prom-client's own histogram would, and can be reset", async () => {
  const buckets = [0.001, 0.005, 0.01]
  const { app, registry, counts } = measuredApp({ bucketSeconds: buckets })
  const name = 'http_request_duration_seconds'
  const labelNames = ['method', 'route', 'status']
  const reference = new Registry()
  const histogram = new Histogram({ name, help: 'Theirs.', labelNames, buckets, registers: [reference] })
  const now = vi.spyOn(performance, 'now')
  app.any('/{status}/{ms}', ({ params }) => {
    now.mockReturnValue(Number(params.ms))
    return new HttpError(Number(params.status))
  })
  const fetch = await inProcess(app)
  const request = fc.tuple(fc.constantFrom('GET', 'PUT'), fc.constantFrom(400, 503), fc.nat(12))
  for (const [method, status, ms] of fc.sample(request, { seed: 17, numRuns: 200 })) {
    now.mockReturnValue(0)
    await fetch(`/${status}/${ms}`, { method })
    histogram.observe({ method, route: '/{status}/{ms}', status }, ms / 1000)
  }

  const linesOf = async (source) => (await source.getSingleMetricAsString(name)).split('\n').slice(1)
  expect(await linesOf(registry)).toEqual(await linesOf(reference))
  registry.resetMetrics()
  expect(await counts()).toEqual([])
})

it('times a stream and a WebSocket to their start, and counts them as open until they end', async () => {
  const { app, read, counts } = measuredApp()
  app.get('/events', () =>
    sse(async function* (signal) {
      yield 'hello'
      await new Promise((resolve) => signal.addEventListener('abort', resolve))
    }),
  )
  app.get('/socket', () => websocket(() => {}))
  const { url, port } = await listen(app)
  const events = await fetch(`${url}/events`)
  const socket = await openWebSocket(port, '/socket')
  const sums = await read('http_request_duration_seconds_sum')
  expect(await counts()).toEqual([
    '{method="GET",route="/events",status="200"} 1',
    '{method="GET",route="/socket",status="101"} 1',
  ])
  expect([await read('http_open_streams'), await read('http_requests_in_flight')]).toEqual([['2'], ['0']])

  socket.destroy()
  await events.body.cancel()
  await expect.poll(() => read('http_open_streams')).toEqual(['0'])
  expect(await read('http_request_duration_seconds_sum')).toEqual(sums)
})

it('records a client that leaves as 499, once, however late its handler is', async () => {
  const { app, read, counts } = measuredApp()
  const [client, work] = [new AbortController(), deferred<string>()]
  app.get('/', () => {
    client.abort()
    return work.promise
  })
  await expect(fetch((await listen(app)).url, { signal: client.signal })).rejects.toThrow()
  await expect.poll(counts).toEqual(['{method="GET",route="/",status="499"} 1'])
  work.resolve('late')
  await new Promise(setImmediate)
  expect([(await counts()).length, await read('http_requests_in_flight')]).toEqual([1, ['0']])
})

it('records the 503 of a timeout that is further out', async () => {
  const registry = new Registry()
  const app = new Router().use(timeout(1), metrics({ registry }))
  app.get('/', never)
  await (await inProcess(app))('/')
  expect(samples(await registry.metrics(), 'http_request_duration_seconds_count')).toEqual([
    '{method="GET",route="/",status="503"} 1',
  ])
})

it('counts a request once, though two routers measure it', async () => {
  const { app, registry, counts } = measuredApp()
  app.get('/', () => 'ok').use(metrics({ registry, path: false }))
  await (await inProcess(app))('/')
  expect(await counts()).toEqual(['{method="GET",route="/",status="200"} 1'])
})
