import { cloudflare, toFetchHandler } from '@madako/fetch'
import { Router } from '@madako/router'
import { expect, test, vi } from 'vitest'

// runtimes/ has the tests on workerd itself. These are of a Worker's app as its owner would test it, on Node.
async function call(route, ...rest) {
  const app = new Router().onError((error) => new Response(error.message, { status: 500 }))
  app.get('/', { cf: cloudflare() }, route)
  const request = new Request('http://localhost', { headers: { 'cf-connecting-ip': '192.0.2.1' } })
  return (await (await toFetchHandler(app))(request, ...rest)).text()
}

test('gives the bindings, and hands work to waitUntil', async () => {
  const waitUntil = vi.fn()
  const route = ({ cf }) => {
    cf.waitUntil(Promise.resolve('saved'))
    return cf.env.NAME
  }
  expect(await call(route, { NAME: 'notes' }, { waitUntil })).toBe('notes')
  expect(await waitUntil.mock.calls[0][0]).toBe('saved')
})

test('refuses work that has not been started', async () => {
  expect(await call(({ cf }) => cf.waitUntil(async () => {}), {}, { waitUntil() {} })).toMatch(
    /takes a promise/,
  )
})

test('says so when the bindings were not passed on', async () => {
  expect(await call(() => 'reached')).toMatch(/needs all three arguments/)
})

test('off Workers, takes neither a header nor a binding for the address', async () => {
  const env = { remoteAddr: { hostname: '192.0.2.2' } }
  expect(await call((_, req) => String(req.ip), env, { waitUntil() {} })).toBe('undefined')
})

test('explains a missing call', () => {
  expect(() => cloudflare({ extract() {}, params: {} })).toThrow('cloudflare(), not cloudflare')
})
