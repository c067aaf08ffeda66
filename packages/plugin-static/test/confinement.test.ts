import { execFileSync } from 'node:child_process'
import { rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { HttpError } from '@madako/core'
import { staticFiles } from '@madako/plugin-static'
import { Router } from '@madako/router'
import { inProcess, listen, rawRequest, recordingLogger } from '@madako/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { folder, outcome, site } from './support.js'

const files = {
  'open.txt': 'open',
  'admin/x': 'SECRET',
  'admin/index.html': 'SECRET',
  'staff/x': 'SECRET',
  '.env': 'SECRET',
  '.git/config': 'SECRET',
  'deep/.env': 'SECRET',
  'deep/.well-known/x': 'SECRET',
  '.well-known/.env': 'SECRET',
  '.well-known/security.txt': 'contact',
  '../x': 'SECRET',
  '../public-old/x': 'SECRET',
}

async function guardedSite() {
  const logger = recordingLogger()
  const app = new Router({ logger })
    .use((req, next) => (req.path.startsWith('/admin/') ? new HttpError(401) : next(req)))
    .use(staticFiles({ root: folder(files) }))
    .nest(
      '/staff',
      new Router().use(() => new HttpError(401)),
    )
  const { port } = await listen(app)
  return { logger, get: (path) => rawRequest(port, `GET ${path}`) }
}

test.each([
  ...['/admin/x', '/admin/', '/%61dmin/x', '/deep/../admin/x', '/./admin/x', '/staff/x', '/st%61ff/x'].map(
    (path) => [path, 401],
  ),
  ...[
    '//admin/x',
    '/admin%2Fx',
    '/admin%5Cx',
    '/admin\\x',
    '/admin%252Fx',
    '/deep/..%2Fadmin/x',
    '//staff/x',
  ].map((path) => [path, 404]),
  ...['/../x', '/%2e%2e/x', '/..%2Fx', '/..%5Cx', '/%252e%252e/x', '/../public-old/x'].map((path) => [
    path,
    404,
  ]),
  ...['/.env', '/%2Eenv', '/.git/config', '/deep/.env', '/deep/.well-known/x', '/.well-known/.env'].map(
    (path) => [path, 404],
  ),
  ['/open.txt%0A', 404],
  ['/open.txt/x', 404],
  ['/open.txt%00', 400],
  ['/open.txt', 200],
  ['/.well-known/security.txt', 200],
])('%s is a %i', async (path, status) => {
  expect((await (await guardedSite()).get(path)).status).toBe(status)
})

test('a name too long for the file system is a plain 404', async () => {
  const { get, logger } = await guardedSite()
  for (const path of [`/${'a'.repeat(5000)}`, '/a'.repeat(5000)]) expect((await get(path)).status).toBe(404)
  expect(logger.lines).toEqual([])
})

test('no spelling reaches a guarded, hidden or outside file', async () => {
  const { get, logger } = await guardedSite()
  const name = fc.constantFrom(
    '',
    '.',
    '..',
    '%2e%2E',
    '%252e',
    'admin',
    '%61dmin',
    'staff',
    'deep',
    '.well-known',
    '.git',
  )
  const slash = fc.constantFrom('/', '/', '/', '\\', '%2F', '%5c', '%252F')
  const steps = fc.array(fc.tuple(name, slash), { maxLength: 4 })
  const property = fc.asyncProperty(
    steps,
    fc.constantFrom('x', '.env', 'config', ''),
    async (parts, last) => {
      expect((await get(`/${parts.flat().join('')}${last}`)).body).not.toContain('SECRET')
    },
  )
  await fc.assert(property, { seed: 1, numRuns: 500 })
  expect(logger.lines).toEqual([])
})

test('a link is followed only to what could be served by its own name', async () => {
  const { root, get } = await site({ ...files, 'v2/a.txt': 'two', 'page/other': '' }, { precompressed: true })
  const links = {
    alias: 'open.txt',
    latest: 'v2',
    out: '../x',
    sibling: '../public-old',
    env: '.env',
    git: '.git',
    loop: 'loop',
    dangling: 'nothing',
    'page/index.html': '../../x',
    'open.txt.gz': '../x',
  }
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, name))
  expect(await outcome(get('/alias'))).toBe('open')
  expect(await outcome(get('/latest/a.txt'))).toBe('two')
  expect(await outcome(get('/open.txt', { 'accept-encoding': 'gzip' }))).toBe('open')
  for (const path of ['/out', '/sibling/x', '/env', '/git/config', '/loop', '/dangling', '/page/', '/page']) {
    expect(await outcome(get(path)), path).toBe(404)
  }
})

test('the root may be a link into a hidden folder, and may be moved while serving', async () => {
  const base = folder({ '.releases/1/index.html': 'one', '.releases/2/index.html': 'two' })
  const root = join(base, 'current')
  symlinkSync('.releases/1', root)
  const fetch = await inProcess(new Router().use(staticFiles({ root, prefix: '/app' })))
  expect([await outcome(fetch('/app/')), await outcome(fetch('/app'))]).toEqual(['one', 307])
  rmSync(root)
  symlinkSync('.releases/2', root)
  expect(await outcome(fetch('/app/'))).toBe('two')
})

test.skipIf(process.platform === 'win32')('a named pipe is no file', async () => {
  const { root, get } = await site({})
  execFileSync('mkfifo', [join(root, 'pipe')])
  expect(await outcome(get('/pipe'))).toBe(404)
})
