import type { Schema } from '@madako/core'
import { startScript } from '@madako/test-support'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import fc from 'fast-check'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import type { z as Zod } from 'zod'
import { jsonBody } from '../src/index.js'
import { ZODS } from './libraries.js'
import { badPaths, JSON_TYPE, ok, post, probe } from './support.js'

const COUNT = 10_000
const many = (item: unknown, length = COUNT) => Array(length).fill(item)
const keyed = (item: unknown, length = COUNT) =>
  Object.fromEntries(many(item, length).map((x, i) => [`k${i}`, x]))
const tree = (depth: number): object =>
  depth === 0 ? { n: 0 } : { n: 0, l: tree(depth - 1), r: tree(depth - 1) }

async function send(schema: Schema, body: unknown) {
  return (await probe(jsonBody(schema)))('/', post(JSON.stringify(body), JSON_TYPE))
}

describe.each(ZODS)('%s', (name, z) => {
  const node = (n: Zod.ZodType): Zod.ZodType => {
    const self: Zod.ZodType = z.lazy(() => z.object({ n, l: self.optional(), r: self.optional() }))
    return self
  }

  test.each<[string, (bad: Zod.ZodType) => Schema, unknown]>([
    ['a list', (bad) => z.array(z.object({ a: bad }).optional()), many({ a: 0 })],
    ['short lists in a list', (bad) => z.array(z.array(bad)), many([0, 0])],
    ['a record', (bad) => z.record(z.string(), bad), keyed(0)],
    ['the keys of a record', (bad) => z.record(bad as Zod.ZodString, z.number()), keyed(0)],
    ['a catchall', (bad) => z.object({}).catchall(bad), keyed(0)],
    ['the rest of a tuple', (bad) => z.tuple([z.number()]).rest(bad), many(0)],
    ['unions', (bad) => z.array(z.union([z.string(), z.array(bad)])), many(many(0, 200), 200)],
    [
      'discriminated unions',
      (bad) => z.array(z.discriminatedUnion('t', [z.object({ t: z.literal(1), bad })])),
      many({ t: 1, bad: 0 }),
    ],
    ['a tree', node, tree(13)],
  ])('checking stops early in %s', async (_, make, body) => {
    let calls = 0
    const outcome = await send(make(z.any().refine(() => ++calls < 0)), body)
    expect(outcome).toMatchObject({ status: 422, detail: expect.stringContaining('stopped early') })
    expect(outcome.errors?.length).toBeGreaterThan(0)
    expect(calls).toBeLessThan(2100)
  })

  test.skipIf(name.includes('3'))('checking stops early among items that wait', async () => {
    let calls = 0
    expect((await send(z.array(z.number().refine(async () => ++calls < 0)), many(0))).status).toBe(422)
    expect(calls).toBeLessThan(2100)
  })

  test('a small body has all its errors counted', async () => {
    const { detail } = await send(z.array(z.object({ a: z.string(), b: z.string() })), many({}, 400))
    expect(detail).toBe('The body is not valid. The first 20 of 800 errors are listed.')
  })

  test('no refinement or transform sees what was left unchecked', async () => {
    const seen = vi.fn(() => true)
    const list = z.array(z.object({ a: z.string() }).strict())
    for (const schema of [list.refine(seen), list.transform(seen), z.object({ list }).refine(seen)]) {
      const body = [...many({ a: '', b: 0 }), null]
      expect((await send(schema, 'shape' in schema ? { list: body } : body)).status).toBe(422)
    }
    expect(seen).not.toHaveBeenCalled()
  })

  test('failures that a union or a fallback drops change no value, and hide no later error', async () => {
    const schema = z.object({
      a: z.union([z.array(z.string()), z.array(z.number())]),
      b: z.array(z.string()).catch([]),
      c: z.array(z.string().catch('')),
      d: z.string(),
    })
    const body = { a: many(0), b: many(0), c: many(0), d: '' }
    expect(await send(schema, body)).toEqual(ok({ a: many(0), b: [], c: many(''), d: '' }))
    expect(badPaths(await send(schema, { ...body, d: 0 }))).toEqual(['d'])
  })

  test('a fallback is given the whole of what has failed', async () => {
    const echo = (schema: Zod.ZodType) => schema.catch(({ input }) => input)
    const schema = z.object({ a: echo(z.array(z.string())), b: echo(z.record(z.string(), z.string())) })
    const body = { a: many(0, 1500), b: keyed(0, 5) }
    expect(await send(schema, body)).toEqual(ok(body))
  })

  test('verdicts and values are those of Zod itself, with the budget spent or not', async () => {
    type Pair = [schema: Zod.ZodType, value: unknown]
    const leaf = fc.tuple(
      fc.constantFrom<Zod.ZodType>(z.string().min(1), z.string().default('d'), z.any().refine(Boolean)),
      fc.constantFrom('a', 'b', 'c', '', 0, undefined),
    )
    const wrappers: ((a: Pair, b: Pair) => Pair)[] = [
      ([a, x], [, y]) => [z.array(a), [x, y, x]],
      ([a, x], [b, y]) => [z.object({ a, b }), { a: x, b: y }],
      ([a, x], [b, y]) => [z.tuple([a]).rest(b), [x, y, y]],
      ([a, x], [, y]) => [z.record(z.string(), a), { x, y }],
      ([a], [b, y]) => [z.union([a, b]), y],
      ([a, x]) => [a.catch('caught'), x],
      ([a, x]) => [z.lazy(() => a).optional(), x],
      ([a, x]) => [a.transform((value) => [value]), x],
      ([a, x], [b, y]) => [
        z.intersection(z.object({ a }).strict(), z.record(z.string().regex(/^b/), b)),
        { a: x, b1: y, b2: y },
      ],
    ]
    const pairs = (depth: number): fc.Arbitrary<Pair> =>
      depth === 0
        ? leaf
        : fc
            .tuple(fc.constantFrom(...wrappers), pairs(depth - 1), pairs(depth - 1))
            .map(([f, a, b]) => f(a, b))
    const property = fc.asyncProperty(pairs(3), fc.constantFrom(0, 1100), async ([value, sent], spent) => {
      const schema = z.object({ spend: z.array(z.string()).catch([]), value })
      const body = JSON.parse(JSON.stringify({ spend: many(0, spent), value: sent }))
      let expected: ReturnType<typeof schema.safeParse>
      try {
        expected = schema.safeParse(body)
      } catch {
        return fc.pre(false) // Zod cannot merge every intersection.
      }
      const outcome = await send(schema, body)
      if (expected.success) return void expect(outcome).toEqual(ok(expected.data))
      expect(outcome.status).toBe(422)
      if (spent > 0) return
      const issues = expected.error.issues.map(({ path, message }) => ({ path: path.join('.'), message }))
      expect(outcome.errors).toEqual(issues.slice(0, 20))
    })
    await fc.assert(property, { seed: 1, numRuns: 60 })
  })
})

