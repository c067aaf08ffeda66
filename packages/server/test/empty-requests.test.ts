import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { finished } from 'node:stream/promises'
import { Router } from '@madako/router'
import { deferred, exchangeRaw, listen } from '@madako/test-support'
import { expect, test } from 'vitest'
import { head } from './support.js'

async function afterResponse(start, engine?) {
  const outcome = deferred()
  const { url } = await listen(
    new Router().fallback((req) => void outcome.resolve(start(req))),
    { engine },
  )
  await fetch(url)
  return outcome.promise
}

const ended = (req) => new Promise((resolve) => req.onEnd(() => setImmediate(resolve)))

test('a request without a body reads as empty after its response too', async () => {
  expect(await afterResponse((req) => ended(req).then(() => req.text()))).toBe('')
  expect(await afterResponse((req) => ended(req).then(() => text(req.stream())))).toBe('')
})

test.each(['end', 'close'])("code that watches Node's request still hears of its %s", async (event) => {
  expect(await afterResponse((req) => once(req.native.request, event), 'node')).toEqual([])
})

test.each([true, false])(
  "finished() settles after the response, with Node's request taken before it: %s",
  async (early) => {
    const settled = deferred()
    const app = new Router().fallback((req) => {
      const native = early ? req.native : undefined
      req.onEnd(() => setImmediate(() => settled.resolve(finished((native ?? req.native).request))))
    })
    await fetch((await listen(app, { engine: 'node' })).url)
    await expect(settled.promise).resolves.toBeUndefined()
  },
)

test('so it does after a body that was read in one step', async () => {
  const settled = deferred()
  const app = new Router().fallback(async (req) => {
    await req.text()
    req.onEnd(() => setImmediate(() => settled.resolve(finished(req.native.request))))
  })
  await exchangeRaw(
    (await listen(app, { engine: 'node' })).port,
    `${head('POST /', 'Content-Length: 2')}hi${head('GET /', 'Connection: close')}`,
  )
  await expect(settled.promise).resolves.toBeUndefined()
})
