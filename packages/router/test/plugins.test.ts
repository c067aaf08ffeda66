import { HttpError, key, withDescription } from '@madako/core'
import { testClient } from '@madako/fetch'
import { Router } from '@madako/router'
import { inProcess, recordingLogger } from '@madako/test-support'
import { expect, it, vi } from 'vitest'
import { z } from 'zod'

const plugin = (setup) => ({ name: 'test', setup })

it("puts a plugin's middleware where the plugin was added, however slow its setup", async () => {
  const order = []
  const step = (name) => (req, next) => {
    order.push(name)
    return next(req)
  }
  const slow = plugin(async (host) => {
    await new Promise((resolve) => setTimeout(resolve, 5))
    host.use(
      step('plugin'),
      plugin((inner) => inner.use(step('inner plugin'))),
    )
  })
  await (await inProcess(new Router().use(step('before'), slow, step('after'))))('/')
  expect(order).toEqual(['before', 'plugin', 'inner plugin', 'after'])
})

it('sets a plugin up once, when the app is built, though its router is mounted twice and served twice', async () => {
  const places = []
  const Version = key('version')
  const child = new Router().use(
    plugin((host) => {
      places.push(host.location)
      host.state(Version, 3)
      host.route('GET', '/version', (req) => req.state(Version))
    }),
  )
  const app = new Router().nest('/a', child).nest('/b', child)
  expect(places).toEqual([])
  await inProcess(app)
  expect(await (await (await inProcess(app))('/b/version')).json()).toBe(3)
  expect(places).toEqual(['router /a'])
})

it('refuses routes from a plugin on one route, and changes after setup', async () => {
  const setup = vi.fn()
  const app = new Router().use(plugin(setup))
  app.get('/x', () => 1).use(plugin((host) => host.route('GET', '/y', () => 1)))
  await expect(app.build()).rejects.toThrow(/GET \/x: plugin "test" failed to start.\n.*not to one route/)
  expect(() => setup.mock.lastCall[0].use((req, next) => next(req))).toThrow('can no longer change')
})

it("gives a plugin's fallback the unmatched path below its prefix, behind the middleware", async () => {
  const files = plugin((host) =>
    host.fallback((req, next, rest) => (rest.endsWith('.txt') ? rest : next(req))),
  )
  const closed = new Router().use(() => new HttpError(401))
  const child = new Router().use(files).nest('/closed', closed).nest('/open', new Router())
  child.get('/route.txt', () => 'route')
  const fetch = await inProcess(new Router().nest('/{org}/files', child).fallback(() => 'fallback'))
  const bodies = []
  for (const path of [
    '/a/files/route.txt',
    '/a%2Fb/files/x/y.txt',
    '/a/files/open/y.txt',
    '/a/files/y',
    '/y.txt',
  ]) {
    bodies.push(await (await fetch(path)).text())
  }
  expect(bodies).toEqual(['route', '/x/y.txt', '/open/y.txt', 'fallback', 'fallback'])
  expect((await fetch('/a/files/closed/y.txt')).status).toBe(401)
})

it('gives the route table as data, to onReady and from routes()', async () => {
  const limited = withDescription((req, next) => next(req), {
    rejections: [{ status: 429, code: 'slow_down' }],
  })
  const schema = z.string()
  const child = new Router().use(limited)
  child
    .route(['GET', 'POST'], '/:id', () => 'x')
    .describe({ summary: 'One' })
    .describe({ tags: ['a'] })
    .returns(schema)
  const onReady = vi.fn()
  const app = new Router().nest('/{org}', child).use(
    plugin((host) => {
      host.route('GET', '/health', () => 'ok').describe({ hidden: true })
      host.onReady(onReady)
    }),
  )
  const row = {
    pattern: '/{org}/{id}',
    params: ['org', 'id'],
    description: { rejections: [{ status: 429, code: 'slow_down' }] },
    docs: { summary: 'One', tags: ['a'] },
    responses: [{ status: 200, schema }],
  }
  expect(app.routes()).toEqual([
    { method: 'GET', ...row },
    { method: 'POST', ...row },
  ])
  await app.build()
  const [seen] = onReady.mock.lastCall
  expect(seen.map(({ pattern }) => pattern)).toEqual(['/{org}/{id}', '/{org}/{id}', '/health'])
  expect(app.routes()).toEqual(seen)
})

it('runs close hooks once, in reverse order, after the last user, and past one that throws', async () => {
  const logger = recordingLogger()
  const closed = []
  const app = new Router({ logger })
    .onClose(() => closed.push('first'))
    .use(plugin((host) => host.onClose(() => Promise.reject(new Error('stuck')))))
    .merge(new Router().onClose(async () => closed.push('last')))
  const [one, two] = [await testClient(app), await testClient(app)]
  await one.close()
  await one.close()
  expect(closed).toEqual([])
  await Promise.all([two.close(), two.close()])
  expect(closed).toEqual(['last', 'first'])
  expect(logger.lines).toMatchObject([{ fields: { err: { message: 'stuck' } } }])
})

it('closes what was opened when onReady stops start-up', async () => {
  const onClose = vi.fn()
  const app = new Router().use(
    plugin((host) => {
      host.onClose(onClose)
      host.onReady(() => Promise.reject(new Error('Not today.')))
    }),
  )
  await expect(app.build()).rejects.toThrow('Not today.')
  expect(onClose).toHaveBeenCalledOnce()
})
