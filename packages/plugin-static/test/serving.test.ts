import { pathToFileURL } from 'node:url'
import { staticFiles } from '@madako/plugin-static'
import { Router } from '@madako/router'
import { inProcess, transports } from '@madako/test-support'
import { describe, expect, test } from 'vitest'
import { counting, folder, outcome, site } from './support.js'

describe.each(transports)('$name', ({ start }) => {
  test.each([0, 10, 65_536, 65_537, 300_000])(
    'a file of %i bytes arrives whole, and HEAD agrees',
    async (size) => {
      const content = counting(size)
      const fetch = await start(new Router().use(staticFiles({ root: folder({ 'a.txt': content }) })))
      const [get, head] = [await fetch('/a.txt?v=1'), await fetch('/a.txt', { method: 'HEAD' })]
      expect((await get.text()) === content).toBe(true)
      expect(get.headers.get('content-length')).toBe(String(size))
      expect(await head.text()).toBe('')
      for (const name of ['content-length', 'content-type', 'etag', 'last-modified', 'accept-ranges']) {
        expect(head.headers.get(name)).toBe(get.headers.get(name) ?? 'missing')
      }
    },
  )
})

test.each([
  ['a.html', 'text/html; charset=utf-8'],
  ['a.CSS', 'text/css; charset=utf-8'],
  ['a.mjs', 'text/javascript; charset=utf-8'],
  ['a.json', 'application/json; charset=utf-8'],
  ['a.svg', 'image/svg+xml'],
  ['a.wasm', 'application/wasm'],
  ['a.mp4', 'video/mp4'],
  ['a.tar.gz', 'application/gzip'],
  ['a.unheard-of', 'application/octet-stream'],
  ['html', 'application/octet-stream'],
])('%s is %s', async (name, type) => {
  const { headers } = await (await site({ [name]: 'x' })).get(`/${name}`)
  expect(headers.get('content-type')).toBe(type)
  expect(headers.get('x-content-type-options')).toBe('nosniff')
  expect(headers.get('content-encoding')).toBeNull()
})

test.each(['résumé 🐙.txt', '100%.txt', '%41.txt', '%2F.txt', 'a#b?c.txt', 'a+b.txt', 'a..b'])(
  'the name %j is decoded once',
  async (name) => {
    const { get } = await site({ [name]: 'right', 'A.txt': 'wrong' })
    expect(await outcome(get(`/${encodeURIComponent(name)}`))).toBe('right')
  },
)

test('routes come first, and a miss goes on to the next folder and the fallback', async () => {
  const app = new Router()
    .use(staticFiles({ root: folder({ a: 'file', b: 'first' }) }))
    .use(staticFiles({ root: pathToFileURL(folder({ b: 'second', c: 'second' })) }))
    .fallback(() => 'fallback')
  app.get('/a', () => 'route')
  const fetch = await inProcess(app)
  const outcomes = await Promise.all(['/a', '/b', '/c', '/d'].map((path) => outcome(fetch(path))))
  expect(outcomes).toEqual(['route', 'first', 'second', 'fallback'])
})

test.each(['/assets', '/assets/'])('the prefix %s is whole segments, below the router', async (prefix) => {
  const child = new Router().use(staticFiles({ root: folder({ a: 'file' }), prefix }))
  const fetch = await inProcess(new Router().nest('/orgs/{org}', child))
  expect(await outcome(fetch('/orgs/reef/assets/a'))).toBe('file')
  for (const path of ['/orgs/reef/assetsa', '/orgs/reef/a', '/assets/a']) {
    expect(await outcome(fetch(path))).toBe(404)
  }
})

test('a file takes only GET and HEAD', async () => {
  const { fetch } = await site({ a: 'x' })
  for (const [method, status] of Object.entries({ POST: 405, OPTIONS: 204 })) {
    const response = await fetch('/a', { method })
    expect([response.status, response.headers.get('allow')]).toEqual([status, 'GET, HEAD, OPTIONS'])
  }
  expect(await outcome(fetch('/missing', { method: 'POST' }))).toBe(404)
})

test('cacheControl is a header, or a function of the name', async () => {
  const files = { 'index.html': 'x', 'assets/a.js': 'x' }
  const header = async (cacheControl, path) =>
    (await (await site(files, { cacheControl })).get(path)).headers.get('cache-control')
  const byName = (name) => (name.startsWith('assets/') ? 'max-age=9, immutable' : undefined)
  expect(await header(undefined, '/')).toBe('no-cache')
  expect(await header('max-age=60', '/')).toBe('max-age=60')
  expect(await header(byName, '/assets/a.js')).toBe('max-age=9, immutable')
  expect(await header(byName, '/')).toBe('no-cache')
})
