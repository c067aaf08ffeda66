import { rateLimit } from '@madako/plugin-ratelimit'
import { Router } from '@madako/router'
import { type Fetch, inProcess, recordingLogger, transports } from '@madako/test-support'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { HOUR, limitedApp, stopClock } from './support.js'

/** How many requests get through right now. */
async function burst(fetch: Fetch): Promise<number> {
  let admitted = 0
  while (admitted < 1000 && (await fetch('/')).ok) admitted++
  return admitted
}

describe.each(transports)('a rate limit, $name', ({ start, name }) => {
  it('counts down in its headers, then answers 429 with Retry-After, and logs no refusal', async () => {
    const advance = stopClock()
    const logger = recordingLogger()
    const fetch = await start(limitedApp({ limit: 3, windowMs: 60_000 }, logger))
    for (const remaining of [2, 1, 0]) {
      const { headers } = await fetch('/')
      expect(headers.get('ratelimit')).toBe(`"3-in-60s";r=${remaining};t=20`)
      expect(headers.get('retry-after')).toBeNull()
    }
    advance(5500)
    const refused = await fetch('/')
    expect(await refused.json()).toMatchObject({ status: 429, code: 'rate_limited' })
    expect(Object.fromEntries(refused.headers)).toMatchObject({
      'retry-after': '15',
      ratelimit: '"3-in-60s";r=0;t=15',
      'ratelimit-policy': '"3-in-60s";q=3;w=60',
    })
    // A Unix socket has no client address, which is warned of once.
    expect(logger.lines.map(({ level }) => level)).toEqual(name === 'Unix socket' ? ['warn'] : [])
  })

  it('lists every limiter of a route', async () => {
    stopClock()
    const app = new Router().use(rateLimit({ name: 'hourly', limit: 60, windowMs: HOUR }))
    app.get('/', () => 'ok').use(rateLimit({ limit: 2, windowMs: 500 }))
    const { headers } = await (await start(app))('/')
    expect(headers.get('ratelimit-policy')).toBe('"2-in-0.5s";q=2, "hourly";q=60;w=3600')
    expect(headers.get('ratelimit')).toBe('"2-in-0.5s";r=1;t=1, "hourly";r=59;t=60')
  })
})

it("gives no second burst at a window's edge", async () => {
  const advance = stopClock()
  const fetch = await inProcess(limitedApp({ limit: 10, windowMs: 10_000 }))
  await fetch('/')
  advance(9990)
  expect(await burst(fetch)).toBe(10)
  advance(20)
  expect(await burst(fetch)).toBe(0)
})

it('refills evenly, never beyond the limit, and charges nothing for a refusal', async () => {
  const advance = stopClock()
  const fetch = await inProcess(limitedApp({ limit: 10, windowMs: 10_000 }))
  expect(await burst(fetch)).toBe(10)
  for (const [ms, admitted] of [
    [999, 0],
    [1, 1],
    [3000, 3],
    [HOUR, 10],
  ] as const) {
    advance(ms)
    expect(await burst(fetch)).toBe(admitted)
  }
})

it('admits exactly the limit at any rate, and one more after Retry-After', async () => {
  const advance = stopClock()
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 13 }),
      fc.integer({ min: 1, max: 24 * HOUR }),
      async (limit, windowMs) => {
        const fetch = await inProcess(limitedApp({ limit, windowMs }))
        expect(await burst(fetch)).toBe(limit)
        advance(Number((await fetch('/')).headers.get('retry-after')) * 1000)
        expect((await fetch('/')).status).toBe(200)
      },
    ),
    { seed: 1, numRuns: 50 },
  )
})
