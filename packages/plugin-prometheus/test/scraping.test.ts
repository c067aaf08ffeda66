import { guard, HttpError } from '@madako/core'
import { metrics } from '@madako/plugin-prometheus'
import { Router } from '@madako/router'
import { findProgram, inProcess } from '@madako/test-support'
import { Counter, Histogram, Registry, register } from 'prom-client'
import { afterEach, expect, it } from 'vitest'
import { lint, measuredApp, samples } from './support.js'

const promtool = findProgram('promtool')

afterEach(() => register.clear())

it.skipIf(!promtool)('writes what promtool accepts, even for an odd pattern', async () => {
  const { app } = measuredApp()
  app.get('/say/"é"/{word}', () => 'ok')
  const fetch = await inProcess(app)
  for (const path of ['/say/"é"/a', '/missing']) await fetch(path)
  const text = await (await fetch('/metrics')).text()
  expect(text).toContain('route="/say/\\"é\\"/{word}"')
  lint(promtool, text)
  expect(() => lint(promtool, text.replaceAll('\\"', '"'))).toThrow()
})

it("serves the app's own metrics from the global registry, which several apps can share", async () => {
  new Counter({ name: 'signups_total', help: 'Sign-ups.' }).inc()
  await (await inProcess(new Router().use(metrics())))('/missing')
  const response = await (await inProcess(new Router().use(metrics())))('/metrics')
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'text/plain; version=0.0.4; charset=utf-8',
    'cache-control': 'no-store',
  })
  const text = await response.text()
  expect(samples(text, 'signups_total')).toEqual(['1'])
  expect(samples(text, 'http_request_duration_seconds_count')).toHaveLength(1)
})

it("guards the scrape's route alone", async () => {
  const token = guard((req) => req.headers.get('authorization') === 'Bearer right' || new HttpError(401))
  const { app } = measuredApp({ path: '/stats', use: [token] })
  app.get('/', () => 'ok')
  const fetch = await inProcess(app)
  const headers = { authorization: 'Bearer right' }
  const responses = [await fetch('/'), await fetch('/stats'), await fetch('/stats', { headers })]
  expect(responses.map(({ status }) => status)).toEqual([200, 401, 200])
})

it('can be scraped on another app', async () => {
  const measured = metrics({ path: false })
  const internal = new Router()
  internal.get('/metrics', measured.scrape)
  expect((await (await inProcess(new Router().use(measured)))('/metrics')).status).toBe(404)
  expect(await (await (await inProcess(internal))('/metrics')).text()).toContain('status="404"')
})

function taken() {
  const registry = new Registry()
  new Histogram({ name: 'http_request_duration_seconds', help: 'Mine.', registers: [registry] })
  return registry
}

it.each([
  [{ paht: '/m' }, 'no option "paht"'],
  [{ path: 'metrics' }, 'Start it with a slash'],
  [{ registry: {} }, 'new Registry()'],
  [{ use: () => {} }, 'a list of middleware'],
  [{ path: false, use: [] }, 'no route for use to guard'],
  [{ bucketSeconds: [1, 1] }, 'that rise'],
  [{ bucketSeconds: [] }, 'that rise'],
  [{ bucketSeconds: [1, Number.POSITIVE_INFINITY] }, 'that rise'],
  [{ registry: taken() }, 'from other code'],
])('stops start-up for a bad option (%#)', async (options, message) => {
  await expect(new Router().use(metrics(options)).build()).rejects.toThrow(message)
})

it('refuses two sets of buckets in one registry', async () => {
  const app = new Router().use(metrics(), metrics({ path: false, bucketSeconds: [1] }))
  await expect(app.build()).rejects.toThrow('with other buckets')
})
