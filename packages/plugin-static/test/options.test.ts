import { join } from 'node:path'
import { staticFiles } from '@madako/plugin-static'
import { Router } from '@madako/router'
import { expect, test } from 'vitest'
import { folder } from './support.js'

const build = (options) => new Router().use(staticFiles(options)).build()

test.each([
  [{ root: undefined }, 'root is undefined. Give a path'],
  [{ root: '' }, "root is ''"],
  [{ root: 'no-such-folder' }, `${join(process.cwd(), 'no-such-folder')} does not exist. Create it`],
  [{ root: process.execPath }, 'For one file, use file(path).'],
  ...['assets', '/a//b', '/a/../b', '/{org}', '/:org', '/assets/*', '/a%20b', 7].map((prefix) => [
    { prefix },
    'Give a plain, unescaped path',
  ]),
  [{ index: '../index.html' }, 'Give a file name'],
  [{ index: true }, 'Give a file name'],
  [{ cacheControl: 3600 }, 'Give a header value'],
  [{ cacheControl: 'a\r\nb: c' }, 'Give a header value'],
  [{ precompressed: ['br'] }, 'Give true or false.'],
  [{ spa: 'app.html' }, "spa is 'app.html', which is no file in"],
  [{ spa: true }, "such as 'index.html'"],
  [{ maxAge: 60 }, 'staticFiles() has no option "maxAge".'],
])('%j stops start-up', async (options, message) => {
  await expect(build({ root: folder({}), ...options })).rejects.toThrow(message)
})

test.each([undefined, 'public'])('%j in place of options stops start-up', async (options) => {
  await expect(build(options)).rejects.toThrow('staticFiles() takes its options as an object')
})

test('on one route, it stops start-up', async () => {
  const app = new Router()
  app.get('/', () => 'x').use(staticFiles({ root: folder({}) }))
  await expect(app.build()).rejects.toThrow('Add it to a router')
})
