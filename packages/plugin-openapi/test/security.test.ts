import { type Extractors, guard, withDescription } from '@madako/core'
import { basicAuth, bearerToken, optional } from '@madako/extract'
import { Router } from '@madako/router'
import { expect, test } from 'vitest'
import { documented, ok } from './support.js'

const keyIn = (name: string) => ({ type: 'apiKey', in: 'header', name })
const apiKey = (name: string) =>
  withDescription(() => '', { security: [{ name: 'key', scheme: keyIn(name) }] })

test.each<[string, Extractors, unknown]>([
  ['none', {}, undefined],
  ['two that are needed', { a: bearerToken(), b: apiKey('k') }, [{ bearerAuth: [], key: [] }]],
  ['an optional one', { a: optional(bearerToken()) }, [{ bearerAuth: [] }, {}]],
  ['one both needed and optional', { a: optional(bearerToken()), b: bearerToken() }, [{ bearerAuth: [] }]],
  [
    'either of two, beside one that is needed',
    { a: optional(bearerToken()), b: optional(basicAuth()), c: apiKey('k') },
    [{ key: [], bearerAuth: [] }, { key: [], basicAuth: [] }, { key: [] }],
  ],
])('credentials: %s', async (_, extractors, security) => {
  const { paths } = await documented((app) => app.get('/', extractors, ok))
  expect(paths['/'].get.security).toEqual(security)
})

test("a guard secures its router's routes and no others", async () => {
  const { paths, document } = await documented((app) => {
    const admin = new Router().use(guard(bearerToken()))
    admin.get('/', ok)
    app.nest('/admin', admin).get('/open', ok)
  })
  expect(paths['/admin'].get.security).toEqual([{ bearerAuth: [] }])
  expect(paths['/open'].get).not.toHaveProperty('security')
  expect(document.components.securitySchemes).toEqual({ bearerAuth: { type: 'http', scheme: 'bearer' } })
})

test('different schemes of one name are kept apart, with a warning', async () => {
  const { paths, document, warnings } = await documented((app) => {
    for (const name of ['a', 'b']) app.route(['GET', 'PUT'], `/${name}`, { key: apiKey(name) }, ok)
  })
  expect(document.components.securitySchemes).toEqual({ key: keyIn('a'), key_2: keyIn('b') })
  expect(paths['/b'].put.security).toEqual([{ key_2: [] }])
  expect(warnings).toEqual([expect.stringContaining('GET /b: another security scheme is named "key"')])
})
