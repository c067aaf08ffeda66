import { utimesSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { compress } from '@madako/plugin-compress'
import { staticFiles } from '@madako/plugin-static'
import { Router } from '@madako/router'
import { inProcess } from '@madako/test-support'
import { expect, test } from 'vitest'
import { counting, folder, outcome, site } from './support.js'

const files = {
  'a.js': 'plain',
  'a.js.br': 'br',
  'a.js.zst': 'zstd',
  'a.js.gz': 'gzip',
  'b.js': 'plain',
  'b.js.gz': 'gzip',
}
const GZIP = { 'accept-encoding': 'gzip' }

test.each([
  ['/a.js', 'gzip, deflate, br, zstd', 'br'],
  ['/a.js', 'gzip, zstd', 'zstd'],
  ['/a.js', 'br;q=0.5, gzip', 'gzip'],
  ['/a.js', 'x-gzip', 'gzip'],
  ['/a.js', 'br;q=0.5, identity', null],
  ['/a.js', '', null],
  ['/b.js', 'br, gzip', 'gzip'],
  ['/b.js', 'br', null],
])('%s for %j is precompressed as %s', async (path, accept, coding) => {
  const response = await (await site(files, { precompressed: true })).get(path, { 'accept-encoding': accept })
  expect(await response.text()).toBe(coding ?? 'plain')
  expect(response.headers.get('content-encoding')).toBe(coding)
  expect(response.headers.get('content-type')).toBe('text/javascript; charset=utf-8')
  expect(response.headers.get('vary')).toBe('Accept-Encoding')
})

test('each coding has a tag of its own', async () => {
  const { get } = await site({ a: 'same', 'a.gz': 'same' }, { precompressed: true })
  const etag = (await get('/a', GZIP)).headers.get('etag')
  const again = await get('/a', { ...GZIP, 'if-none-match': etag })
  expect([again.status, again.headers.get('vary')]).toEqual([304, 'Accept-Encoding'])
  expect((await get('/a', { 'if-none-match': etag })).status).toBe(200)
})

test('a copy is not used unasked, for a range, when stale, or without its original', async () => {
  expect(await outcome((await site(files)).get('/a.js', GZIP))).toBe('plain')
  const { root, get } = await site({ ...files, 'c.js.gz': 'gzip' }, { precompressed: true })
  expect(await (await get('/a.js', { ...GZIP, range: 'bytes=0-1' })).text()).toBe('pl')
  utimesSync(join(root, 'a.js.gz'), 1000, 1000)
  expect(await outcome(get('/a.js', GZIP))).toBe('plain')
  expect(await outcome(get('/c.js', GZIP))).toBe(404)
})

test.each([5000, 300_000])('behind compress(), a file of %i bytes revalidates and resumes', async (size) => {
  const content = counting(size)
  const fetch = await inProcess(
    new Router().use(compress(), staticFiles({ root: folder({ 'a.txt': content }) })),
  )
  const get = (headers, method = 'GET') => fetch('/a.txt', { method, headers: { ...GZIP, ...headers } })
  const first = await get({})
  const etag = first.headers.get('etag')
  expect(gunzipSync(await first.arrayBuffer()).toString() === content).toBe(true)
  expect([...(await get({}, 'HEAD')).headers]).toEqual([...first.headers])

  const again = await get({ 'if-none-match': etag })
  expect([again.status, again.headers.get('etag'), again.headers.get('vary')]).toEqual([
    304,
    etag,
    'Accept-Encoding',
  ])
  expect(await (await get({ range: 'bytes=0-2999' })).text()).toBe(content.slice(0, 3000))
  // Plain bytes must not be joined to the compressed ones that this client holds.
  expect((await get({ range: 'bytes=100-', 'if-range': etag })).status).toBe(200)
})
