import { csrf, sessions } from '@madako/plugin-session'
import { Router } from '@madako/router'
import { inProcess, recordingLogger } from '@madako/test-support'
import { expect, it } from 'vitest'
import { SECRET, User } from './support.js'

const OTHER = 'https://other.example'
const from = (origin?: string, site?: string) => ({
  ...(origin !== undefined && { origin }),
  ...(site && { 'sec-fetch-site': site }),
})

function appWith(...plugins) {
  const app = new Router().use(...plugins)
  app.route(['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'PURGE'], '/', () => 'ok')
  return app
}

async function statusOf(app, headers, method = 'POST', url = '/') {
  return (await (await inProcess(app))(url, { method, headers })).status
}

it.each([
  [undefined, undefined, 200],
  [undefined, 'same-origin', 200],
  [undefined, 'none', 200],
  [undefined, 'same-site', 403],
  [undefined, 'cross-site', 403],
  [undefined, 'same-origin, cross-site', 403],
  [OTHER, 'same-origin', 200],
  ['http://localhost', 'cross-site', 403],
  ['http://localhost', undefined, 200],
  ['https://localhost', undefined, 200],
  ['http://localhost:8080', undefined, 403],
  ['http://localhost.other.example', undefined, 403],
  ['http://localhost, http://localhost', undefined, 403],
  [OTHER, undefined, 403],
  ['null', undefined, 403],
  ['', undefined, 403],
  ['https://admin.example', 'cross-site', 200],
  ['https://admin.example', undefined, 200],
  ['http://admin.example', 'cross-site', 403],
  ['https://admin.example.other.example', 'cross-site', 403],
  ['capacitor://localhost', 'cross-site', 200],
])('answers Origin: %s, Sec-Fetch-Site: %s with %i', async (origin, site, status) => {
  const app = appWith(csrf({ trustedOrigins: ['https://admin.example', 'capacitor://localhost'] }))
  expect(await statusOf(app, from(origin, site))).toBe(status)
})

it('refuses a plain page of its own host on HTTPS', async () => {
  expect(await statusOf(appWith(csrf()), from('http://shop.example'), 'POST', 'https://shop.example/')).toBe(
    403,
  )
  expect(await statusOf(appWith(csrf()), from('https://shop.example'), 'POST', 'https://shop.example/')).toBe(
    200,
  )
})

it('covers every unsafe method and WebSocket handshakes, and no safe request', async () => {
  const fetch = await inProcess(appWith(csrf()))
  const headers = from(OTHER, 'cross-site')
  for (const method of ['GET', 'HEAD', 'OPTIONS'])
    expect((await fetch('/', { method, headers })).status).toBe(200)
  const refused = [
    ...['POST', 'PUT', 'PATCH', 'DELETE', 'PURGE'].map((method) => ({ method, headers })),
    { headers: { origin: OTHER, upgrade: 'h2c, WebSocket' } },
  ]
  for (const init of refused) {
    expect(await (await fetch('/', init)).json()).toMatchObject({ status: 403, code: 'cross_origin_request' })
  }
})

const login = (options = {}) => sessions({ schema: User, secrets: [SECRET], ...options })
const trustedOrigins = [OTHER]

it.each([
  ['by default', () => [login()], 403],
  ['with csrf: false', () => [login({ csrf: false })], 200],
  ['with its own trusted origins', () => [login({ csrf: { trustedOrigins } })], 200],
  ['with a csrf() after it', () => [login(), csrf({ trustedOrigins })], 200],
  ['with a csrf() before it', () => [csrf({ trustedOrigins }), login()], 200],
  ['with a skip that says so', () => [login({ csrf: { skip: (req) => !req.headers.has('cookie') } })], 200],
  ['with an asynchronous skip', () => [login({ csrf: { skip: async () => false } })], 403],
  ['with an asynchronous skip that says so', () => [login({ csrf: { skip: async () => true } })], 200],
  ['with a skip that gives something else', () => [login({ csrf: { skip: async () => 'no' } })], 403],
])('is part of sessions(): %s', async (_, plugins, status) => {
  expect(await statusOf(appWith(...plugins()), from(OTHER, 'cross-site'))).toBe(status)
})

it('makes a skip that rejects a logged 500', async () => {
  const logger = recordingLogger()
  const app = new Router({ logger }).use(csrf({ skip: () => Promise.reject(new Error('slip')) }))
  app.post('/', () => 'ok')
  expect(await statusOf(app, from(OTHER, 'cross-site'))).toBe(500)
  expect(logger.lines).toMatchObject([{ level: 'error', fields: { err: { message: 'slip' } } }])
})

it.each([csrf, login])('lets one route opt out or trust an origin, and no other (%#)', async (protect) => {
  const app = appWith(protect())
  app.post('/open', () => 'ok').use(csrf.exempt())
  app.put('/open', () => 'ok')
  app.post('/paid', () => 'ok').use(csrf({ trustedOrigins }))
  const hooks = appWith(csrf.exempt())
  hooks.post('/guarded', () => 'ok').use(csrf())
  const fetch = await inProcess(app.nest('/hooks', hooks))
  const send = async (method, path, origin = OTHER) =>
    (await fetch(path, { method, headers: { origin } })).status

  expect([await send('POST', '/open'), await send('PUT', '/open'), await send('POST', '/')]).toEqual([
    200, 403, 403,
  ])
  expect([await send('POST', '/paid'), await send('POST', '/paid', 'https://third.example')]).toEqual([
    200, 403,
  ])
  expect([await send('POST', '/hooks'), await send('POST', '/hooks/guarded')]).toEqual([200, 403])
})
