import { type RateLimitResult, type RateLimitStore, rateLimit } from '@madako/plugin-ratelimit'
import { inProcess, recordingLogger } from '@madako/test-support'
import { describe, expect, it } from 'vitest'
import { HOUR, limitedApp, statuses, stopClock } from './support.js'

const REFUSED: RateLimitResult = { allowed: false, remaining: 0, refillMs: 1000 }

describe.each<[string, RateLimitStore['take']]>([
  ['throws', () => JSON.parse('{')],
  ['rejects', () => Promise.reject(new Error('down'))],
  ['hangs', () => new Promise(() => {})],
])('a store that %s', (_, fail) => {
  const options = { limit: 1, windowMs: HOUR, storeTimeoutMs: 10 }

  it('lets requests through by default, and is logged once for all its limiters', async () => {
    const logger = recordingLogger()
    const store = { take: fail }
    const app = limitedApp({ ...options, store }, logger).use(
      rateLimit({ ...options, store, name: 'second' }),
    )
    const fetch = await inProcess(app)
    for (const response of await Promise.all([fetch('/'), fetch('/'), fetch('/')])) {
      expect([response.status, response.headers.get('ratelimit')]).toEqual([200, null])
    }
    expect(logger.lines).toMatchObject([{ level: 'error', fields: { err: expect.any(Error) } }])
  })

  it("answers 503 with onStoreError: 'deny'", async () => {
    const fetch = await inProcess(limitedApp({ ...options, store: { take: fail }, onStoreError: 'deny' }))
    const response = await fetch('/')
    expect(await response.json()).toMatchObject({ status: 503, code: 'rate_limit_unavailable' })
    expect(response.headers.get('retry-after')).toBe('1')
  })

  it('is tried once a second, and logged again only in a new outage', async () => {
    const advance = stopClock()
    const logger = recordingLogger()
    let healthy = false
    let calls = 0
    const store: RateLimitStore = {
      take(...args) {
        calls++
        return healthy ? REFUSED : fail(...args)
      },
    }
    const fetch = await inProcess(limitedApp({ ...options, store }, logger))
    await statuses(fetch, '/', '/', '/')
    expect(calls).toBe(1)
    advance(1000)
    await statuses(fetch, '/', '/', '/')
    expect(calls).toBe(2)

    healthy = true
    advance(1000)
    expect(await statuses(fetch, '/', '/')).toEqual([429, 429])
    healthy = false
    await fetch('/')
    expect(logger.lines.map(({ level }) => level)).toEqual(['error', 'info', 'error'])
  })
})
