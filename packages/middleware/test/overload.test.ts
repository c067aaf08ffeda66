import { Agent, get } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Middleware } from '@madako/core'
import { concurrencyLimit, OverloadedError, TimeoutError, timeout } from '@madako/middleware'
import { compress } from '@madako/plugin-compress'
import { status } from '@madako/respond'
import { Router } from '@madako/router'
import { deferred, listen, recordingLogger } from '@madako/test-support'
import { expect, it, onTestFinished } from 'vitest'

it('runs the classic stack: timeout, shedding, a concurrency limit and compression under one onError', async () => {
  const logger = recordingLogger()
  const page = 'All work and no play. '.repeat(500)
  const started = deferred()
  const finish = deferred()
  const app = new Router({ logger })
    .use(timeout(200), concurrencyLimit(1, { queue: 0 }), compress())
    .onError((error) => {
      if (error instanceof TimeoutError) return status(408, 'too slow')
      if (error instanceof OverloadedError) return status(503, 'too busy')
      throw error
    })
  app.get('/page', () => page)
  app.get('/slow', () => {
    started.resolve()
    return finish.promise
  })
  const { url } = await listen(app)
  const outcome = (path: string) => fetch(url + path).then(async (r) => `${r.status} ${await r.text()}`)

  const slow = outcome('/slow')
  await started.promise
  expect(await outcome('/page')).toBe('503 too busy')
  expect(await slow).toBe('408 too slow')
  finish.resolve()
  await expect.poll(() => outcome('/page')).toBe(`200 ${page}`)
  await expect
    .poll(async () => {
      const response = await fetch(`${url}/page`, { headers: { 'accept-encoding': 'gzip' } })
      return [response.headers.get('content-encoding'), await response.text()]
    })
    .toEqual(['gzip', page])
  expect(logger.lines).toEqual([])
})

async function heapInUse(): Promise<number> {
  await sleep(20)
  ;(globalThis.gc as () => void)()
  return process.memoryUsage().heapUsed
}

it('sheds ten times its limit with flat memory, and recovers', async () => {
  const limit = 20
  const offered = 10 * limit
  let arrived = 0
  let running = 0
  let peak = 0
  let wave = deferred()
  // Handlers wait until a whole wave has arrived, so the counts do not depend on the machine's speed.
  const count: Middleware = (req, next) => {
    const response = next(req)
    if (++arrived % offered === 0) wave.resolve()
    return response
  }
  const app = new Router().use(count, timeout(60_000), concurrencyLimit(limit, { queue: limit }))
  app.get('/', async () => {
    peak = Math.max(peak, ++running)
    await wave.promise
    running--
  })
  const { url } = await listen(app)
  const agent = new Agent({ keepAlive: true })
  onTestFinished(() => agent.destroy())
  const send = () =>
    new Promise<number | undefined>((resolve, reject) => {
      get(url, { agent }, (response) => response.resume().on('end', () => resolve(response.statusCode))).on(
        'error',
        reject,
      )
    })

  async function offer(waves: number) {
    for (let i = 0; i < waves; i++) {
      wave = deferred()
      const statuses = await Promise.all(Array.from({ length: offered }, send))
      expect(statuses.filter((code) => code === 200)).toHaveLength(2 * limit)
      expect(statuses.filter((code) => code === 503)).toHaveLength(8 * limit)
    }
  }

  await offer(15)
  const before = await heapInUse()
  await offer(40)
  // Keeping the 6,400 shed requests, or only the 800 that queued, would take several megabytes.
  expect((await heapInUse()) - before).toBeLessThan(1_000_000)
  expect(peak).toBe(limit)
  expect(await Promise.all(Array.from({ length: limit }, send))).toEqual(Array(limit).fill(200))
}, 120_000)
