import { compress } from '@madako/plugin-compress'
import { Router } from '@madako/router'
import { expect, test } from 'vitest'
import { codings, compressing, decoded, hasZstd } from './support.js'

const build = (options) => new Router().use(compress(options)).build()

test.each([
  [{ threshold: '1kb' }, "threshold is '1kb'. Give a number of bytes"],
  [{ threshold: -1 }, 'threshold is -1.'],
  [{ encodings: [] }, 'Give a list'],
  [{ encodings: 'gzip' }, 'Give a list'],
  [{ encodings: ['brotli'] }, "encodings names 'brotli'. Use zstd, br, gzip, deflate."],
  [{ levels: 6 }, 'Give a level for each coding'],
  [{ levels: { gzip: 11 } }, 'levels.gzip is 11. Use a whole number from 1 to 9.'],
  [{ levels: { brotli: 4 } }, "levels names 'brotli'"],
  [{ compressible: /text/ }, 'Give a function'],
  [{ level: 6 }, 'compress() has no option "level".'],
])('%j stops start-up', async (options, message) => {
  await expect(build(options)).rejects.toThrow(message)
})

test.skipIf(hasZstd)('asking for zstd where Node has none stops start-up', async () => {
  await expect(build({ encodings: ['zstd', 'gzip'] })).rejects.toThrow('use Node 22.15 or later')
})

test.each(codings)('a higher level of %s gives a smaller body', async (coding) => {
  const rows = Array.from({ length: 3000 }, (_, id) => ({ id, tag: ['ink', 'arm', 'reef'][(id * id) % 3] }))
  const at = async (level) => (await compressing(() => rows, { levels: { [coding]: level } }))(coding)
  const [low, high] = [await at(1), await at({ zstd: 19, br: 11 }[coding] ?? 9)]
  expect(Number(high.headers.get('content-length'))).toBeLessThan(Number(low.headers.get('content-length')))
  expect(JSON.parse(await decoded(high))).toEqual(rows)
})
