import fc from 'fast-check'
import { expect, test } from 'vitest'
import { codings, compressing, decoded, hasZstd, TEXT } from './support.js'

const best = hasZstd ? 'zstd' : 'br'

test.each([
  [undefined, null],
  ['', null],
  ['identity', null],
  ['gzip', 'gzip'],
  ['deflate', 'deflate'],
  ['GZip', 'gzip'],
  ['x-gzip', 'gzip'],
  ['zstd', hasZstd ? 'zstd' : null],
  ['gzip, deflate, br, zstd', best],
  ['deflate, gzip', 'gzip'],
  ['br;q=0.5, gzip;q=0.8', 'gzip'],
  ['br ; Q=0 , gzip', 'gzip'],
  ['gzip;q=0.001', 'gzip'],
  ['gzip;q=0.000', null],
  ['gzip;q=0.5, identity', null],
  ['gzip;q=oops', null],
  [',, gzip,', 'gzip'],
  ['*', best],
  ['*, zstd;q=0, br;q=0', 'gzip'],
  ['*;q=0, deflate', 'deflate'],
  ['*;q=0', null],
  ['compress, identity;q=0', null],
  ['constructor, __proto__', null],
])('Accept-Encoding %j gets %s', async (header, coding) => {
  const response = await (await compressing(() => TEXT))(header)
  expect(response.status).toBe(200)
  expect(response.headers.get('content-encoding')).toBe(coding)
  expect(response.headers.get('vary')).toBe('Accept-Encoding')
  expect(await decoded(response)).toBe(TEXT)
})

test.each(['gzip, identity;q=0', 'gzip, *;q=0'])('%j gets even a small body compressed', async (header) => {
  const response = await (await compressing(() => 'ink'))(header)
  expect(response.headers.get('content-encoding')).toBe('gzip')
  expect(await decoded(response)).toBe('ink')
})

test('encodings limits the offer, and settles ties', async () => {
  const get = await compressing(() => TEXT, { encodings: ['gzip', 'br'] })
  expect((await get('br, gzip')).headers.get('content-encoding')).toBe('gzip')
  expect((await get('deflate')).headers.get('content-encoding')).toBeNull()
})

test('the coding chosen has the highest weight, which is never zero', async () => {
  const get = await compressing(() => TEXT)
  const weights = fc.dictionary(fc.constantFrom(...codings, '*'), fc.constantFrom(0, 0.25, 0.5, 1))
  const property = fc.asyncProperty(weights, async (given) => {
    const header = [...Object.entries(given).map(([name, q]) => `${name};q=${q}`), 'identity;q=0.1'].join(
      ', ',
    )
    const weigh = (name) => given[name] ?? given['*'] ?? 0
    const top = Math.max(...codings.map(weigh))
    const expected = top === 0 ? null : codings.find((name) => weigh(name) === top)
    expect((await get(header)).headers.get('content-encoding')).toBe(expected)
  })
  await fc.assert(property, { seed: 1, numRuns: 200 })
})

test('no header makes it fail', async () => {
  const get = await compressing(() => TEXT)
  const piece = fc.constantFrom(
    'gzip',
    'br',
    '*',
    'identity',
    ';',
    ',',
    ' ',
    'q',
    '=',
    '0',
    '.',
    '-1',
    '"',
    '\\',
  )
  const property = fc.asyncProperty(fc.array(piece), async (pieces) => {
    expect(await decoded(await get(pieces.join('')))).toBe(TEXT)
  })
  await fc.assert(property, { seed: 1, numRuns: 200 })
})
