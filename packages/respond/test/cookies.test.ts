import { clearCookie, setCookie } from '@madako/respond'
import { Router } from '@madako/router'
import { inProcess, listen, rawRequest } from '@madako/test-support'
import { expect, it } from 'vitest'

it.each([
  [setCookie('', 'a', '1'), 'a=1; Path=/; HttpOnly; SameSite=Lax'],
  [setCookie('', 'a', 'é;\r\nx: 1'), 'a=%C3%A9%3B%0D%0Ax%3A%201; Path=/; HttpOnly; SameSite=Lax'],
  [
    setCookie('', 'a', '1', { maxAgeMs: 1500, httpOnly: false, path: '/p' }),
    'a=1; Max-Age=2; Path=/p; SameSite=Lax',
  ],
  [setCookie('', 'a', '1', { sameSite: 'none' }), 'a=1; Path=/; HttpOnly; Secure; SameSite=None'],
  [
    clearCookie('', '__Host-a'),
    '__Host-a=; Max-Age=0; Path=/; Expires=Thu, 01 Jan 1970 00:00:00 GMT; HttpOnly; Secure; SameSite=Lax',
  ],
])('writes cookie %#', async (responder, line) => {
  const fetch = await inProcess(new Router().fallback(() => responder))
  expect((await fetch('/')).headers.getSetCookie()).toEqual([line])
})

it('puts one Set-Cookie line on the wire for the handler and one for middleware', async () => {
  const app = new Router().use(async (req, next) => setCookie(await next(req), 'outer', '1'))
  app.get('/', () => setCookie('', 'inner', '1'))
  const { head } = await rawRequest((await listen(app)).port, 'GET /')
  expect(head.match(/^set-cookie: \w+/gim)).toEqual(['set-cookie: inner', 'set-cookie: outer'])
})

it.each([
  ['a\r\nb', '1', {}, 'name is invalid'],
  ['a', '1', { path: '/\r\nx: 1' }, 'path is invalid'],
  ['a', '1', { domain: 'a; Secure' }, 'domain is invalid'],
  ['a', 'x'.repeat(4096), {}, '4096 bytes'],
  ['a', '1', { sameSite: 'none', secure: false }, 'unless it is secure'],
  ['__Host-a', '1', { path: '/p' }, 'a domain or a path'],
  ['a', '1', { maxAge: 60 }, 'maxAgeMs'],
])('refuses cookie %#, which a browser would drop or misread', (name, value, options, cause) => {
  expect(() => setCookie('', name, value, options)).toThrow(cause)
})
