import type { Schema } from '@madako/core'
import { jsonBody } from '@madako/extract'
import type { Router } from '@madako/router'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { scope, type } from 'arktype'
import fc from 'fast-check'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { answered, documented, foreign, ok, ref, sent } from './support.js'

function echo(app: Router, path: string, schema: Schema) {
  app.post(path, { body: jsonBody(schema) }, ({ body }) => body).returns(schema)
}

const ZodTree: z.ZodType = z.object({ kids: z.array(z.lazy(() => ZodTree)) })
const NamedZodTree: z.ZodType = z.object({ kids: z.array(z.lazy(() => NamedZodTree)) }).meta({ id: 'Tree' })
const ValibotTree: v.GenericSchema = v.object({ kids: v.array(v.lazy(() => ValibotTree)) })
const NamedValibotTree: v.GenericSchema = v.pipe(
  v.object({ kids: v.array(v.lazy(() => NamedValibotTree)) }),
  v.metadata({ id: 'Tree' }),
)

test.each<[string, Schema]>([
  ['Zod', z.object({ name: z.string() }).meta({ id: 'User' })],
  ['ArkType', type({ name: 'string' }).configure({ title: 'User' }, 'self')],
  ['Valibot', toStandardJsonSchema(v.pipe(v.object({ name: v.string() }), v.metadata({ id: 'User' })))],
])('a named schema is one component for requests and responses: %s', async (_, User) => {
  const { paths, schemas, warnings } = await documented((app) => {
    echo(app, '/a', User)
    echo(app, '/b', User)
  })
  expect([sent(paths['/a'].post), answered(paths['/b'].post)]).toEqual([ref('User'), ref('User')])
  expect(Object.keys(schemas)).toEqual(['User'])
  expect(schemas.User.properties).toEqual({ name: { type: 'string' } })
  expect(warnings).toEqual([])
})

test.each<[string, Schema, string]>([
  ['Zod', ZodTree, 'Schema'],
  ['Zod, named', NamedZodTree, 'Tree'],
  ['Valibot', toStandardJsonSchema(ValibotTree), 'Schema'],
  ['Valibot, named', toStandardJsonSchema(NamedValibotTree), 'Tree'],
  ['ArkType', scope({ Tree: { kids: 'Tree[]' } }).export().Tree, 'Tree'],
])('a recursive schema refers to its component: %s', async (_, Tree, name) => {
  const { paths, schemas, warnings } = await documented((app) => echo(app, '/', Tree))
  expect([sent(paths['/'].post), answered(paths['/'].post)]).toEqual([ref(name), ref(name)])
  expect(schemas).toEqual({
    [name]: { type: 'object', properties: { kids: { type: 'array', items: ref(name) } }, required: ['kids'] },
  })
  expect(warnings).toEqual([])
})

test('schemas that refer to each other are the same components from either end', async () => {
  const Author: z.ZodType = z.object({ books: z.array(z.lazy(() => Book)) }).meta({ id: 'Author' })
  const Book: z.ZodType = z.object({ author: Author }).meta({ id: 'Book' })
  const { schemas } = await documented((app) => {
    echo(app, '/a', Author)
    echo(app, '/b', z.array(Book))
  })
  expect(Object.keys(schemas)).toEqual(['Author', 'Book'])
  expect(schemas.Book.properties.author).toEqual(ref('Author'))
})

test('a name with another shape in requests gets "Input", and so does what holds it', async () => {
  const Item = z.object({ count: z.number().default(1) }).meta({ id: 'Item' })
  const Order = z.object({ item: Item }).meta({ id: 'Order' })
  const { paths, schemas, warnings } = await documented((app) => echo(app, '/', Order))
  expect([sent(paths['/'].post), answered(paths['/'].post)]).toEqual([ref('OrderInput'), ref('Order')])
  expect(schemas.OrderInput.properties.item).toEqual(ref('ItemInput'))
  expect([schemas.ItemInput.required, schemas.Item.required]).toEqual([undefined, ['count']])
  expect(warnings).toEqual([])
})

test('different schemas of one name are kept apart, with a warning', async () => {
  const { paths, schemas, warnings } = await documented((app) => {
    echo(app, '/a', z.number().meta({ id: 'Id' }))
    echo(app, '/b', z.boolean().meta({ id: 'Id' }))
  })
  expect(schemas).toEqual({ Id: { type: 'number' }, Id_2: { type: 'boolean' } })
  expect(sent(paths['/b'].post)).toEqual(ref('Id_2'))
  expect(warnings).toEqual([expect.stringContaining('Different schemas are named "Id"')])
})

test("a schema named Problem keeps its name, and errors keep Madako's", async () => {
  const { paths, document } = await documented((app) => echo(app, '/', z.number().meta({ id: 'Problem' })))
  expect(document.components.schemas.Problem).toEqual({ type: 'number' })
  expect(paths['/'].post.responses.default.content['application/problem+json'].schema).toEqual(
    ref('Problem_2'),
  )
})

test('data and property names that look like keywords are left alone', async () => {
  const json = {
    type: 'object',
    properties: { id: { default: { $ref: '#', id: 'x' } }, $defs: { type: 'null' } },
  }
  const { paths } = await documented((app) => app.post('/', { body: jsonBody(foreign(() => json)) }, ok))
  expect(sent(paths['/'].post)).toEqual(json)
})

test('a pointer into the middle of a schema becomes a component', async () => {
  const json = { properties: { 'a b': { type: 'number' }, c: { $ref: '#/properties/a%20b' } } }
  const { paths, schemas } = await documented((app) =>
    app.post('/', { body: jsonBody(foreign(() => json)) }, ok),
  )
  expect(sent(paths['/'].post).properties.c).toEqual(ref('Schema'))
  expect(schemas).toEqual({ Schema: { type: 'number' } })
})

test('whatever the names, each route refers to its own schema', async () => {
  const name = fc.oneof(
    fc.constantFrom('A', 'A_2', 'AInput', 'a/b', 'a~b', '%', '7', 'é'),
    fc.string({ minLength: 1 }),
  )
  await fc.assert(
    fc.asyncProperty(fc.array(name, { minLength: 1, maxLength: 6 }), async (names) => {
      const { paths, document } = await documented((app) => {
        for (const [i, id] of names.entries()) echo(app, `/${i}`, z.literal(i).meta({ id }))
      })
      for (const i of names.keys()) {
        expect(document.components.schemas[sent(paths[`/${i}`].post).$ref.split('/')[3]].const).toBe(i)
      }
    }),
    { seed: 1, numRuns: 40 },
  )
})
