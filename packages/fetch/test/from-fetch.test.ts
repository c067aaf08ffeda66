import { once } from 'node:events'
import { gzipSync } from 'node:zlib'
import { fromFetch } from '@madako/fetch'
import { Router } from '@madako/router'
import { deferred, exchangeRaw, listen, rawRequest, recordingLogger, transports } from '@madako/test-support'
import { Hono } from 'hono'
import { getCookie, setCookie } from 'hono/cookie'
import { describe, expect, test } from 'vitest'

function appAround(handler: Parameters<typeof fromFetch>[0]): Router {
  const app = new Router({ logger: recordingLogger() }).use(async (req, next) => {
    req.bodyLimit = 1000
    const response = await next(req)
    response.headers.set('x-saw', response.status)
    return response
  })
  app.any('/auth/{*rest}', fromFetch(handler))
  return app
}

const hono = new Hono()
  .get('/auth/users/:id', (c) => {
    setCookie(c, 'a', '1')
    setCookie(c, 'b', '2')
    return c.json([c.req.param('id'), c.req.query('q'), getCookie(c)], 201)
  })
  .post('/auth/echo', async (c) => c.text(`${await c.req.text()} ${c.req.header('content-encoding')}`))
  .onError((_, c) => c.text('Hono failed', 500))

describe.each(transports)('a Hono app, $name', ({ start }) => {
  test('gets the URL and headers, and its response passes through middleware', async () => {
    const fetch = await start(appAround(hono.fetch))
    const response = await fetch('/auth/users/a%2Fb?q=%C3%A9', { headers: { cookie: 'x=1; y=2' } })
    expect(await response.json()).toEqual(['a/b', 'é', { x: '1', y: '2' }])
    expect(response.headers.getSetCookie()).toEqual(['a=1; Path=/', 'b=2; Path=/'])
    expect(response.headers.get('x-saw')).toBe('201')
  })

  test('gets the body decompressed, and under the limit', async () => {
    const fetch = await start(appAround(hono.fetch))
    const post = (body: RequestInit['body'], headers = {}) =>
      fetch('/auth/echo', { method: 'POST', body, headers })
    expect(await (await post(gzipSync('hi'), { 'content-encoding': 'gzip' })).text()).toBe('hi undefined')
    const large = new Blob(['x'.repeat(1001)])
    expect([(await post(large)).status, (await post(large.stream())).status]).toEqual([413, 413])
  })

  test("the request's signal aborts when the client leaves", async () => {
    const [arrived, aborted] = [deferred(), deferred<boolean>()]
    const fetch = await start(
      appAround(async ({ signal }) => {
        arrived.resolve()
        await once(signal, 'abort')
        aborted.resolve(true)
        return new Response()
      }),
    )
    const leave = new AbortController()
    fetch('/auth/x', { signal: leave.signal }).catch(() => {})
    await arrived.promise
    globalThis.gc?.()
    leave.abort()
    expect(await aborted.promise).toBe(true)
  })
})

test('the handler sees the path that the router matched, and no path hidden in Host', async () => {
  const { port } = await listen(appAround(({ url }) => new Response(url)))
  expect((await rawRequest(port, 'GET /auth/..\\admin')).body).toContain('http://localhost/auth/..%5Cadmin')
  const text = await exchangeRaw(port, 'GET /auth/x HTTP/1.0\r\nHost: a/admin?\r\n\r\n')
  expect(text).toMatch(/http:\/\/localhost\/auth\/x$/)
})

test('a handler that refuses without reading does not invite the body', async () => {
  const { port } = await listen(appAround(() => new Response(null, { status: 401 })))
  expect((await rawRequest(port, 'POST /auth/x', ['Expect: 100-continue', 'Content-Length: 5'])).status).toBe(
    401,
  )
})

test('a method that a Request cannot have is a 501, and no Response is a 500', async () => {
  const { port } = await listen(appAround(() => undefined as never))
  expect((await rawRequest(port, 'TRACE /auth/x')).status).toBe(501)
  expect((await rawRequest(port, 'GET /auth/x')).status).toBe(500)
})

test('refuses anything but a function at start-up', () => {
  expect(() => fromFetch(hono as never)).toThrow(/such as app.fetch/)
})
