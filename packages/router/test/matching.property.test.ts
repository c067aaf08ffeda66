import { testClient } from '@madako/fetch'
import { Router } from '@madako/router'
import fc from 'fast-check'
import { expect, it } from 'vitest'

const settings = { seed: 20261220, numRuns: 200 }

it('gives back any text that was encoded into a parameter', async () => {
  const app = new Router()
  app.get('/one/{value}/end', (req) => [req.params.value])
  app.get('/rest/{*value}', (req) => [req.params.value])
  const client = await testClient(app)
  const unit = fc.oneof(
    fc.constantFrom(...'%/\\?#:;+. 25F'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  )
  const text = fc.string({ unit, minLength: 1 }).filter((s) => !/\0|^\.\.?$/.test(s))
  await fc.assert(
    fc.asyncProperty(text, async (value) => {
      for (const path of [`/one/${encodeURIComponent(value)}/end`, `/rest/${encodeURIComponent(value)}`]) {
        expect(await (await client.fetch(path)).json()).toEqual([value])
      }
    }),
    settings,
  )
})

// The rules, written the slow and obvious way: each segment's rank if the pattern fits, lowest best.
function ranks(pattern, path) {
  const wanted = pattern.split('/').slice(1)
  const given = path.split('/').slice(1)
  const found = []
  for (const [i, segment] of wanted.entries()) {
    if (i >= given.length) return undefined
    if (segment === '{*rest}') return given.slice(i).join('/') === '' ? undefined : [...found, 3].join('')
    if (/^\{\w+\}$/.test(segment) && given[i] !== '') found.push(2)
    else if (segment.endsWith('}.x') && /^.+\.x$/.test(given[i])) found.push(1)
    else if (segment === given[i]) found.push(0)
    else return undefined
  }
  return wanted.length === given.length ? found.join('') : undefined
}

it('picks the same route as a search of every pattern, in any order of adding', async () => {
  const pattern = fc
    .tuple(
      fc.array(fc.constantFrom('a', 'ab', 'a.x', '{}', '{}.x'), { maxLength: 3 }),
      fc.constantFrom('', '/', '/{*rest}'),
    )
    .map(([segments, end]) => segments.map((s, i) => `/${s.replace('{}', `{p${i}}`)}`).join('') + end || '/')
  const path = fc
    .array(fc.constantFrom('a', 'ab', 'a.x', 'b.x', '.x', ''), { minLength: 1, maxLength: 4 })
    .map((segments) => `/${segments.join('/')}`)
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(pattern, { maxLength: 25, size: 'max' }),
      fc.array(path, { minLength: 12 }),
      async (patterns, paths) => {
        const app = new Router().fallback(() => 'none')
        for (const each of patterns) app.get(each, () => each)
        const client = await testClient(app)
        for (const each of paths) {
          const fitting = patterns.filter((p) => ranks(p, each) !== undefined)
          const [best = 'none'] = fitting.sort((a, b) => ranks(a, each).localeCompare(ranks(b, each)))
          expect(await (await client.fetch(each)).text()).toBe(best)
        }
      },
    ),
    settings,
  )
})
