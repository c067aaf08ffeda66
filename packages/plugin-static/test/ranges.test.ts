import fc from 'fast-check'
import { expect, test } from 'vitest'
import { counting, outcome, site } from './support.js'

test.each([
  ['bytes=2-4', 206, 'bytes 2-4/10', '234'],
  ['Bytes=0-0', 206, 'bytes 0-0/10', '0'],
  ['bytes=7-', 206, 'bytes 7-9/10', '789'],
  ['bytes=7-99999999999999999999', 206, 'bytes 7-9/10', '789'],
  ['bytes=-2', 206, 'bytes 8-9/10', '89'],
  ['bytes=-500', 206, 'bytes 0-9/10', '0123456789'],
  ['bytes=10-', 416, 'bytes */10', expect.stringContaining('range_not_satisfiable')],
  ['bytes=-0', 416, 'bytes */10', expect.stringContaining('10 bytes')],
  ...['bytes=0-1,4-5', 'bytes=4-2', 'bytes=-', 'bytes=a-b', 'bytes=0x1-2', 'items=0-1'].map((range) => [
    range,
    200,
    null,
    '0123456789',
  ]),
])('%s is a %i', async (range, status, contentRange, body) => {
  const response = await (await site({ a: '0123456789' })).get('/a', { range })
  const actual = [response.status, response.headers.get('content-range'), await response.text()]
  expect(actual).toEqual([status, contentRange, body])
})

test('an empty file has no range to give', async () => {
  const { get } = await site({ a: '' })
  expect(await outcome(get('/a', { range: 'bytes=0-' }))).toBe(416)
  expect(await outcome(get('/a', { range: 'bytes=-5' }))).toBe('')
})

test('HEAD ignores a range', async () => {
  const { fetch } = await site({ a: '0123456789' })
  const response = await fetch('/a', { method: 'HEAD', headers: { range: 'bytes=0-1' } })
  expect([response.status, response.headers.get('content-length')]).toEqual([200, '10'])
})

test.each([1000, 200_000])('any range of %i bytes is that slice', async (size) => {
  const content = counting(size)
  const { get } = await site({ a: content })
  const property = fc.asyncProperty(fc.nat(size - 1), fc.nat(size), async (start, more) => {
    const response = await get('/a', { range: `bytes=${start}-${start + more}` })
    const slice = content.slice(start, start + more + 1)
    expect(response.headers.get('content-range')).toBe(`bytes ${start}-${start + slice.length - 1}/${size}`)
    expect((await response.text()) === slice).toBe(true)
  })
  await fc.assert(property, { seed: 1, numRuns: 60 })
})
