import { HttpError } from '@madako/core'
import { compress } from '@madako/plugin-compress'
import { staticFiles } from '@madako/plugin-static'
import { Router } from '@madako/router'
import { inProcess, listen } from '@madako/test-support'
import { chromiumPath, launchBrowser } from '@madako/test-support/browser'
import { expect, onTestFinished, test } from 'vitest'
import { folder, outcome, site } from './support.js'

const PAGE = { accept: 'text/html,application/xhtml+xml,*/*;q=0.8' }
const files = { 'index.html': 'shell', 'app.js': 'script', 'img/a.png': 'image' }
const options = { spa: 'index.html', cacheControl: 'max-age=3600' }

test.each([
  ['/tasks/7', PAGE, 'shell'],
  ['/tasks/', PAGE, 'shell'],
  ['/img', PAGE, 'shell'],
  ['/users/jane.doe', PAGE, 'shell'],
  ['/users/jane@site.example.com', PAGE, 'shell'],
  ['/search/a%2Fb', PAGE, 'shell'],
  ['/app.js', PAGE, 'script'],
  ['/missing.js', PAGE, 404],
  ['/report.pdf', PAGE, 404],
  ['/.env', PAGE, 404],
  ['/.well-known/change-password', PAGE, 404],
  ['/tasks/7', {}, 404],
  ['/tasks/7', { accept: '*/*' }, 404],
  ['/tasks/7', { accept: 'application/json, text/html;q=0' }, 404],
])('%s with %j gives %j', async (path, headers, expected) => {
  expect(await outcome((await site(files, options)).get(path, headers))).toBe(expected)
})

test('a form post gets no page', async () => {
  const { fetch } = await site(files, options)
  expect(await outcome(fetch('/tasks', { method: 'POST', headers: PAGE }))).toBe(404)
})

test('the page is always revalidated, and both answers vary by Accept', async () => {
  const { get } = await site(files, options)
  for (const path of ['/tasks', '/'])
    expect((await get(path, PAGE)).headers.get('cache-control')).toBe('no-cache')
  for (const headers of [PAGE, {}]) expect((await get('/tasks', headers)).headers.get('vary')).toBe('Accept')
})

test('a router with its own fallback keeps its 404s', async () => {
  const api = new Router().fallback(() => new HttpError(404))
  const app = new Router().use(staticFiles({ root: folder(files), ...options })).nest('/api', api)
  expect(await outcome((await inProcess(app))('/api/nothing', { headers: PAGE }))).toBe(404)
})

test.skipIf(!chromiumPath)('Chromium opens a deep link, and sees 404s for what is missing', async () => {
  const root = folder({
    'index.html':
      '<body><script type="module" src="/app.js"></script><script src="/gone"></script><img src="/avatars/7">',
    'app.js': `document.title = 'API ' + (await fetch('/api/nothing')).status //${' padding'.repeat(20_000)}`,
  })
  const seen: string[] = []
  const record = async (req, next) => {
    const response = await next(req)
    seen.push(
      `${req.path} ${response.status} ${response.headers.has('content-encoding') ? 'encoded' : 'plain'}`,
    )
    return response
  }
  const { url } = await listen(new Router().use(record, compress(), staticFiles({ root, spa: 'index.html' })))
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()

  await page.goto(`${url}/tasks/7`)
  await expect.poll(() => page.title()).toBe('API 404')
  expect(seen).toEqual(
    expect.arrayContaining([
      '/tasks/7 200 plain',
      '/app.js 200 encoded',
      '/gone 404 plain',
      '/avatars/7 404 plain',
    ]),
  )
  await page.reload()
  await expect.poll(() => page.title()).toBe('API 404')
  expect(seen).toEqual(expect.arrayContaining(['/tasks/7 304 plain', '/app.js 304 plain']))
})
