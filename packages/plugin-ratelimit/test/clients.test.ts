import { HttpError, key, withDescription } from '@madako/core'
import { bearerToken, optional } from '@madako/extract'
import { testClient } from '@madako/fetch'
import type { RateLimitOptions } from '@madako/plugin-ratelimit'
import { inProcess, recordingLogger } from '@madako/test-support'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { HOUR, limitedApp, statuses } from './support.js'

const ONCE = { limit: 1, windowMs: HOUR }

async function shareBucket(first: string, second: string): Promise<boolean> {
  const app = limitedApp(ONCE)
  await (await testClient(app, { ip: first })).fetch('/')
  return (await (await testClient(app, { ip: second })).fetch('/')).status === 429
}

it.each([
  ['192.0.2.1', '192.0.2.1', true],
  ['192.0.2.1', '192.0.2.2', false],
  ['192.0.2.1', '::ffff:192.0.2.1', true],
  ['192.0.2.1', '::ffff:c000:201', true],
  ['::ffff:192.0.2.1', '::ffff:192.0.2.2', false],
  ['64:ff9b::192.0.2.1', '192.0.2.1', true],
  ['64:ff9b::192.0.2.1', '64:ff9b::192.0.2.2', false],
  ['2001:db8:0:100::1', '2001:0DB8:0000:01ff:ffff:ffff:ffff:ffff', true],
  ['2001:db8:0:100::1', '2001:db8:0:200::1', false],
  ['fe80::1%eth0.5', 'fe80::2', true],
  ['fe80::1%eth0.5', 'junk', false],
  ['junk', 'other junk', true],
])('%s and %s share a bucket: %s', async (first, second, shared) => {
  expect(await shareBucket(first, second)).toBe(shared)
})

it('gives two IPv6 addresses one bucket exactly when their first 56 bits agree', async () => {
  const text = (bits: bigint) =>
    bits
      .toString(16)
      .padStart(32, '0')
      .replace(/.{4}(?!$)/g, '$&:')
  const global = fc.bigInt({ min: 1n << 125n, max: (1n << 126n) - 1n })
  await fc.assert(
    fc.asyncProperty(global, fc.integer({ min: 0, max: 124 }), async (bits, flipped) => {
      expect(await shareBucket(text(bits), text(bits ^ (1n << BigInt(flipped))))).toBe(flipped < 128 - 56)
    }),
    { seed: 1, examples: [71, 72].map((bit): [bigint, number] => [1n << 125n, bit]) },
  )
})

it('warns once of requests that have no address', async () => {
  const logger = recordingLogger()
  const client = await testClient(limitedApp(ONCE, logger), { ip: '' })
  expect(await statuses(client.fetch, '/', '/')).toEqual([200, 429])
  expect(logger.lines).toMatchObject([{ level: 'warn', message: expect.stringContaining('trustProxy') }])
})

const byQuery: RateLimitOptions['key'] = async (req) => req.url.split('?')[1]

it('tells clients apart by a key, however long', async () => {
  const fetch = await inProcess(limitedApp({ ...ONCE, key: byQuery }))
  const long = `/?${'x'.repeat(5000)}`
  expect(await statuses(fetch, '/?a', '/?b', '/?a')).toEqual([200, 200, 429])
  expect(await statuses(fetch, `${long}a`, `${long}b`, `${long}a`)).toEqual([200, 200, 429])
})

it("goes by address where the key gives nothing, and no key can name an address's bucket", async () => {
  const app = limitedApp({ ...ONCE, key: byQuery })
  const fetch = await inProcess(app)
  expect(await statuses(fetch, '/?127.0.0.1', '/?ip:127.0.0.1', '/', '/?')).toEqual([200, 200, 200, 429])
  expect((await (await testClient(app, { ip: '192.0.2.1' })).fetch('/')).status).toBe(200)
})

it.each([{ id: 1 }, Number.NaN, true])(
  'fails on the key %o, which would put everyone in one bucket',
  async (value) => {
    const logger = recordingLogger()
    const fetch = await inProcess(limitedApp({ ...ONCE, key: () => value as never }, logger))
    expect((await fetch('/')).status).toBe(500)
    expect(String(logger.lines[0]?.fields.err)).toContain('must give a string')
  },
)

it('runs the key as an extractor: once, with its rejection and its start-up checks', async () => {
  let runs = 0
  const userId = (req: { url: string }) => {
    runs++
    if (req.url.endsWith('?stranger')) throw new HttpError(401)
    return 7
  }
  const app = limitedApp({ ...ONCE, key: userId })
  app.get('/me', { userId }, (input) => input.userId)
  expect(await statuses(await inProcess(app), '/me?stranger', '/me', '/me')).toEqual([401, 200, 429])
  expect(runs).toBe(3)

  const needsDb = withDescription(() => 'a', { state: [key('db')] })
  await expect(limitedApp({ ...ONCE, key: needsDb }).build()).rejects.toThrow('needs the state "db"')
})

it('takes a built-in extractor as its key', async () => {
  const fetch = await inProcess(limitedApp({ ...ONCE, key: optional(bearerToken()) }))
  const as = async (token: string) =>
    (await fetch('/', { headers: { authorization: `Bearer ${token}` } })).status
  expect([await as('a'), await as('b'), await as('a')]).toEqual([200, 200, 429])
  expect(await statuses(fetch, '/', '/')).toEqual([200, 429])
})
