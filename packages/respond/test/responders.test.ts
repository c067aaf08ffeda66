import { intoResponse } from '@madako/core'
import {
  attachment,
  json,
  jsonLines,
  redirect,
  setCookie,
  status,
  stream,
  text,
  withHeaders,
} from '@madako/respond'
import { Router } from '@madako/router'
import { transports } from '@madako/test-support'
import { describe, expect, it } from 'vitest'

describe.each(transports)('responders, $name', ({ start }) => {
  const send = async (responder) => (await start(new Router().fallback(() => responder)))('/')

  it.each([
    ['json', () => json('a', { status: 201 }), 201, 'application/json; charset=utf-8', '"a"'],
    [
      'json of another type',
      () => json({}, { headers: { 'Content-Type': 'a/b+json' } }),
      200,
      'a/b+json',
      '{}',
    ],
    ['text', () => text('é', { status: 202 }), 202, 'text/plain; charset=utf-8', 'é'],
    ['status alone', () => status(404), 404, null, ''],
    [
      'stream',
      () => stream(new Blob(['a,b']).stream(), { headers: { 'content-type': 'text/csv' } }),
      200,
      'text/csv',
      'a,b',
    ],
    ['jsonLines', () => jsonLines([{ a: 'x\ny' }, 2]), 200, 'application/x-ndjson', '{"a":"x\\ny"}\n2\n'],
  ])('sends %s', async (_, create, code, type, body) => {
    const response = await send(create())
    expect([response.status, response.headers.get('content-type'), await response.text()]).toEqual([
      code,
      type,
      body,
    ])
  })

  it('nests wrappers around any responder, the outermost winning', async () => {
    const own = {
      [intoResponse]: async () => text('a', { headers: { 'x-a': 'inner', 'set-cookie': 'a=1' } }),
    }
    const response = await send(
      status(201, withHeaders(setCookie(own, 'b', '2'), { 'X-A': 'outer', 'set-cookie': 'c=3' })),
    )
    expect([response.status, response.headers.get('x-a'), await response.text()]).toEqual([201, 'outer', 'a'])
    expect(response.headers.getSetCookie().map((line) => line.slice(0, 3))).toEqual(['a=1', 'b=2', 'c=3'])
  })

  it.each([
    ['/next?a=1&b=%20#c', '/next?a=1&b=%20#c'],
    ['/café 100%', '/caf%C3%A9%20100%25'],
    ['/\\other.example', '/%5Cother.example'],
    ['/a\r\nset-cookie: b', '/a%0D%0Aset-cookie:%20b'],
    [new URL('https://[::1]/a'), 'https://[::1]/a'],
  ])('redirects to %j', async (target, location) => {
    const response = await send(redirect(target))
    expect([response.status, response.headers.get('location')]).toEqual([303, location])
  })

  it.each([
    ['report 1.pdf', 'attachment; filename="report 1.pdf"'],
    ["résumé's.pdf", `attachment; filename="r_sum_'s.pdf"; filename*=UTF-8''r%C3%A9sum%C3%A9%27s.pdf`],
    ['a"\r\nx: 1', `attachment; filename="a___x: 1"; filename*=UTF-8''a%22%0D%0Ax%3A%201`],
  ])('names a download %j', async (name, header) => {
    expect((await send(attachment('a', name))).headers.get('content-disposition')).toBe(header)
  })
})

it('refuses what it cannot send as asked', () => {
  expect(() => status(99)).toThrow('not a response status')
  expect(() => redirect('/', 200)).toThrow('not a redirect status')
  expect(() => withHeaders('a', { x: 'a\r\ny: b' })).toThrow('line break')
  expect(() => text({})).toThrow('needs a string')
  for (const value of [undefined, Number.NaN, new Set([1])])
    expect(() => json(value)).toThrow('JSON cannot hold')
})
