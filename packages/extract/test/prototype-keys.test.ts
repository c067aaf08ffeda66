import { type } from 'arktype'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { cookie, cookies, formBody, headers, jsonBody, query } from '../src/index.js'
import { FORM_TYPE, JSON_TYPE, MULTIPART_TYPE, multipart, ok, post, probe } from './support.js'

const places = {
  JSON: async (name: string) => (await probe(jsonBody()))('/', post(`{"${name}":"x"}`, JSON_TYPE)),
  query: async (name: string) => (await probe(query()))(`/?${name}=x`),
  form: async (name: string) => (await probe(formBody()))('/', post(`${name}=x`, FORM_TYPE)),
  multipart: async (name: string) =>
    (await probe(formBody()))('/', post(multipart([`name="${name}"`, 'x']), MULTIPART_TYPE)),
  cookie: async (name: string) => (await probe(cookies()))('/', { headers: { cookie: `${name}=x` } }),
}

test.each(Object.entries(places))(
  'in %s, __proto__ is refused and constructor is a plain name',
  async (_, send) => {
    expect(await send('__proto__')).toMatchObject({ status: 400, code: 'forbidden_key' })
    expect(Object.entries((await send('constructor')).value as object)).toEqual([['constructor', 'x']])
  },
)

test('no other spelling reaches a prototype', async () => {
  expect((await places.query('__proto__[]')).code).toBe('forbidden_key')
  expect((await places.form('%5F_proto__')).code).toBe('forbidden_key')
  expect(await places.query('constructor[prototype][x]')).toEqual(ok({ 'constructor[prototype][x]': 'x' }))
  const json = await probe(jsonBody())
  expect((await json('/', post('[{"constructor":{"prototype":{"x":1}}}]', JSON_TYPE))).code).toBe(
    'forbidden_key',
  )
  const { value } = await (await probe(headers()))('/', { headers: [['constructor', 'x']] })
  expect(Object.entries(value as object)).toContainEqual(['constructor', 'x'])
  expect('x' in {}).toBe(false)
})

test('one cookie is read whatever the others are called', async () => {
  expect(await (await probe(cookie('a')))('/', { headers: { cookie: '__proto__=x; a=1' } })).toEqual(ok('1'))
})

test('a schema sees no inherited member as input', async () => {
  const send = await probe(query(z.object({ toString: z.string().optional() })))
  expect((await send('/')).status).toBe(200)
  const ark = await probe(query(type({ n: 'number = 1', on: 'boolean' })))
  expect(await ark('/?constructor=x&on=1')).toMatchObject(ok({ n: 1, on: true }))
  expect((await ark('/?constructor=x&toString=y')).status).toBe(400)
})
