import { type Extractor, extractor, guard, HttpError, key, type Middleware } from '@madako/core'
import { Router } from '@madako/router'
import { inProcess, transports } from '@madako/test-support'
import { expect, test } from 'vitest'
import { z } from 'zod'
import {
  bearerToken,
  bytesBody,
  formBody,
  jsonBody,
  multipartBody,
  optional,
  result,
  state,
  streamBody,
  textBody,
} from '../src/index.js'
import { chunked, FORM_TYPE, JSON_TYPE, MULTIPART_TYPE, multipart, post } from './support.js'

test.each(transports)('$name: buffering extractors share one read', async ({ start }) => {
  const app = new Router()
  const extractors = { raw: bytesBody(), event: jsonBody(z.object({ id: z.int() })), text: textBody() }
  app.post('/', extractors, ({ raw, event, text }) => [raw.length, event, text])
  app.post('/form', { form: formBody(), raw: bytesBody() }, ({ form, raw }) => [form, raw.length])
  const fetch = await start(app)
  expect(await (await fetch('/', post(chunked('{ "id"', ': 1 }'), JSON_TYPE))).json()).toEqual([
    11,
    { id: 1 },
    '{ "id": 1 }',
  ])
  const body = multipart(['name="a"', '1'])
  expect(await (await fetch('/form', post(body, MULTIPART_TYPE))).json()).toEqual([{ a: '1' }, body.length])
})

test('a lookup that a guard, a handler and other extractors share runs once for each request', async () => {
  const Users = key<Map<string, string>>('users')
  let lookups = 0
  const user = extractor({ token: bearerToken(), users: state(Users) }, async ({ token, users }) => {
    lookups++
    const found = users.get(token)
    if (found === undefined) throw new HttpError(401, 'Unknown token')
    return found
  })
  const shout = extractor({ user }, ({ user }) => user.toUpperCase())
  const app = new Router()
    .state(Users, new Map([['t', 'ada']]))
    .use(guard(user), (req, next) => next(req.with({ body: 'new' })))
  app.get('/', { user, shout, maybe: optional(user), tried: result(user) }, (input) => input)
  const fetch = await inProcess(app)
  const as = (token: string) => fetch('/', { headers: { authorization: `Bearer ${token}` } })
  expect(await (await as('t')).json()).toEqual({
    user: 'ada',
    shout: 'ADA',
    maybe: 'ada',
    tried: { ok: true, value: 'ada' },
  })
  expect(lookups).toBe(1)
  expect([(await as('other')).status, lookups]).toEqual([401, 2])
})

const chunksOf = extractor({ body: streamBody() }, async ({ body }) =>
  new Response(ReadableStream.from(body)).text(),
)
const fieldOf = extractor({ parts: multipartBody() }, async ({ parts }) => {
  for await (const part of parts) return part
})

test.each<[string, Extractor<unknown>, string, string | Buffer, unknown]>([
  ['jsonBody', jsonBody(), JSON_TYPE, '{"a":1}', { a: 1 }],
  ['formBody', formBody(), FORM_TYPE, 'a=1', { a: '1' }],
  ['textBody', textBody(), 'text/plain', 'new', 'new'],
  ['bytesBody', bytesBody(), 'text/plain', 'A', { type: 'Buffer', data: [65] }],
  ['streamBody', chunksOf, 'text/plain', 'new', 'new'],
  [
    'multipartBody',
    fieldOf,
    MULTIPART_TYPE,
    multipart(['name="a"', '1']),
    { kind: 'field', name: 'a', value: '1' },
  ],
])('%s reads the body that middleware put in place', async (_, value, type, body, expected) => {
  const decode: Middleware = async (req, next) =>
    next(req.with({ body: Buffer.from(await req.text(), 'base64'), headers: { 'content-type': type } }))
  const app = new Router().use(decode)
  app.post('/', { value }, (input) => input)
  const response = await (await inProcess(app))('/', post(Buffer.from(body).toString('base64')))
  expect(await response.json()).toEqual({ value: expected })
})

test.each<[string, Extractor<unknown>]>([
  ['a built-in extractor', textBody()],
  ['optional() of a plain function', optional((req) => req.text())],
])('%s that has seen the old body runs again for the new one', async (_, text) => {
  const app = new Router().use(guard(text), (req, next) => next(req.with({ body: 'new' })))
  app.post('/', { text }, ({ text }) => text)
  expect(await (await (await inProcess(app))('/', post('old'))).text()).toBe('new')
})
