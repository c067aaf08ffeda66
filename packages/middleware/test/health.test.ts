import { guard, HttpError } from '@madako/core'
import { health } from '@madako/middleware'
import { openapi } from '@madako/plugin-openapi'
import { Router } from '@madako/router'
import { deferred, inProcess, recordingLogger, socketTransports } from '@madako/test-support'
import { afterEach, expect, it, vi } from 'vitest'

async function start(options) {
  const logger = recordingLogger()
  const fetch = await inProcess(new Router({ logger }).use(health(options)))
  async function probe(path = '/readyz') {
    const response = await fetch(path)
    return [response.status, await response.json()]
  }
  return { fetch, probe, lines: logger.lines }
}

const never = () => new Promise(() => {})

afterEach(() => vi.restoreAllMocks())

it('is live and ready without checks, also to HEAD, and is never cached', async () => {
  const { fetch, probe } = await start(undefined)
  expect(await probe('/livez')).toEqual([200, { status: 'ok' }])
  expect(await probe()).toEqual([200, { status: 'ok', checks: {} }])
  const { status, headers } = await fetch('/readyz', { method: 'HEAD' })
  expect([status, headers.get('cache-control')]).toEqual([200, 'no-store'])
})

it('names each check that fails, reveals no error text, and stays live', async () => {
  const checks = {
    passes: async () => 0,
    rejects: () => Promise.reject(new HttpError(400, 'password=hunter2')),
    throws() {
      throw new Error('password=hunter2')
    },
    denies: async () => false,
    hangs: never,
  }
  const { probe } = await start({ checks, timeoutMs: 5 })
  const verdicts = { passes: 'ok', rejects: 'failed', throws: 'failed', denies: 'failed', hangs: 'timed_out' }
  expect(await probe()).toEqual([503, { status: 'failed', checks: verdicts }])
  expect(await probe('/livez')).toEqual([200, { status: 'ok' }])
})

it('logs a failure once, with its error, and the recovery once', async () => {
  const err = new Error('down')
  const db = vi.fn().mockRejectedValueOnce(err).mockRejectedValueOnce(err)
  const { probe, lines } = await start({ checks: { db } })
  for (const status of [503, 503, 200, 200]) expect((await probe())[0]).toBe(status)
  expect(lines.map(({ level, fields }) => [level, fields])).toEqual([
    ['warn', { check: 'db', err }],
    ['info', { check: 'db' }],
  ])
})

it('shares one call among the probes that arrive during it', async () => {
  const answer = deferred()
  const db = vi.fn(() => answer.promise)
  const { probe } = await start({ checks: { db } })
  const probes = Array.from({ length: 20 }, () => probe())
  await probe('/livez')
  answer.resolve()
  expect((await Promise.all(probes)).map(([status]) => status)).toEqual(Array(20).fill(200))
  expect(db).toHaveBeenCalledOnce()
})

it('aborts a late check, and calls it again if it stops', async () => {
  const db = vi.fn((signal) => new Promise((_, reject) => signal.addEventListener('abort', reject)))
  const { probe } = await start({ checks: { db }, timeoutMs: 1 })
  for (let i = 0; i < 5; i++) expect((await probe())[1].checks).toEqual({ db: 'timed_out' })
  expect(db).toHaveBeenCalledTimes(5)
})

it('calls an abort listener once, and not after it is removed', async () => {
  const [kept, removed] = [vi.fn(), vi.fn()]
  function db(signal) {
    for (const listener of [kept, kept, removed]) signal.addEventListener('abort', listener)
    signal.removeEventListener('abort', removed)
    return never()
  }
  await (await start({ checks: { db }, timeoutMs: 1 })).probe()
  expect([kept.mock.calls.length, removed.mock.calls.length]).toEqual([1, 0])
})

it('leaves a hung check alone after three calls, until one of them ends', async () => {
  const answer = deferred()
  const db = vi.fn(() => answer.promise)
  const { probe } = await start({ checks: { db }, timeoutMs: 1 })
  for (let i = 0; i < 10; i++) expect((await probe())[0]).toBe(503)
  expect(db).toHaveBeenCalledTimes(3)
  answer.resolve()
  await expect.poll(async () => (await probe())[0]).toBe(200)
})

it('becomes ready again even if the hung calls never end', async () => {
  const db = vi.fn(never)
  const { probe } = await start({ checks: { db }, timeoutMs: 1 })
  for (let i = 0; i < 3; i++) await probe()
  db.mockResolvedValue(true)
  expect((await probe())[0]).toBe(503)
  vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 30_000)
  expect([(await probe())[0], (await probe())[0]]).toEqual([200, 200])
})

const cleartext = socketTransports.filter(({ name }) => ['HTTP/1.1', 'cleartext HTTP/2'].includes(name))

it.each(cleartext)('fails readiness first at shutdown, on $name', async ({ open }) => {
  const db = vi.fn()
  const app = new Router().use(health({ checks: { db } }))
  app.get('/', () => 'served')
  const { server, fetch } = await open(app, { shutdownDelayMs: 500 })
  expect((await fetch('/readyz')).status).toBe(200)
  void server.close()
  const [ready, live, page] = await Promise.all(['/readyz', '/livez', '/'].map((path) => fetch(path)))
  expect([ready.status, await ready.json()]).toEqual([503, { status: 'draining' }])
  expect([live.status, await page.text()]).toEqual([200, 'served'])
  expect(db).toHaveBeenCalledOnce()
})

it("takes other paths, stays behind its router's guard, and is in no API document", async () => {
  const probes = health({ livePath: '/up', readyPath: '/ready' })
  const closed = new Router().use(
    probes,
    guard(() => new HttpError(401)),
  )
  const app = new Router()
    .use(probes, openapi({ info: { title: 'A', version: '1' } }))
    .nest('/closed', closed)
  const fetch = await inProcess(app)
  const responses = await Promise.all(['/up', '/ready', '/livez', '/closed/up'].map((path) => fetch(path)))
  expect(responses.map(({ status }) => status)).toEqual([200, 200, 404, 401])
  expect((await (await fetch('/openapi.json')).json()).paths).toEqual({})
})
