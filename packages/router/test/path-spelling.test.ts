import { HttpError } from '@madako/core'
import { Router } from '@madako/router'
import { listen, rawRequest } from '@madako/test-support'
import { describe, expect, it } from 'vitest'

const deny = () => new HttpError(401)

function guardedByScope() {
  const admin = new Router().use(deny)
  admin.get('/x', () => 'secret')
  return new Router().nest('/admin', admin)
}

function guardedByPath() {
  const app = new Router().use((req, next) => (req.path.startsWith('/admin/') ? deny() : next(req)))
  app.get('/admin/x', () => 'secret')
  return app
}

describe.each([guardedByScope, guardedByPath])('%o', (createApp) => {
  it.each([
    ['/admin/x', 401],
    ['/%61dmin/x', 401],
    ['/a/../admin/x', 401],
    ['/a/%2e%2E/admin/./x', 401],
    ['/../../admin/x', 401],
    ['http://localhost/admin/x', 401],
    ['HTTP://other.example/a/../%61dmin/x?y', 401],
    ['//admin/x', 404],
    ['/admin%2Fx', 404],
    ['/admin\\x', 404],
    ['/%2561dmin/x', 404],
    ['/admin;a/x', 404],
    ['/admin/x#y', 400],
    ['*', 400],
  ])('never runs the handler without its guard for %s', async (target, status) => {
    const { port } = await listen(createApp())
    expect((await rawRequest(port, `GET ${target}`)).status).toBe(status)
  })
})

it.each([
  ['/caf%c3%a9/%40me?q=%41', '/café/@me'],
  ['/a%2fb/100%25/%3f%23/%0d%0a', '/a%2Fb/100%25/%3F%23/%0D%0A'],
  ['/a\\b', '/a%5Cb'],
  ['/a/b/..', '/a/'],
])('keeps %s as the url, and spells its path %s', async (url, path) => {
  const { port } = await listen(new Router().fallback((req) => ({ url: req.url, path: req.path })))
  expect(JSON.parse((await rawRequest(port, `GET ${url}`)).body)).toEqual({ url, path })
})
