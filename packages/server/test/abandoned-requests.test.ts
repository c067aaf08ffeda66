import { once } from 'node:events'
import { connect as connectHttp2 } from 'node:http2'
import { connect } from 'node:net'
import { setImmediate } from 'node:timers/promises'
import { rawRequest, startScript } from '@madako/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { head } from './support.js'

const BODY = 'x'.repeat(1000)

const plan = fc.record({
  path: fc.constantFrom('/whole', '/echo', '/refused', '/slow', '/file', '/endless'),
  /** How much of the request is sent: anything from part of its head to all of it. */
  sent: fc.oneof(fc.integer({ min: 1, max: 1100 }), fc.constant(1100)),
  /** Turns of the event loop before leaving. */
  turns: fc.nat(6),
  abruptly: fc.boolean(),
})
type Plan = typeof plan extends fc.Arbitrary<infer T> ? T : never

async function wait(turns: number): Promise<void> {
  for (let i = 0; i < turns; i++) await setImmediate()
}

async function abandonHttp1(port: number, { path, sent, turns, abruptly }: Plan): Promise<void> {
  const socket = connect(port, '127.0.0.1').on('error', () => {})
  await once(socket, 'connect')
  socket.write((head(`POST ${path}`, 'Content-Length: 1000') + BODY).slice(0, sent))
  await wait(turns)
  if (abruptly) socket.resetAndDestroy()
  else socket.destroy()
}

/** Resets some of the streams, and drops the connection under the rest. */
async function abandonHttp2(port: number, plans: Plan[]): Promise<void> {
  const socket = connect(port, '127.0.0.1')
  const session = connectHttp2('http://127.0.0.1', { createConnection: () => socket }).on('error', () => {})
  await once(session, 'remoteSettings')
  await Promise.all(
    plans.map(async ({ path, sent, turns, abruptly }) => {
      const stream = session.request({ ':method': 'POST', ':path': path }).on('error', () => {})
      stream[sent < BODY.length ? 'write' : 'end'](BODY.slice(0, sent))
      await wait(turns + 1)
      if (abruptly) stream.destroy(new Error('gone'))
    }),
  )
  await new Promise((resolve) => session.ping(resolve))
  socket.destroy()
}

async function abandon(port: number, count: number, seed: number): Promise<void> {
  const plans = fc.sample(plan, { numRuns: count, seed, unbiased: true })
  while (plans.length > 0) {
    const http1 = plans.splice(0, 50).map((each) => abandonHttp1(port, each))
    await Promise.all([...http1, abandonHttp2(port, plans.splice(0, 50))])
  }
}

test('10,000 requests abandoned at random points leave the heap and the open handles flat', async () => {
  const child = startScript(new URL('fixtures/leaks.ts', import.meta.url), {}, ['--expose-gc'])
  const [banner, port, probePort] = await child.waitFor(/ports (\d+) (\d+)\n/)
  const measure = async () => JSON.parse((await rawRequest(Number(probePort), 'GET /')).body)
  const { handles } = await measure()
  async function settle() {
    await expect.poll(measure, { interval: 100 }).toMatchObject({ unfinished: 0 })
    await expect.poll(async () => (await measure()).handles, { interval: 100 }).toBeLessThanOrEqual(handles)
    return measure()
  }

  await abandon(Number(port), 3000, 1)
  const warm = await settle()
  await abandon(Number(port), 10_000, 2)
  const after = await settle()
  expect(after.started - warm.started).toBeGreaterThan(7000)
  // A request that was kept would hold several kilobytes; this allows 100 bytes each.
  expect(after.bytes - warm.bytes).toBeLessThan(1_000_000)
  expect(child.output()).toBe(banner)
}, 120_000)
