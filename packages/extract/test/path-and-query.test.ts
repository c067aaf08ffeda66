import { guard } from '@madako/core'
import { Router } from '@madako/router'
import { inProcess, recordingLogger } from '@madako/test-support'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { optional, param, params, query, rawQuery } from '../src/index.js'
import { badPaths, ok, probe } from './support.js'

test('a path parameter is decoded once and converted', async () => {
  expect(await (await probe(param('id'), '/{id}'))('/a%2520b')).toEqual(ok('a%20b'))
  expect(await (await probe(params(), '/{a}/{b}'))('/1/2')).toEqual(ok({ a: '1', b: '2' }))
  const send = await probe(param('id', z.int()), '/{id}')
  expect(await send('/42')).toEqual(ok(42))
  expect(await send('/4x')).toMatchObject({ status: 400, code: 'invalid_param', errors: [{ path: 'id' }] })
  expect((await send('/9007199254740993')).errors).toEqual([
    { path: 'id', message: 'The number is too large to hold exactly.' },
  ])
})

test.each([
  ['param', param('id')],
  ['param, for a name that objects inherit', param('constructor', z.string())],
  ['params', params(z.object({ id: z.int() }))],
])('a guard with %s gives a 404 where no route matched', async (_, check) => {
  const logger = recordingLogger()
  const app = new Router({ logger }).use(guard(check))
  app.get('/{id}/{constructor}', () => 'found')
  const fetch = await inProcess(app)
  expect((await fetch('/1/2')).status).toBe(200)
  expect(await (await fetch('/nowhere')).json()).toMatchObject({ status: 404, code: 'missing_param' })
  expect(logger.lines).toEqual([])
})

test('a parameter that is optional may be missing from the pattern', async () => {
  expect(await (await probe(optional(param('id'))))()).toEqual(ok(undefined))
  expect(await (await probe(param('page', z.int().default(1))))()).toEqual(ok(1))
})

test('without a schema, a query is its strings', async () => {
  const send = await probe(query())
  expect(await send('/?a=1&b=x+y%2B&b=%C3%A9&c[]=1&flag&&d==')).toEqual(
    ok({ a: '1', b: ['x y+', 'é'], c: ['1'], flag: '', d: '=' }),
  )
  expect(await send('/')).toEqual(ok({}))
})

test('the raw query is as it was sent', async () => {
  const send = await probe(rawQuery())
  expect([await send('/?a=%zz+?b'), await send('/')]).toEqual([ok('a=%zz+?b'), ok('')])
})

test.each([
  ['q=100%', '%25'],
  ['q=%zz', '%25'],
  ['q=caf%E9', 'not valid UTF-8'],
  ['q=%ED%A0%80', 'not valid UTF-8'],
  ['q%FF=1', 'not valid UTF-8'],
])('the bad escape in %s is refused', async (text, cause) => {
  const outcome = await (await probe(query()))(`/?${text}`)
  expect(outcome).toMatchObject({
    status: 400,
    code: 'invalid_escape',
    detail: expect.stringContaining(cause),
  })
  expect(outcome.detail).toContain('"q')
})

test('a repeated name is listed with the other bad fields', async () => {
  const send = await probe(query(z.object({ id: z.coerce.string(), n: z.number() })))
  const outcome = await send('/?id=a&id=b&n=x')
  expect(badPaths(outcome)).toEqual(['id', 'n'])
  expect(outcome.errors?.[0]?.message).toBe('Expected one value, but 2 were sent.')
})

test('a query has a limit on its fields', async () => {
  const send = await probe(query())
  expect((await send(`/?${'a&'.repeat(1000)}`)).status).toBe(200)
  expect(await send(`/?${'a&'.repeat(1001)}`)).toMatchObject({ status: 400, code: 'too_many_fields' })
  expect((await (await probe(query(undefined, { maxFields: 1 })))('/?a&b')).code).toBe('too_many_fields')
})