test.each([
  ['as it is', <T>(schema: T) => schema],
  ['wrapped', toStandardJsonSchema],
])('Valibot, %s, stops at the first error of a large body only', async (_, wrap) => {
  const list = v.array(v.object({ a: v.string() }))
  for (const schema of [list, v.pipe(list, v.minLength(1))]) {
    expect(badPaths(await send(wrap(schema), many({}, 2)))).toEqual(['0.a', '1.a'])
    expect(badPaths(await send(wrap(schema), many({})))).toEqual(['0.a'])
    expect(await send(wrap(schema), many({ a: '', b: 0 }))).toEqual(ok(many({ a: '' })))
  }
})

test('ArkType stops early in a large body, and is left as it was', async () => {
  const list = type({ a: 'string', b: 'number = 1' }).array()
  expect((await send(list, many({}, 30))).detail).toContain('20 of 30')
  expect((await send(list, many({}))).detail).toContain('stopped early')
  expect(await send(list, many({ a: '' }))).toEqual(ok(many({ a: '', b: 1 })))
  expect((await list['~standard'].validate(many({}))).issues).toHaveLength(COUNT)
})

test('each library refuses 2 MiB of bad items within a heap of 256 MiB', async () => {
  const child = startScript(new URL('./small-heap.fixture.ts', import.meta.url), {}, [
    '--max-old-space-size=256',
  ])
  expect(await child.exited, child.output()).toBe(0)
  expect(JSON.parse(child.output())).toEqual(Array(7).fill(422))
}, 60_000)
