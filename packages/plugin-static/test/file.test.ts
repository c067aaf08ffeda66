import { symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { file } from '@madako/plugin-static'
import { attachment } from '@madako/respond'
import { Router } from '@madako/router'
import { inProcess } from '@madako/test-support'
import { expect, test } from 'vitest'
import { folder, outcome } from './support.js'

async function sending(responder, init?: RequestInit) {
  const app = new Router()
  app.any('/', () => responder)
  return (await inProcess(app))('/', init)
}

test('takes an absolute path, a relative one or a URL, and trusts it', async () => {
  const path = join(folder({ '.cache/a b.css': 'css' }), '.cache/a b.css')
  for (const given of [path, relative('.', path), pathToFileURL(path)]) {
    const response = await sending(file(given))
    expect([response.headers.get('content-type'), await response.text()]).toEqual([
      'text/css; charset=utf-8',
      'css',
    ])
  }
})

test('one responder serves many requests, with conditions and ranges, inside other responders', async () => {
  const root = folder({ a: '0123456789' })
  const download = attachment(file('a', { root, cacheControl: 'private' }), 'digits.txt')
  const { headers } = await sending(download)
  expect(headers.get('content-disposition')).toContain('digits.txt')
  expect(headers.get('cache-control')).toBe('private')
  expect(await outcome(sending(download, { headers: { 'if-none-match': headers.get('etag') } }))).toBe(304)
  expect(await (await sending(download, { headers: { range: 'bytes=-3' } })).text()).toBe('789')
})

test('an error page, or the result of a POST, is always whole', async () => {
  const root = folder({ a: 'whole' })
  const headers = { 'if-none-match': '*', range: 'bytes=0-1' }
  const page = await sending(file('a', { root, status: 404 }), { headers })
  expect([page.status, page.headers.get('etag'), await page.text()]).toEqual([404, null, 'whole'])
  expect(await outcome(sending(file('a', { root }), { method: 'POST', headers }))).toBe('whole')
})

test('a missing file or a folder is a 404 that reveals no path', async () => {
  const root = folder({})
  for (const path of [root, join(root, 'missing'), join(root, 'a\0b')]) {
    expect(await (await sending(file(path))).json()).toEqual({
      status: 404,
      title: 'Not Found',
      detail: 'There is no such file.',
      code: 'file_not_found',
    })
  }
})

test('a name below a root cannot leave it, or reach a dotfile', async () => {
  const root = folder({ 'docs/100%.txt': 'fine', '.env': 'SECRET', '../x': 'SECRET' })
  symlinkSync('../x', join(root, 'link'))
  expect(await outcome(sending(file('docs/100%.txt', { root })))).toBe('fine')
  for (const name of [
    '../x',
    'docs/../../x',
    '..\\x',
    join(root, '../x'),
    '.env',
    'link',
    '',
    'docs',
    'a\0',
  ]) {
    expect(await outcome(sending(file(name, { root }))), name).toBe(404)
  }
})

test.each([
  ['/etc/hostname', { root: undefined }, 'root is undefined'],
  ['a', { root: '' }, "root is ''"],
  ['a', { rooot: 'public' }, 'file() has no option "rooot"'],
  ['a', 'public', 'file() takes its options as an object'],
  ['a', { status: 42 }, '42 is not a response status'],
  ['a', { cacheControl: 60 }, 'cacheControl is 60'],
  [new URL('https://site.example/a'), {}, "The path is 'https://site.example/a'"],
])('file(%j, %j) throws', (path, options, message) => {
  expect(() => file(path, options)).toThrow(message)
})
