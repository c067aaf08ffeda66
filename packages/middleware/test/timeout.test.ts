import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { TimeoutError, timeout } from '@madako/middleware'
import { Router } from '@madako/router'
import { deferred, inProcess, recordingLogger, startScript, transports } from '@madako/test-support'
import { describe, expect, it, onTestFinished, vi } from 'vitest'

const never = () => new Promise(() => {})

describe.each(transports)('timeout, $name', ({ start }) => {
  it('answers 503 for a handler that never does, aborts its signal, and logs nothing', async () => {
    const logger = recordingLogger()
    const signal = deferred<AbortSignal>()
    const app = new Router({ logger }).use(timeout(20))
    app.get('/', (req) => {
      signal.resolve(req.signal)
      return never()
    })
    const response = await (await start(app))('/')
    expect(await response.json()).toMatchObject({ status: 503, code: 'timed_out' })
    expect((await signal.promise).reason).toBeInstanceOf(TimeoutError)
    expect((await signal.promise).reason.timeoutMs).toBe(20)
    expect(logger.lines).toEqual([])
  })

  it('calls onError once when the handler stops on the signal', async () => {
    const errors: unknown[] = []
    const app = new Router().use(timeout(20)).onError((error) => void errors.push(error))
    app.get('/', (req) => sleep(60_000, 'late', { signal: req.signal }))
    expect((await (await start(app))('/')).status).toBe(503)
    expect(errors).toEqual([expect.any(TimeoutError)])
  })

  it('does not send what a handler returns on seeing the abort', async () => {
    const app = new Router().use(timeout(20))
    app.get(
      '/',
      (req) => new Promise((resolve) => req.signal.addEventListener('abort', () => resolve('half'))),
    )
    expect((await (await start(app))('/')).status).toBe(503)
  })

  it('closes a stream that comes too late', async () => {
    const late = deferred<Readable>()
    const app = new Router().use(timeout(20))
    app.get('/', () => late.promise)
    expect((await (await start(app))('/')).status).toBe(503)
    const stream = new Readable({ read() {} })
    late.resolve(stream)
    await expect.poll(() => stream.destroyed).toBe(true)
  })

  it('logs a fault that comes too late, once', async () => {
    const logger = recordingLogger()
    const late = deferred<Error>()
    const app = new Router({ logger }).use(timeout(20))
    app.get('/', () => late.promise)
    expect((await (await start(app))('/')).status).toBe(503)
    late.resolve(new Error('disk full'))
    await expect.poll(() => logger.lines).toMatchObject([{ fields: { err: { message: 'disk full' } } }])
  })

  it('does not cut a stream that began in time', async () => {
    const app = new Router().use(timeout(10))
    app.get('/', async function* (req) {
      yield 'a'
      yield await sleep(50, 'b', { signal: req.signal })
    })
    expect(await (await (await start(app))('/')).text()).toBe('ab')
  })

  it('still aborts the signal when the client leaves', async () => {
    const signal = deferred<AbortSignal>()
    const app = new Router().use(timeout(60_000))
    app.get('/', (req) => {
      signal.resolve(req.signal)
      return sleep(60_000, 'late', { signal: req.signal })
    })
    const client = new AbortController()
    const pending = (await start(app))('/', { signal: client.signal }).catch(() => {})
    const seen = await signal.promise
    client.abort()
    await pending
    await expect.poll(() => seen.reason?.code).toBe('client_closed')
  })

  it.each([
    [20, 60_000],
    [60_000, 20],
  ])('lets the shorter of two win (%i outside %i)', async (outer, inner) => {
    const app = new Router().use(timeout(outer))
    app.get('/', (req) => sleep(60_000, 'late', { signal: req.signal })).use(timeout(inner))
    expect(await (await (await start(app))('/')).text()).toContain('within 20 ms')
  })
})

it('does not cut a stream whose first chunk came just in time', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const app = new Router().use(timeout(10))
  app.get('/', async function* () {
    yield 'a'
    vi.advanceTimersByTime(10)
    await new Promise(setImmediate)
    yield 'b'
  })
  expect(await (await (await inProcess(app))('/')).text()).toBe('ab')
})

it('leaves no timer behind after an answer in time', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const app = new Router().use(timeout(60_000))
  app.get('/', () => vi.getTimerCount())
  expect(await (await (await inProcess(app))('/')).json()).toBe(1)
  expect(vi.getTimerCount()).toBe(0)
})

it('does not keep the process of a closed server alive', async () => {
  expect(await startScript(new URL('fixtures/closing.ts', import.meta.url)).exited).toBe(0)
})
