import { Router } from '@madako/router'
import { listen, rawRequest, transports } from '@madako/test-support'
import { describe, expect, it } from 'vitest'

const preflight = (method) => ({
  method: 'OPTIONS',
  headers: { origin: 'https://app.example', 'access-control-request-method': method },
})

const mark = (name) => async (req, next) => {
  const response = await next(req)
  response.headers.append('x-ran', name)
  return response
}

describe.each(transports)('methods, $name', ({ start }) => {
  it('sends each method on a path to its own handler', async () => {
    const app = new Router()
    const names = ['get', 'post', 'put', 'patch', 'delete', 'options']
    for (const name of names) app[name]('/x', () => name)
    app.route(['purge', 'REPORT'], '/x', { method: (req) => req.method }, ({ method }) =>
      method.toLowerCase(),
    )
    const fetch = await start(app)
    for (const name of [...names, 'purge', 'report']) {
      expect(await (await fetch('/x', { method: name.toUpperCase() })).text()).toBe(name)
    }
  })

  it('answers a wrong method with 405, and OPTIONS with 204, listing every pattern that fits', async () => {
    const app = new Router()
    app.get('/users/{id}', () => 'user')
    app.post('/users/new', () => 'made')
    const fetch = await start(app)
    const wrong = await fetch('/users/7', { method: 'DELETE' })
    expect([wrong.status, wrong.headers.get('allow')]).toEqual([405, 'GET, HEAD, OPTIONS'])
    expect(await wrong.json()).toMatchObject({ code: 'method_not_allowed' })
    const options = await fetch('/users/new', { method: 'OPTIONS' })
    expect([options.status, options.headers.get('allow')]).toEqual([204, 'GET, HEAD, OPTIONS, POST'])
    expect((await fetch('/other', { method: 'OPTIONS' })).status).toBe(404)
  })

  it("answers HEAD with GET's headers and length, unless HEAD has a route", async () => {
    const app = new Router()
    app.get('/a', () => 'héllo')
    app.get('/b', () => 'get')
    app.head('/b', () => new Response(null, { headers: { 'content-length': '99' } }))
    const fetch = await start(app)
    const response = await fetch('/a', { method: 'HEAD' })
    expect(response.headers.get('content-length')).toBe('6')
    expect(response.headers.get('content-type')).toBe('text/plain; charset=utf-8')
    expect(await response.text()).toBe('')
    expect((await fetch('/b', { method: 'HEAD' })).headers.get('content-length')).toBe('99')
  })

  it('ranks an any() route by its pattern, and below a named method of the same shape', async () => {
    const app = new Router()
    app.any('/u/me', () => 'any me')
    app.any('/u/{id}', () => 'any id')
    app.get('/u/{id}', () => 'get id')
    const fetch = await start(app)
    expect(await (await fetch('/u/me')).text()).toBe('any me')
    expect(await (await fetch('/u/7')).text()).toBe('get id')
    expect(await (await fetch('/u/7', { method: 'PUT' })).text()).toBe('any id')
  })

  it('runs a preflight through the middleware of the route it asks about, but not its handler', async () => {
    const app = new Router().use(mark('app'))
    app.get('/x', () => 'got').use(mark('get'))
    app.put('/x', () => 'put').use(mark('put'))
    app.any('/{*rest}', () => 'proxied')
    const fetch = await start(app)
    const response = await fetch('/x', preflight('PUT'))
    expect([response.status, response.headers.get('x-ran')]).toEqual([204, 'put, app'])
    expect(await (await fetch('/y', preflight('PUT'))).text()).toBe('proxied')
  })

  it('runs a 405 through only the routers that enclose all routes of the path', async () => {
    const reads = new Router().use(mark('reads'))
    reads.get('/shared', () => 1)
    reads.get('/own', () => 1).use(mark('route'))
    const writes = new Router().use(mark('writes'))
    writes.put('/shared', () => 1)
    const fetch = await start(new Router().use(mark('app')).merge(reads).merge(writes))
    expect((await fetch('/shared', { method: 'POST' })).headers.get('x-ran')).toBe('app')
    expect((await fetch('/own', { method: 'POST' })).headers.get('x-ran')).toBe('reads, app')
  })
})

it('puts no body on the wire for HEAD, and answers OPTIONS *', async () => {
  const app = new Router()
  app.get('/', () => 'hello')
  const { port } = await listen(app)
  expect(await rawRequest(port, 'HEAD /')).toMatchObject({ status: 200, body: '' })
  expect((await rawRequest(port, 'OPTIONS *')).status).toBe(204)
})
