import { toFetchHandler } from '@madako/fetch'
import { Router } from '@madako/router'
import { deferred } from '@madako/test-support'
import { Hono } from 'hono'
import { expect, test, vi } from 'vitest'

const get = (path = '/') => new Request(`http://localhost${path}`)

test.each([
  ['Bun', { requestIP: () => ({ address: '::ffff:192.0.2.1', port: 7 }) }, ['192.0.2.1', 7]],
  ['Bun on a Unix socket', { requestIP: () => null }, [null, null]],
  ['Deno', { remoteAddr: { hostname: '2001:db8::1', port: 7 } }, ['2001:db8::1', 7]],
  ['another caller', undefined, [null, null]],
])("learns the client's address as %s tells it", async (_, context, expected) => {
  const handler = await toFetchHandler(new Router().fallback((req) => [req.ip, req.connection.port]))
  expect(await (await handler(get(), context)).json()).toEqual(expected)
})

test('refuses a Host that has leaked into the path', async () => {
  const handler = await toFetchHandler(new Router().fallback(() => 'reached'))
  const response = await handler(new Request('http://a/admin?/public', { headers: { host: 'a/admin?' } }))
  expect(await response.json()).toMatchObject({ status: 400, code: 'invalid_host' })
})

test('mounts in Hono', async () => {
  const app = new Router()
  app.post('/echo', (req) => req.json())
  const outer = new Hono().mount('/v2', await toFetchHandler(app))
  expect(await (await outer.request('/v2/echo', { method: 'POST', body: '[1]' })).json()).toEqual([1])
})

test('explains a body that was read before it got the request', async () => {
  const app = new Router().fallback((req) => req.text()).onError((error) => (error as Error).message)
  const request = new Request('http://localhost', { method: 'POST', body: 'a' })
  await request.text()
  expect(await (await (await toFetchHandler(app))(request)).text()).toMatch(/already been read/)
})

test('close() refuses new requests, and keeps the hooks back for a handler whose client has left', async () => {
  const [gate, onClose] = [deferred(), vi.fn()]
  const app = new Router().onClose(onClose).fallback(() => gate.promise)
  const handler = await toFetchHandler(app, { shutdownTimeoutMs: 600_000 })
  void handler(new Request('http://localhost', { signal: AbortSignal.abort() }))
  const closing = handler.close()
  expect(await (await handler(get())).json()).toMatchObject({ status: 503, code: 'shutting_down' })
  expect(onClose).not.toHaveBeenCalled()
  gate.resolve()
  await Promise.all([closing, handler.close()])
  expect(onClose).toHaveBeenCalledOnce()
})

test('close() cuts a stream at the deadline', async () => {
  const app = new Router().fallback(() => new ReadableStream())
  const handler = await toFetchHandler(app, { shutdownTimeoutMs: 10 })
  const response = await handler(get())
  await handler.close()
  await expect(response.text()).rejects.toThrow()
})

test('refuses a timeout that is no number', async () => {
  await expect(toFetchHandler(new Router(), { shutdownTimeoutMs: Number.NaN })).rejects.toThrow(
    /cannot be NaN/,
  )
})

test('finds the target in URLs of any origin, in any order', async () => {
  const handler = await toFetchHandler(new Router().fallback((req) => req.url))
  const urls = ['http://a/x?y', 'http://a/x#z', 'http://a.b/x', 'https://a/', 'http://a//b/c', 'http://a/?']
  const targets = []
  for (const url of urls) targets.push(await (await handler(new Request(url))).text())
  expect(targets).toEqual(['/x?y', '/x', '/x', '/', '//b/c', '/?'])
})

test('stops reading at the limit, when a Request that was made by hand understates its length', async () => {
  const handler = await toFetchHandler(new Router().fallback((req) => req.bytes({ limit: 10 })))
  const body = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(4)) })
  const init = { method: 'POST', headers: { 'content-length': '4' }, body, duplex: 'half' }
  expect((await handler(new Request('http://localhost', init), { requestIP: () => null })).status).toBe(413)
})

test('close() fails a read that Bun is still making at the deadline', async () => {
  const app = new Router().fallback((req) => req.text().catch((error) => error.code))
  const handler = await toFetchHandler(app, { shutdownTimeoutMs: 0 })
  const init = {
    method: 'POST',
    headers: { 'content-length': '4' },
    body: new ReadableStream(),
    duplex: 'half',
  }
  const response = handler(new Request('http://localhost', init), { requestIP: () => ({ address: '::1' }) })
  await handler.close()
  expect(await (await response).text()).toBe('client_closed')
})
