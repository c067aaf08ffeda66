import { staticFiles } from '@madako/plugin-static'
import { Router } from '@madako/router'
import { inProcess, listen, rawRequest } from '@madako/test-support'
import { expect, test } from 'vitest'
import { folder, outcome, site } from './support.js'

const files = { 'index.html': 'home', 'docs/index.html': 'docs', 'é #1/index.html': 'odd', 'bare/a.txt': 'a' }

test('a folder is its index file, and is never listed', async () => {
  const { get } = await site({ ...files, 'trap/index.html/a': 'x' })
  expect(await outcome(get('/'))).toBe('home')
  expect(await outcome(get('/docs/'))).toBe('docs')
  for (const path of ['/bare', '/bare/', '/bare/a.txt/', '/trap/']) expect(await outcome(get(path))).toBe(404)
})

test('index names another file, or none', async () => {
  expect(await outcome((await site(files, { index: 'a.txt' })).get('/bare/'))).toBe('a')
  const { get } = await site(files, { index: false })
  expect([await outcome(get('/docs/')), await outcome(get('/docs'))]).toEqual([404, 404])
})

test.each([
  ['/site/docs?a=1&b=%2F', '/site/docs/?a=1&b=%2F'],
  ['/site', '/site/'],
  ['/site/%C3%A9%20%231', '/site/%C3%A9%20%231/'],
])('%s redirects to %s', async (path, location) => {
  const child = new Router().use(staticFiles({ root: folder(files) }))
  const fetch = await inProcess(new Router().nest('/site', child))
  const response = await fetch(path)
  expect([response.status, response.headers.get('location')]).toEqual([307, location])
  expect((await fetch(location)).status).toBe(200)
})

test('no redirect leaves the site', async () => {
  const root = folder({ ...files, 'other.example/index.html': 'x' })
  const { port } = await listen(new Router().use(staticFiles({ root })))
  for (const path of ['//other.example', '/\\other.example', '/%2Fother.example', '/.//other.example']) {
    expect((await rawRequest(port, `GET ${path}`)).status).toBe(404)
  }
  expect((await rawRequest(port, 'GET //other.example/../../docs')).head).toContain('location: /docs/\r\n')
})

test.each([
  ['/v2', '/v2/docs/'],
  ['//other.example', '//other.example/docs/'],
  ['/\\other.example', '/%5Cother.example/docs/'],
])('a redirect below the base path %s stays there', async (basePath, pathname) => {
  const mounted = (req, next) => next(Object.create(req, { basePath: { value: basePath } }))
  const fetch = await inProcess(new Router().use(mounted, staticFiles({ root: folder(files) })))
  const location = new URL((await fetch('/docs')).headers.get('location'), 'http://site.example')
  expect(location).toMatchObject({ host: 'site.example', pathname })
})
