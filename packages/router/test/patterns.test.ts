import { Router } from '@madako/router'
import { transports } from '@madako/test-support'
import { describe, expect, it } from 'vitest'

function appWith(patterns) {
  const app = new Router()
  for (const pattern of patterns) app.get(pattern, (req) => ({ pattern: req.pattern, params: req.params }))
  return app
}

describe.each(transports)('patterns, $name', ({ start }) => {
  it.each([
    ['/users/{id}', '/users/7', { id: '7' }],
    ['/users/:id', '/users/7?id=8', { id: '7' }],
    ['/users/{user-id}/posts/:post_id', '/users/7/posts/8', { 'user-id': '7', post_id: '8' }],
    ['/files/{name}.{ext}', '/files/archive.tar.gz', { name: 'archive.tar', ext: 'gz' }],
    ['/trips/{from}-to-{to}', '/trips/a-b-to-c-d', { from: 'a-b', to: 'c-d' }],
    ['/v{major}/ping', '/v2/ping', { major: '2' }],
    ['/jobs/{id}:cancel', '/jobs/a:b:cancel', { id: 'a:b' }],
    ['/at/12:30/{zone}', '/at/12%3A30/utc', { zone: 'utc' }],
    ['/a(b)/{x}(c)', '/a(b)/1(c)', { x: '1' }],
    ['/assets/{*path}', '/assets/css/site.css', { path: 'css/site.css' }],
    ['/assets/{*path}', '/assets/css//', { path: 'css//' }],
    ['/users/{id}/', '/users/7/', { id: '7' }],
    ['/café/{x}', '/caf%C3%A9/%F0%9F%90%99', { x: '🐙' }],
    ['/users/{id}', '/users/a%2Fb%3F%23%5C%0A', { id: 'a/b?#\\\n' }],
    ['/users/{id}', '/users/%252F', { id: '%2F' }],
    ['/users/{id}', '/users/a+b;c', { id: 'a+b;c' }],
    ['/users/{id}', `/users/${'x'.repeat(2000)}`, { id: 'x'.repeat(2000) }],
    ['/{a}/{b}/{c}/{d}/{e}/{*f}', '/1/2/3/4/5/6/7', { a: '1', b: '2', c: '3', d: '4', e: '5', f: '6/7' }],
  ])('%s gives its parameters, decoded once (case %#)', async (pattern, path, params) => {
    const fetch = await start(appWith([pattern]))
    expect((await (await fetch(path)).json()).params).toEqual(params)
  })

  it.each([
    ['/users/{id}', '/users/'],
    ['/users/{id}', '/users/7/'],
    ['/users/{id}', '/Users/7'],
    ['/users/{id}/posts', '/users//posts'],
    ['/files/{*rest}', '/files/'],
    ['/files/{*rest}', '/files'],
    ['/{*rest}', '/'],
    ['/files/{name}.{ext}', '/files/.env'],
    ['/files/{name}.{ext}', '/files/name.'],
    ['/jobs/{id}:cancel', '/jobs/7'],
    ['/a/b', '/a%2Fb'],
    ['/a/{x}/', '/a/1'],
  ])('%s does not match %s', async (pattern, path) => {
    const fetch = await start(appWith([pattern]))
    expect((await fetch(path)).status).toBe(404)
  })

  const rivals = ['/f/new', '/f/{name}.json', '/f/{name}.{ext}', '/f/{id}', '/f/{*rest}', '/{*all}']
  it.each([[rivals], [rivals.toReversed()]])(
    'prefers static, then parameter, then wildcard, from %j',
    async (patterns) => {
      const fetch = await start(appWith(patterns))
      const matched = []
      for (const path of ['/f/new', '/f/a.json', '/f/a.txt', '/f/newer', '/f/new/1', '/f/']) {
        matched.push((await (await fetch(path)).json()).pattern)
      }
      expect(matched).toEqual(rivals)
    },
  )

  it.each(['/users/%zz', '/users/%', '/users/%E9', '/users/a%00b', '/nowhere/%zz'])(
    'answers %s with 400',
    async (path) => {
      const response = await (await start(appWith(['/users/{id}'])))(path)
      expect(response.status).toBe(400)
      expect(await response.json()).toMatchObject({ code: 'invalid_path' })
    },
  )
})
