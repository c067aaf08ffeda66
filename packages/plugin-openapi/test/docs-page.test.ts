import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Middleware } from '@madako/core'
import { openapi } from '@madako/plugin-openapi'
import { Router } from '@madako/router'
import { toNodeListener } from '@madako/server'
import { chromiumPath, launchBrowser } from '@madako/test-support/browser'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'

const title = '</title><script>document.title = "run"</script> & "Co"'

const strictPolicy: Middleware = async (req, next) => {
  const response = await next(req)
  response.headers.set('content-security-policy', "script-src 'self'")
  return response
}

/** Serves an app below `mount`, as Express does. */
async function listen(app: Router, mount: string): Promise<string> {
  const listener = await toNodeListener(app)
  const server = createServer((request, response) => {
    const url = request.url ?? ''
    if (!url.startsWith(mount)) return void response.writeHead(404).end()
    Object.assign(request, { originalUrl: url, baseUrl: mount, url: url.slice(mount.length) || '/' })
    listener(request, response)
  }).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

describe.skipIf(!chromiumPath)('Swagger UI in Chromium', () => {
  let browser: Awaited<ReturnType<typeof launchBrowser>>
  beforeAll(async () => {
    browser = await launchBrowser()
  })
  afterAll(() => browser.close())

  test.each([
    { mount: '', prefix: '/', docs: '/docs', at: '/docs' },
    { mount: '/v2', prefix: '/{org}', docs: '/help/api', at: '/v2/acme/help/api' },
    { mount: '/v2', prefix: '/', docs: '/', at: '/v2' },
  ])('at $at it calls the app, and nothing else', async ({ mount, prefix, docs, at }) => {
    const app = new Router().use(strictPolicy)
    app.nest(prefix, new Router().use(openapi({ info: { title, version: '1' }, docs })))
    app.get('/ping', () => 'pong from the app')
    const origin = await listen(app, mount)

    const page = await browser.newPage()
    onTestFinished(() => page.close())
    const faults: string[] = []
    page.on('request', (request) => request.url().startsWith(origin) || faults.push(request.url()))
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
    await page.goto(origin + at)
    await page.locator('.opblock-summary-control').click()
    await page.getByRole('button', { name: 'Try it out' }).click()
    await page.getByRole('button', { name: 'Execute' }).click()
    await page.getByText('pong from the app').waitFor()
    expect(await page.title()).toBe(title)
    expect(faults).toEqual([])
  })
})
