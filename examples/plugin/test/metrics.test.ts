import { monitorEventLoopDelay } from 'node:perf_hooks'
import { HttpError, Router, state, testClient } from 'madako'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Metrics, metrics } from '../src/index.js'

vi.mock('node:perf_hooks', { spy: true })

async function start(app: Router) {
  const client = await testClient(app)
  onTestFinished(() => client.close())
  return { ...client, read: async (path: string) => (await client.fetch(path)).text() }
}

test('counts requests by pattern and status, with errors and misses', async () => {
  const app = new Router().use(metrics())
  app.get('/tasks/{id}', (req) => (req.params.id === '0' ? new HttpError(410) : 'a task'))
  const { read } = await start(app)
  for (const path of ['/tasks/1', '/tasks/2', '/tasks/0', '/nothing']) await read(path)

  expect((await read('/metrics')).split('\n')).toEqual([
    '# TYPE http_requests_total counter',
    'http_requests_total{route="/tasks/{id}",status="200"} 2',
    'http_requests_total{route="/tasks/{id}",status="410"} 1',
    'http_requests_total{route="none",status="404"} 1',
    '# TYPE event_loop_delay_max_seconds gauge',
    expect.stringMatching(/^event_loop_delay_max_seconds [\d.]+$/),
    '',
  ])
})

test('lets a handler count something of its own', async () => {
  const app = new Router().use(metrics({ path: '/stats' }))
  app.get('/signup', { counters: state(Metrics) }, ({ counters }) => {
    counters.increment('signups_total', { plan: 'the "big"\none' })
  })
  const { read } = await start(app)
  await read('/signup')
  expect(await read('/stats')).toContain('signups_total{plan="the \\"big\\"\\none"} 1\n')
})

test('keeps the counts of two routers apart', async () => {
  const plugin = metrics()
  const app = new Router().nest('/a', new Router().use(plugin)).nest('/b', new Router().use(plugin))
  const { read } = await start(app)
  await read('/a/nothing')
  expect(await read('/a/metrics')).toContain('status="404"')
  expect(await read('/b/metrics')).not.toContain('status="404"')
})

test('stops watching the event loop when the app closes', async () => {
  const { close } = await start(new Router().use(metrics()))
  const disable = vi.spyOn(vi.mocked(monitorEventLoopDelay).mock.results.at(-1)?.value, 'disable')
  await close()
  expect(disable).toHaveBeenCalledOnce()
})

test('refuses a bad path at start-up', async () => {
  const app = new Router().use(metrics({ path: 'metrics' }))
  await expect(testClient(app)).rejects.toThrow('Start it with a slash')
})
