import { once } from 'node:events'
import { HttpResponse } from '@madako/core'
import { testClient } from '@madako/fetch'
import { Router } from '@madako/router'
import { deferred } from '@madako/test-support'
import { expect, test, vi } from 'vitest'

function mirror(): Router {
  return new Router().fallback(
    ({ method, url, ip, host, protocol }) => `${method} ${protocol} ${host} ${url} ${ip}`,
  )
}

test.each<[string | URL | Request, string]>([
  ['/a?b=1#c', 'GET http localhost /a?b=1'],
  ['a/b', 'GET http localhost /a/b'],
  ['//a/b', 'GET http localhost //a/b'],
  ['/é', 'GET http localhost /%C3%A9'],
  [new URL('https://app.example:8/a'), 'GET https app.example:8 /a'],
  [new Request('http://b.example/', { method: 'purge' }), 'PURGE http b.example /'],
  [new Request('http://b.example/', { headers: { host: 'c.example' } }), 'GET http c.example /'],
  [new Request('http://b.example/', { headers: { host: 'c.example/x' } }), 'GET http  /'],
])('sends to %s', async (input, seen) => {
  const client = await testClient(mirror())
  expect(await (await client.fetch(input)).text()).toBe(`${seen} 127.0.0.1`)
})

test('appears to come from the given address', async () => {
  const client = await testClient(mirror(), { ip: '192.0.2.1' })
  expect(await (await client.fetch('/')).text()).toMatch(/ 192.0.2.1$/)
})

test.each(['é', new Uint8Array(2), new ArrayBuffer(2), new Blob(['ab']), new URLSearchParams('a=')])(
  'declares the length of a body, as a real client would (%#)',
  async (body) => {
    const client = await testClient(new Router().fallback((req) => req.headers.get('content-length')))
    expect(await (await client.fetch('/', { method: 'POST', body })).text()).toBe('2')
  },
)

test('follows no redirect, and adds no content type', async () => {
  const app = new Router().fallback(() => {
    const response = new HttpResponse('moved', { status: 303, headers: { location: '/b' } })
    response.headers.delete('content-type')
    return response
  })
  const { status, headers } = await (await testClient(app)).fetch('/')
  expect([status, headers.get('location'), headers.get('content-type')]).toEqual([303, '/b', null])
})

test('rejects when the app cannot be built', async () => {
  const plugin = { name: 'broken', setup: () => Promise.reject(new Error('no database')) }
  await expect(testClient(new Router().use(plugin))).rejects.toThrow(/no database/)
})

test('an abort rejects with its reason: before the call, during the handler and during the body', async () => {
  const reached = vi.fn()
  const app = new Router()
  app.get('/wait', (req) => once(req.signal, 'abort').then(reached))
  app.get('/stream', () => new ReadableStream())
  const client = await testClient(app)
  await expect(client.fetch('/wait', { signal: AbortSignal.abort('early') })).rejects.toBe('early')
  const leave = new AbortController()
  const response = await client.fetch('/stream', { signal: leave.signal })
  const call = client.fetch('/wait', { signal: leave.signal })
  leave.abort('late')
  await expect(call).rejects.toBe('late')
  await expect(response.text()).rejects.toBe('late')
  await expect.poll(() => reached.mock.calls.length).toBe(1)
})

test('reading an endless stream leaves timers their turn', async () => {
  const app = new Router()
  app.get('/', async function* () {
    while (true) yield 'x'
  })
  const response = await (await testClient(app)).fetch('/', { signal: AbortSignal.timeout(20) })
  await expect(response.text()).rejects.toMatchObject({ name: 'TimeoutError' })
})

test('close() ends or cuts what is open, runs the hooks once, and refuses further calls', async () => {
  const onClose = vi.fn()
  const app = new Router().onClose(onClose)
  app.get('/polite', async function* (req) {
    yield await new Promise<string>((resolve) => req.onShutdown(() => resolve('bye')))
  })
  app.get('/unread', () => new ReadableStream())
  app.get('/stuck', () => deferred().promise)
  const client = await testClient(app)
  const polite = (await client.fetch('/polite')).text()
  const unread = await client.fetch('/unread')
  const stuck = client.fetch('/stuck').catch((error) => error.message)
  await Promise.all([client.close(), client.close()])
  expect([await polite, await stuck]).toEqual(['bye', 'The test client was closed.'])
  await expect(unread.text()).rejects.toThrow()
  await expect(client.fetch('/polite')).rejects.toThrow(/closed/)
  expect(onClose).toHaveBeenCalledOnce()
})

test('sends a form with its length, so that one over the limit is refused unread', async () => {
  const body = new FormData()
  body.append('file', new File(['x'.repeat(1000)], 'a.txt'))
  const client = await testClient(
    new Router().fallback((req) =>
      req.bytes({ limit: 10 }).catch(({ code }) => [code, Number(req.headers.get('content-length')) > 1000]),
    ),
  )
  const init = { method: 'POST', body }
  for (const sent of [client.fetch('/', init), client.fetch(new Request('http://localhost/', init))]) {
    expect(await (await sent).json()).toEqual(['body_too_large', true])
  }
})
