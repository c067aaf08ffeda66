import type { HttpRequest, Middleware, PluginHost } from '@madako/core'
import { HttpResponse } from '@madako/core'
import { type RateLimitOptions, rateLimit } from '@madako/plugin-ratelimit'
import { expect, it } from 'vitest'
import { HOUR, stopClock } from './support.js'

/** Calls the plugin's middleware directly, as a million whole requests would take minutes. */
async function bareLimiter(options: RateLimitOptions): Promise<(client: number) => Promise<boolean>> {
  let limit!: Middleware
  const host = { location: 'router /', use: (added: Middleware) => (limit = added) }
  await rateLimit(options).setup(host as unknown as PluginHost)
  const next = async () => new HttpResponse()
  return async (client) => {
    const ip = `10.${client >> 16}.${(client >> 8) & 255}.${client & 255}`
    try {
      await limit({ ip } as HttpRequest, next)
      return true
    } catch (error) {
      if ((error as { status?: number }).status === 429) return false
      throw error
    }
  }
}

function heapInUse(): number {
  ;(globalThis.gc as () => void)()
  return process.memoryUsage().heapUsed
}

it('holds a million clients in bounded memory, and still knows the one that is limited', async () => {
  const admits = await bareLimiter({ limit: 2, windowMs: 24 * HOUR })
  expect([await admits(0), await admits(0), await admits(0)]).toEqual([true, true, false])
  const before = heapInUse()
  let admitted = 0
  for (let client = 1; client <= 1_000_000; client++) if (await admits(client)) admitted++
  expect(admitted).toBe(1_000_000)
  // Remembering them all takes about 100 MB.
  expect(heapInUse() - before).toBeLessThan(25_000_000)
  expect(await admits(0)).toBe(false)
}, 120_000)

it('limits a newcomer while the table is full', async () => {
  const admits = await bareLimiter({ limit: 2, windowMs: HOUR, maxKeys: 50 })
  for (let client = 1; client <= 500; client++) await admits(client)
  expect([await admits(0), await admits(0), await admits(0)]).toEqual([true, true, false])
})

it('forgets nobody up to maxKeys, and beyond it a tenth, even among equals', async () => {
  stopClock()
  const admits = await bareLimiter({ limit: 1, windowMs: HOUR, maxKeys: 100 })
  for (let client = 0; client < 100; client++) await admits(client)
  for (let client = 0; client < 100; client++) expect(await admits(client)).toBe(false)
  await admits(100)
  for (let client = 10; client <= 100; client++) expect(await admits(client)).toBe(false)
  expect(await admits(9)).toBe(true)
})

it('works with room for one client', async () => {
  const admits = await bareLimiter({ limit: 1, windowMs: HOUR, maxKeys: 1 })
  expect([await admits(1), await admits(1), await admits(2), await admits(2)]).toEqual([
    true,
    false,
    true,
    false,
  ])
})
