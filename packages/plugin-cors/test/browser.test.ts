import { HttpError, HttpResponse } from '@madako/core'
import { type CorsOptions, cors } from '@madako/plugin-cors'
import { Router } from '@madako/router'
import { listen } from '@madako/test-support'
import { chromiumPath, launchBrowser } from '@madako/test-support/browser'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'

describe.skipIf(!chromiumPath)('in Chromium', { timeout: 90_000 }, () => {
  let browser: Awaited<ReturnType<typeof launchBrowser>>
  beforeAll(async () => {
    browser = await launchBrowser()
  }, 90_000)
  afterAll(() => browser.close())

  /** Opens a page on one port, with an API on another. */
  async function visit(options: (pageOrigin: string) => CorsOptions) {
    const site = await listen(new Router().fallback(() => 'a page'))
    const seen: string[] = []
    const app = new Router().use(
      (req, next) => {
        seen.push(req.method)
        return next(req)
      },
      cors(options(site.url)),
    )
    const headers = { 'x-total': '3', 'x-private': 'hidden', 'set-cookie': 'session=s1' }
    app.get('/', (req) => new HttpResponse(req.headers.get('cookie') ?? 'no cookie', { headers }))
    app.patch('/', (req) => req.headers.get('authorization') ?? new HttpError(401))
    const api = await listen(app)
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    await page.goto(site.url)

    const call = (path: string, init: object = {}) =>
      page.evaluate(
        ([url, init]) =>
          fetch(url, init).then(
            async (r) => [r.status, await r.text(), r.headers.get('x-total'), r.headers.get('x-private')],
            () => 'blocked',
          ),
        [api.url + path, init] as const,
      )
    return { call, seen }
  }

  const patch = { method: 'PATCH', headers: { authorization: 'Bearer t' } }

  it('an allowed origin sends cookies, reads exposed headers and errors, and keeps its preflight', async () => {
    const { call, seen } = await visit((origin) => ({
      origin,
      credentials: true,
      exposeHeaders: ['x-total'],
      maxAge: 600,
    }))
    expect(await call('/', { credentials: 'include' })).toEqual([200, 'no cookie', '3', null])
    expect(await call('/', { credentials: 'include' })).toEqual([200, 'session=s1', '3', null])
    expect(await call('/', patch)).toEqual([200, 'Bearer t', null, null])
    expect((await call('/', { method: 'PATCH' }))[0]).toBe(401)
    expect(seen).toEqual(['GET', 'GET', 'OPTIONS', 'PATCH', 'PATCH'])
    expect((await call('/missing', patch))[0]).toBe(404)
  })

  it('a refused origin reads nothing, and its PATCH is never sent', async () => {
    const { call, seen } = await visit(() => ({ origin: 'https://app.example' }))
    expect(await call('/')).toBe('blocked')
    expect(await call('/', patch)).toBe('blocked')
    expect(seen).toEqual(['GET', 'OPTIONS'])
  })

  it('the default allows an Authorization header, but no cookies', async () => {
    const { call } = await visit(() => ({}))
    expect(await call('/', patch)).toEqual([200, 'Bearer t', null, null])
    expect(await call('/', { credentials: 'include' })).toBe('blocked')
  })

  it.each([{ methods: ['PUT'] }, { allowHeaders: ['x-other'] }])(
    '%j blocks what it omits',
    async (options) => {
      const { call, seen } = await visit(() => options)
      expect(await call('/', patch)).toBe('blocked')
      expect(seen).toEqual(['OPTIONS'])
    },
  )
})
