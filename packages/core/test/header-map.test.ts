import { HeaderMap } from '@madako/core'
import fc from 'fast-check'
import { expect, it } from 'vitest'

it('takes objects, pairs, Web Headers and another map, which it copies', () => {
  const lines = [
    ['a', '1'],
    ['b', '2'],
  ]
  const original = new HeaderMap({ A: 1, b: ['2'], c: undefined })
  for (const init of [original, lines, new Headers(lines)]) expect([...new HeaderMap(init)]).toEqual(lines)
  new HeaderMap(original).set('a', 'changed')
  expect(original.get('A')).toBe('1')
  expect([...new HeaderMap({ lines: 'x' })]).toEqual([['lines', 'x']])
})

it('keeps repeated lines apart, and joins cookies with semicolons', () => {
  const headers = new HeaderMap({ 'Set-Cookie': ['a=1', 'b=2'], cookie: ['a=1', 'b=2'] })
  expect(headers.getAll('set-cookie')).toEqual(['a=1', 'b=2'])
  expect(headers.get('cookie')).toBe('a=1; b=2')
  expect([headers.delete('COOKIE'), headers.delete('cookie'), headers.has('cookie')]).toEqual([
    true,
    false,
    false,
  ])
})

it.each([
  ['x', 'a\r\nset-cookie: b'],
  ['x', 'a\n'],
  ['x', 'a\0'],
  ['x', '🐙'],
  ['x', undefined],
  ['x\r\ny', 'a'],
  ['x y', 'a'],
  ['', 'a'],
])('refuses %j: %j, and keeps what it had', (name, value) => {
  const headers = new HeaderMap({ x: 'kept' })
  expect(() => headers.set(name, value)).toThrow(TypeError)
  expect(() => headers.append(name, value)).toThrow(TypeError)
  expect([...headers]).toEqual([['x', 'kept']])
})

it('agrees with Web Headers after any series of changes', () => {
  const name = fc.constantFrom('a', 'A', 'b', 'X-Long')
  const change = fc.tuple(
    fc.constantFrom('set', 'append', 'delete'),
    name,
    fc.constantFrom('a', 'b', '', '1, 2'),
  )
  fc.assert(
    fc.property(fc.array(change), name, (changes, asked) => {
      const [ours, theirs] = [new HeaderMap(), new Headers()]
      for (const [method, ...args] of changes) for (const headers of [ours, theirs]) headers[method](...args)
      expect([ours.has(asked), ours.get(asked) ?? null]).toEqual([theirs.has(asked), theirs.get(asked)])
    }),
    { seed: 1 },
  )
})
