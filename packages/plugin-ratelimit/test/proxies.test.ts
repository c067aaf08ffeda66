import type { ServeOptions } from '@madako/server'
import { listen } from '@madako/test-support'
import { expect, it } from 'vitest'
import { HOUR, limitedApp } from './support.js'

const ONCE = { limit: 1, windowMs: HOUR }

async function forwarded(options: ServeOptions, ...chains: string[]): Promise<number[]> {
  const { url } = await listen(limitedApp(ONCE), options)
  const seen: number[] = []
  for (const chain of chains) seen.push((await fetch(url, { headers: { 'x-forwarded-for': chain } })).status)
  return seen
}

it('ignores X-Forwarded-For when no proxy is trusted', async () => {
  expect(await forwarded({}, '192.0.2.1', '192.0.2.2')).toEqual([200, 429])
})

it.each([[1], [['127.0.0.1']]])('ignores what is forged beyond the trusted hops (%j)', async (trustProxy) => {
  const chains = ['198.51.100.1, 192.0.2.1', '198.51.100.2, 192.0.2.1', '192.0.2.1, 192.0.2.2']
  expect(await forwarded({ trustProxy }, ...chains)).toEqual([200, 429, 200])
})

it('gives the forwarded addresses of one IPv6 /56 one bucket', async () => {
  const inside = Array.from(
    { length: 20 },
    (_, i) => `2001:db8:0:1${(i * 12).toString(16).padStart(2, '0')}::${i}`,
  )
  const seen = await forwarded({ trustProxy: 1 }, ...inside, '2001:db8:0:200::1')
  expect(seen).toEqual([200, ...Array(19).fill(429), 200])
})

it('gives no new bucket for each source port that a proxy appends', async () => {
  const chains = ['192.0.2.1:1111', '192.0.2.1:2222', '192.0.2.2:1111']
  expect(await forwarded({ trustProxy: 1 }, ...chains)).toEqual([200, 429, 200])
})
