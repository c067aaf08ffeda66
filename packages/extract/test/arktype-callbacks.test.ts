import { setTimeout as sleep } from 'node:timers/promises'
import { validator } from '@madako/core'
import { scope, type } from 'arktype'
import fc from 'fast-check'
import { expect, test } from 'vitest'

// An unhandled rejection fails the run.
const rejects = () => Promise.reject(new Error('The database is down.'))
const looksUp = type('string').pipe(rejects)
const tree = scope({ node: { user: looksUp, 'children?': 'node[]' } }).export().node

test.each([
  ['a field', type({ user: looksUp }), { user: 'a' }],
  ['a list', looksUp.array(), ['a', 'b']],
  ['a union', type({ user: looksUp.or('number') }), { user: 'a' }],
  ['a tree', tree, { user: 'a', children: [{ user: 'b' }] }],
  ['a later morph', type({ user: type('string.trim').to('string > 0').pipe(rejects) }), { user: 'a' }],
  ['a schema that is piped to', type('string.json.parse').to({ user: looksUp }), '{"user":"a"}'],
])('the rejection of a morph in %s, which nobody waits for, ends no process', async (_, schema, value) => {
  expect(validator(schema)(value).issues).toBeUndefined()
  await sleep(1)
})

test('nor does it when a later field fails, and the promise is dropped', async () => {
  const schema = type({ a: looksUp, b: 'string.numeric.parse', c: type('string.trim').to('string > 0') })
  expect(validator(schema)({ a: 'a', b: '1', c: ' ' }).issues).toHaveLength(1)
  await sleep(1)
})

test('a handler that waits for it still gets the rejection', async () => {
  await expect(validator(type({ user: looksUp }))({ user: 'a' }).value.user).rejects.toThrow('database')
})

test('an asynchronous narrow is a fault, where ArkType would take it for a yes', async () => {
  for (const narrow of [async () => false, rejects]) {
    expect(() => validator(type({ name: type('string').narrow(narrow) }))({ name: 'a' })).toThrow(
      /narrow\(\)/,
    )
  }
  await sleep(1)
})

test('a schema with callbacks gives the output and the messages that ArkType does', () => {
  const even = type('number').narrow((n, context) => n % 2 === 0 || context.mustBe('even'))
  const schema = type({
    '+': 'delete',
    a: even.or(type('string').pipe((text) => text.length)),
    'b?': type('string.trim').to('string > 1').configure({ message: 'Too short.' }),
    c: type('string')
      .narrow(function isPlain(text) {
        return !text.includes(' ')
      })
      .default('c'),
    'd?': type('string.numeric.parse').array(),
  })
  const member = fc.constantFrom(1, 2, '', ' a ', 'ab', '12', ['1'], ['x'], null)
  const told = ({ value, issues }) => value ?? [...issues].map(({ path, message }) => [[...path], message])
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...'abcde'), member), (value) => {
      expect(told(validator(schema)(value))).toEqual(told(schema['~standard'].validate(value)))
    }),
    { seed: 1, numRuns: 300 },
  )
})
