import { randomUUID } from 'node:crypto'
import { freePort, startScript } from '@madako/test-support'
import { chromiumPath, launchBrowser } from '@madako/test-support/browser'
import { redisServer } from '@madako/test-support/redis'
import { describe, expect, onTestFinished, test } from 'vitest'
import { client, hubOn, range, useRedis } from './support.js'

describe.skipIf(!redisServer || !chromiumPath)("Chromium's EventSource", () => {
  const redis = useRedis()

  test('resumes on another instance when its server is killed', { timeout: 120_000 }, async () => {
    const env = { REDIS_URL: redis.url, PREFIX: `${randomUUID()}:`, PORT: String(await freePort()) }
    const hub = hubOn(client(redis.port), { prefix: env.PREFIX, history: 100 })
    const publish = (from: number, to: number) =>
      Promise.all(range(from, to).map((n) => hub.publish('news', n)))
    async function startInstance() {
      const instance = startScript(new URL('./fixtures/instance.ts', import.meta.url), env)
      await instance.waitFor(/Listening/)
      return instance
    }
    let instance = await startInstance()
    async function replaceInstance(meanwhile: () => Promise<unknown>) {
      await instance.stop()
      await meanwhile()
      instance = await startInstance()
    }
    const browser = await launchBrowser()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    await page.goto(`http://127.0.0.1:${env.PORT}/`)
    await page.waitForFunction('source.readyState === EventSource.OPEN')
    const log = () => expect.poll(() => page.evaluate('log'), { timeout: 30_000 })

    // Before its first event.
    await replaceInstance(() => publish(1, 10))
    await log().toEqual(range(1, 10))

    // In the middle of a burst.
    await publish(11, 50)
    await replaceInstance(() => publish(51, 90))
    await publish(91, 100)
    await log().toEqual(range(1, 100))

    // For longer than the history reaches: it is told once, and goes on.
    await replaceInstance(() => publish(101, 300))
    await log().toEqual([...range(1, 100), { reason: 'expired' }])
    await replaceInstance(() => publish(301, 301))
    await log().toEqual([...range(1, 100), { reason: 'expired' }, 301])
  })
})
