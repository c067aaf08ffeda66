import { redisStore } from '@madako/plugin-ratelimit/redis'
import { expect, it } from 'vitest'
import { limitedApp } from './support.js'

const rate = { limit: 10, windowMs: 1000 }
const client = { eval: async () => [], evalsha: async () => [] }
const store = redisStore(client)

it.each<[unknown, string]>([
  [undefined, 'needs options, such as { limit: 100, windowMs: 60_000 }'],
  [{ windowMs: 1000 }, 'limit must be a whole number of requests'],
  [{ ...rate, limit: 0 }, 'not 0'],
  [{ ...rate, limit: '10' }, "not '10'"],
  [{ limit: 10 }, 'windowMs must be a whole number of milliseconds'],
  [{ ...rate, windowMs: Number.POSITIVE_INFINITY }, 'not Infinity'],
  [{ ...rate, max: 5 }, 'rateLimit() has no option "max"'],
  [{ ...rate, key: 'x-api-key' }, 'key must be a function'],
  [{ ...rate, name: 'log in' }, 'name must be up to 64 letters'],
  [{ ...rate, store: 'redis://:password@localhost' }, 'such as redisStore(redis), not this string.'],
  [{ ...rate, onStoreError: 'open' }, "'allow' or 'deny'"],
  [{ ...rate, storeTimeoutMs: 0 }, 'storeTimeoutMs must be'],
  [{ ...rate, maxKeys: 0 }, 'maxKeys must be'],
  [{ ...rate, store, maxKeys: 5 }, 'no effect on a store'],
])('refuses %j at start-up', async (options, fix) => {
  await expect(limitedApp(options as never).build()).rejects.toThrow(fix)
})

it('refuses what is no Redis client, and a bad prefix', () => {
  expect(() => redisStore('redis://localhost' as never)).toThrow('needs an ioredis client')
  expect(() => redisStore(client, { prefix: '' })).toThrow('a prefix that is not empty')
  expect(() => redisStore(client, { keyPrefix: 'a' } as never)).toThrow('has one option')
})

it('describes its 429, and its 503 where it can give one', async () => {
  const rejections = async (more: object) =>
    (await limitedApp({ ...rate, ...more }).build()).routes[0]?.description.rejections
  expect(await rejections({ store })).toEqual([{ status: 429, code: 'rate_limited' }])
  expect(await rejections({ store, onStoreError: 'deny' })).toEqual([
    { status: 429, code: 'rate_limited' },
    { status: 503, code: 'rate_limit_unavailable' },
  ])
})
