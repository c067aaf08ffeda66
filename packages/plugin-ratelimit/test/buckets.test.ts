import { type RateLimitStore, rateLimit } from '@madako/plugin-ratelimit'
import { Router } from '@madako/router'
import { inProcess } from '@madako/test-support'
import { describe, expect, it } from 'vitest'
import { HOUR, limitedApp, statuses } from './support.js'

const ONCE = { limit: 1, windowMs: HOUR }

/** A store of a user's own, which never refills. */
function countingStore(): RateLimitStore {
  const counts = new Map<string, number>()
  return {
    take(bucket, { limit, windowMs }) {
      const count = (counts.get(bucket) ?? 0) + 1
      counts.set(bucket, count)
      return { allowed: count <= limit, remaining: Math.max(limit - count, 0), refillMs: windowMs }
    },
  }
}

describe.each([
  ['in memory', () => undefined],
  ['in a store', countingStore],
])('buckets %s', (_, makeStore) => {
  it('are apart for each place, even when one limiter is reused', async () => {
    const limiter = rateLimit({ ...ONCE, store: makeStore() })
    const group = new Router().use(limiter)
    group.get('/one', () => 'ok')
    group.get('/two', () => 'ok')
    const app = new Router().nest('/group', group)
    app.get('/a', () => 'ok').use(limiter)
    app.get('/b', () => 'ok').use(limiter)
    app.get('/free', () => 'ok')
    const fetch = await inProcess(app)
    expect(await statuses(fetch, '/a', '/b', '/group/one')).toEqual([200, 200, 200])
    expect(await statuses(fetch, '/a', '/b', '/group/two', '/free')).toEqual([429, 429, 429, 200])
  })

  it('are shared wherever a named limiter is used', async () => {
    const limiter = rateLimit({ ...ONCE, name: 'sign-in', store: makeStore() })
    const app = new Router()
    app.get('/a', () => 'ok').use(limiter)
    app.get('/b', () => 'ok').use(limiter)
    expect(await statuses(await inProcess(app), '/a', '/b')).toEqual([200, 429])
  })

  it('are apart for two rates at one place', async () => {
    const store = makeStore()
    const app = limitedApp({ limit: 2, windowMs: HOUR, store })
    app.use(rateLimit({ limit: 2, windowMs: 2 * HOUR, store }))
    expect(await statuses(await inProcess(app), '/', '/', '/')).toEqual([200, 200, 429])
  })

  it('cannot have one name from two limiters', async () => {
    const options = { ...ONCE, name: 'api', store: makeStore() }
    const app = limitedApp(options)
    app.get('/a', () => 'ok').use(rateLimit(options))
    await expect(app.build()).rejects.toThrow('GET /a: two limiters are named "api". Rename one.')
  })
})

function mergedTwins(first?: RateLimitStore, second?: RateLimitStore, name?: string): Router {
  const other = new Router().use(rateLimit({ ...ONCE, store: second, name }))
  other.get('/other', () => 'ok')
  return new Router().merge(other).merge(limitedApp({ ...ONCE, store: first }))
}

it('keeps twins at one location apart in memory', async () => {
  expect(await statuses(await inProcess(mergedTwins()), '/', '/other', '/')).toEqual([200, 200, 429])
})

it('refuses twins with stores, which may be one Redis behind two objects', async () => {
  await expect(mergedTwins(countingStore(), countingStore()).build()).rejects.toThrow(
    'router /: two limiters of 1 requests in 3600000 ms would share their buckets in the store. Give the new one a name.',
  )
})

it("keeps a limiter's buckets across a deploy that adds another ahead of it", async () => {
  const store = countingStore()
  expect(await statuses(await inProcess(limitedApp({ ...ONCE, store })), '/')).toEqual([200])
  expect(await statuses(await inProcess(mergedTwins(store, store, 'new')), '/', '/other')).toEqual([429, 200])
})
