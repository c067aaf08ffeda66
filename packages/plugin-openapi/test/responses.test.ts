import type { Schema } from '@madako/core'
import { bearerToken, jsonBody, optional } from '@madako/extract'
import { testClient } from '@madako/fetch'
import { Router } from '@madako/router'
import { type } from 'arktype'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { answered, documented, ok, ref } from './support.js'

const problem = { 'application/problem+json': { schema: ref('Problem') } }
const anything = () => undefined as never

test('a route that says nothing has an unknown success and a typed error', async () => {
  const { paths } = await documented((app) => app.get('/', ok))
  expect(paths['/'].get.responses).toEqual({
    '2XX': { description: 'Success', content: { '*/*': { schema: {} } } },
    default: { description: 'Any other error', content: problem },
  })
})

test('rejections are listed by status, without those that optional() rules out', async () => {
  const { paths } = await documented((app) =>
    app.post('/', { token: optional(bearerToken()), body: jsonBody(z.string()) }, ok),
  )
  const { responses } = paths['/'].post
  expect(Object.keys(responses)).toEqual(['400', '401', '413', '415', '422', '2XX', 'default'])
  expect(responses[401]).toEqual({ description: 'Unauthorized: `invalid_credentials`', content: problem })
})

test('Problem describes a real rejection', async () => {
  const define = (app: Router) => app.post('/', { body: jsonBody(z.string()) }, ok)
  const app = new Router()
  define(app)
  const client = await testClient(app)
  const init = { method: 'POST', body: '1', headers: { 'content-type': 'application/json' } }
  const body = await (await client.fetch('/', init)).json()
  const { Problem } = (await documented(define)).document.components.schemas
  expect(z.fromJSONSchema({ ...Problem, additionalProperties: false }).parse(body)).toHaveProperty('errors')
})

test.each<[string, Schema, unknown]>([
  ['an object', z.object({}), {}],
  ['a number', z.number(), 1],
  ['a string', z.string(), 'a'],
  ['a named enum', z.enum(['a']).meta({ id: 'E' }), 'a'],
  ['an ArkType literal', type("'a' | 'b'"), 'a'],
  ['a Date', z.date(), new Date()],
  ['bytes', z.instanceof(Uint8Array), new Uint8Array(1)],
  ['nothing', z.void(), undefined],
  ['nothing in ArkType', type('undefined'), undefined],
])('%s is documented with the content type that it is sent with', async (_, schema, value) => {
  const define = (app: Router) => app.get('/', () => value).returns(schema)
  const app = new Router()
  define(app)
  const sentAs = (await (await testClient(app)).fetch('/')).headers.get('content-type')?.split(';')[0]
  const { paths, warnings } = await documented(define)
  expect(Object.keys(paths['/'].get.responses[200].content ?? {})).toEqual(sentAs ? [sentAs] : [])
  expect(warnings).toEqual([])
})

test('status, description and content type are as given, and a 204 has no content', async () => {
  const { paths } = await documented((app) =>
    app
      .get('/', () => new Response())
      .returns(z.string(), { status: 201, description: 'Rows', contentType: 'text/csv' })
      .returns(z.unknown(), { status: 204 }),
  )
  expect(paths['/'].get.responses).toEqual({
    201: { description: 'Rows', content: { 'text/csv': { schema: { type: 'string' } } } },
    204: { description: 'Success' },
    default: expect.anything(),
  })
})

test('responses and rejections of one status are joined', async () => {
  const { paths } = await documented((app) =>
    app
      .get('/', { token: bearerToken() }, anything)
      .returns(z.number() as never)
      .returns(z.boolean() as never)
      .returns(z.string(), { status: 401 }),
  )
  expect(answered(paths['/'].get)).toEqual({ anyOf: [{ type: 'number' }, { type: 'boolean' }] })
  expect(Object.keys(paths['/'].get.responses[401].content)).toEqual([
    'text/plain',
    'application/problem+json',
  ])
})
