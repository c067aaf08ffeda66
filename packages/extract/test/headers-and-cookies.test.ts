import { setCookie } from '@madako/respond'
import { Router } from '@madako/router'
import { inProcess, listen, rawRequest } from '@madako/test-support'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { cookie, cookies, header, headers } from '../src/index.js'
import { ok, probe } from './support.js'

const withCookie = (text: string) => ({ headers: { cookie: text } })

test('a header is found in any letter case, and converted', async () => {
  const send = await probe(header('X-Count', z.int()))
  expect(await send('/', { headers: { 'x-count': '3' } })).toEqual(ok(3))
  expect(await send()).toMatchObject({
    status: 400,
    code: 'missing_header',
    detail: 'The header "X-Count" is required.',
  })
  expect(await send('/', { headers: { 'x-count': 'x' } })).toMatchObject({
    code: 'invalid_header',
    errors: [{ path: 'X-Count' }],
  })
  expect(
    await (await probe(headers(z.object({ 'X-Count': z.int() }))))('/', { headers: { 'x-count': '3' } }),
  ).toEqual(ok({ 'X-Count': 3 }))
})

test.each([
  ['header', header],
  ['cookie', cookie],
])('the schema of a %s decides what its absence means', async (kind, read) => {
  expect(await (await probe(read('n', z.int().optional())))()).toEqual(ok(undefined))
  expect(
    await (await probe(read('n', z.int().default(5))))('/', { headers: { n: '', cookie: 'n=' } }),
  ).toEqual(ok(5))
  expect(
    await (
      await probe(
        read(
          'n',
          z
            .int()
            .default(5)
            .refine(async () => true),
        ),
      )
    )(),
  ).toEqual(ok(5))
  expect(
    (
      await (
        await probe(
          read(
            'n',
            z.int().refine(async () => true),
          ),
        )
      )()
    ).code,
  ).toBe(`missing_${kind}`)
  expect((await (await probe(read('n', z.coerce.string())))()).code).toBe(`missing_${kind}`)
  expect((await (await probe(read('n')))()).code).toBe(`missing_${kind}`)
})

test('repeated header lines are one list, in which quoted commas separate nothing', async () => {
  const app = new Router()
  app.get('/', { tags: header('if-match', z.array(z.string())), all: headers() }, ({ tags, all }) => [
    tags,
    all['if-match'],
  ])
  const { body } = await rawRequest((await listen(app)).port, 'GET /', [
    'If-Match: "a,b", ,W/"c"',
    'if-match: "d"',
  ])
  expect(JSON.parse(body)).toEqual([['"a,b"', 'W/"c"', '"d"'], '"a,b", ,W/"c", "d"'])
})

test('a cookie comes back as setCookie was given it', async () => {
  const app = new Router()
  app.get('/set', () => setCookie('', 'note', 'é; 100% + "x"'))
  app.get('/get', { note: cookie('note') }, ({ note }) => note)
  const fetch = await inProcess(app)
  const pair = (await fetch('/set')).headers.getSetCookie()[0]?.split(';')[0] as string
  expect(await (await fetch('/get', withCookie(pair))).text()).toBe('é; 100% + "x"')
})

test('a cookie that is not percent-encoded UTF-8 is given as it was sent', async () => {
  const send = await probe(cookies())
  expect(await send('/', withCookie('a=50%; b=%FF%20; c=x=y+z;d=; bare'))).toEqual(
    ok({ a: '50%', b: '%FF%20', c: 'x=y+z', d: '' }),
  )
})

test('raw UTF-8 in a cookie, as a script can set it, is decoded', async () => {
  const raw = Buffer.from('c=voilà; d=1').toString('latin1')
  expect(await (await probe(cookie('c')))('/', withCookie(raw))).toEqual(ok('voilà'))
})

test('of cookies with one name, the first counts, which is the most specific', async () => {
  expect(await (await probe(cookie('id')))('/', withCookie('id=1; id=2'))).toEqual(ok('1'))
  expect(await (await probe(cookies()))('/', withCookie('id=1; x=3; id=2'))).toEqual(ok({ id: '1', x: '3' }))
})

test('a cookie holds a list with commas', async () => {
  expect(await (await probe(cookie('id', z.array(z.int()))))('/', withCookie('id=1,2'))).toEqual(ok([1, 2]))
})
