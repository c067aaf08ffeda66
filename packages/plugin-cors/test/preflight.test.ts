import { guard, HttpError } from '@madako/core'
import { type CorsOptions, cors } from '@madako/plugin-cors'
import { rateLimit } from '@madako/plugin-ratelimit'
import { Router } from '@madako/router'
import { transports } from '@madako/test-support'
import { describe, expect, it } from 'vitest'

const APP = 'https://app.example'
const ALLOW = 'access-control-allow-origin'

function asking(method: string, more: Record<string, string> = {}): RequestInit {
  return { method: 'OPTIONS', headers: { origin: APP, 'access-control-request-method': method, ...more } }
}

function appWith(options?: CorsOptions): Router {
  const app = new Router().use(cors(options))
  app.patch('/task', () => 'patched')
  return app
}

const signedIn = guard(() => {
  throw new HttpError(401)
})

describe.each(transports)('preflights, $name', ({ start }) => {
  it("allow the route's method and the requested headers without configuration", async () => {
    const requested = { 'access-control-request-headers': 'authorization,content-type' }
    const response = await (await start(appWith()))('/task', asking('PATCH', requested))
    expect(response.status).toBe(204)
    expect([...response.headers].filter(([name]) => /^(access|vary)/.test(name))).toEqual([
      ['access-control-allow-headers', 'authorization,content-type'],
      ['access-control-allow-methods', 'PATCH'],
      [ALLOW, '*'],
      ['vary', 'Origin, Access-Control-Request-Method, Access-Control-Request-Headers'],
    ])
  })

  it('state the configured lists in place of what was asked', async () => {
    const options = { origin: APP, credentials: true, methods: ['get', 'PUT'], allowHeaders: [], maxAge: 0 }
    const init = asking('PATCH', { 'access-control-request-headers': 'x-other' })
    const { headers } = await (await start(appWith(options)))('/task', init)
    expect([...headers].filter(([name]) => name.startsWith('access'))).toEqual([
      ['access-control-allow-credentials', 'true'],
      ['access-control-allow-methods', 'GET, PUT'],
      [ALLOW, APP],
      ['access-control-max-age', '0'],
    ])
  })

  it('of a refused origin get a 403 that says why, and no grant', async () => {
    const response = await (await start(appWith({ origin: 'https://other.example' })))(
      '/task',
      asking('PATCH'),
    )
    expect(await response.json()).toMatchObject({ status: 403, code: 'origin_not_allowed' })
    expect(response.headers.get(ALLOW)).toBeNull()
    expect(response.headers.get('vary')).toContain('Origin')
  })

  it.each(['app', 'group', 'route'])('pass a guard when cors() is ahead of it on the %s', async (place) => {
    const group = new Router()
    const app = new Router().nest('/api', group)
    const route = group.delete('/task', () => 'gone')
    const owner = place === 'app' ? app : place === 'group' ? group : route
    owner.use(cors({ origin: APP }), signedIn)
    const fetch = await start(app)
    const preflight = await fetch('/api/task', asking('DELETE'))
    expect([preflight.status, preflight.headers.get(ALLOW)]).toEqual([204, APP])
    const actual = await fetch('/api/task', { method: 'DELETE', headers: { origin: APP } })
    expect([actual.status, actual.headers.get(ALLOW)]).toEqual([401, APP])
  })

  it("do not use up a route's rate limit", async () => {
    const app = new Router()
    app.put('/', () => 'ok').use(cors(), rateLimit({ limit: 1, windowMs: 3_600_000 }))
    const fetch = await start(app)
    for (let i = 0; i < 3; i++) expect((await fetch('/', asking('PUT'))).status).toBe(204)
    expect((await fetch('/', { method: 'PUT' })).status).toBe(200)
    expect((await fetch('/', asking('PUT'))).status).toBe(204)
  })

  it('do not open another method of a path that has cors() on one route', async () => {
    const app = new Router()
    app.get('/task', () => 'ok').use(cors())
    app.delete('/task', () => 'gone')
    const fetch = await start(app)
    expect((await fetch('/task', asking('GET'))).headers.get(ALLOW)).toBe('*')
    expect((await fetch('/task', asking('DELETE'))).headers.get(ALLOW)).toBeNull()
  })

  it('pass for a missing path, so that the page can read the 404', async () => {
    const response = await (await start(appWith()))('/missing', asking('PUT'))
    expect([response.status, response.headers.get('access-control-allow-methods')]).toEqual([204, 'PUT'])
  })

  it.each<Record<string, string>>([{}, { origin: APP }, { 'access-control-request-method': 'PATCH' }])(
    'leave an OPTIONS request with only %j to the router',
    async (headers) => {
      const app = appWith()
      app.options('/own', () => 'own answer')
      const fetch = await start(app)
      expect(await (await fetch('/own', { method: 'OPTIONS', headers })).text()).toBe('own answer')
      const automatic = await fetch('/task', { method: 'OPTIONS', headers })
      expect(automatic.headers.get('allow')).toBe('OPTIONS, PATCH')
      expect(automatic.headers.get('access-control-allow-methods')).toBeNull()
      expect((await fetch('/missing', { method: 'OPTIONS', headers })).status).toBe(404)
    },
  )

  it('follow the nearest cors(), be it stricter or looser, as responses do', async () => {
    const admin = new Router().use(cors({ origin: 'https://admin.example' }))
    admin.put('/users', () => 'ok')
    admin.put('/open', () => 'ok').use(cors())
    const fetch = await start(appWith({ origin: APP }).nest('/admin', admin))
    for (const init of [asking('PUT'), { method: 'PUT', headers: { origin: APP } }]) {
      expect((await fetch('/task', init)).headers.get(ALLOW)).toBe(APP)
      expect((await fetch('/admin/users', init)).headers.get(ALLOW)).toBeNull()
      expect((await fetch('/admin/open', init)).headers.get(ALLOW)).toBe('*')
    }
  })

  it('ask an origin function once, under two cors() layers', async () => {
    const asked: string[] = []
    const app = new Router().use(cors())
    app.get('/', () => 'ok').use(cors({ origin: async (origin) => asked.push(origin) > 0 }))
    const response = await (await start(app))('/', { headers: { origin: APP } })
    expect([response.headers.get(ALLOW), response.headers.get('vary')]).toEqual([APP, 'Origin'])
    expect(asked).toEqual([APP])
  })
})
