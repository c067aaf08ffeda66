import { jsonBody, param } from '@madako/extract'
import { testClient } from '@madako/fetch'
import { Router } from '@madako/router'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { documented, ok } from './support.js'

const text = (name: string) => ({ name, in: 'path', required: true, schema: { type: 'string' } })

test('nested prefixes, colon parameters and mixed segments become templates', async () => {
  const { paths, warnings } = await documented((app) => {
    const files = new Router()
    files.get('/', ok)
    files.get('/{name}.{ext}', ok)
    files.post('/{id}:cancel', ok)
    app.nest('/orgs/:org', files)
  })
  expect(Object.keys(paths)).toEqual(['/orgs/{org}', '/orgs/{org}/{name}.{ext}', '/orgs/{org}/{id}:cancel'])
  expect(paths['/orgs/{org}/{name}.{ext}'].get.parameters).toEqual([text('org'), text('name'), text('ext')])
  expect(warnings).toEqual([])
})

test('a wildcard is a parameter that says it holds slashes', async () => {
  const { paths } = await documented((app) => app.get('/{bucket}/{*key}', ok))
  expect(paths['/{bucket}/{key}'].get.parameters).toEqual([
    text('bucket'),
    { ...text('key'), description: expect.stringContaining('slashes') },
  ])
})

test('a wildcard gets the slashes that a client escapes as in any parameter', async () => {
  const app = new Router()
  app.get('/files/{*path}', (req) => req.params.path)
  const response = await (await testClient(app)).fetch(`/files/${encodeURIComponent('a/b c')}`)
  expect(await response.text()).toBe('a/b c')
})

test('patterns of one shape share the first template, and each keeps its own schemas', async () => {
  const { paths } = await documented((app) => {
    app.get('/{a}/{b}', ok)
    app.put('/{b}/{a}', { b: param('b', z.boolean()) }, ok)
  })
  expect(Object.keys(paths)).toEqual(['/{a}/{b}'])
  expect(paths['/{a}/{b}'].put.parameters).toEqual([{ ...text('a'), schema: { type: 'boolean' } }, text('b')])
})

test.each([
  ['/f/{id}', '/f/{*rest}'],
  ['/f/{*rest}', '/f/{id}'],
])('of %s and %s, the one that the router prefers is documented', async (...patterns) => {
  const { paths, warnings } = await documented((app) => {
    for (const pattern of patterns) app.get(pattern, ok).describe({ summary: pattern })
  })
  expect(Object.values(paths)).toMatchObject([{ get: { summary: '/f/{id}' } }])
  expect(warnings).toEqual([expect.stringContaining('GET /f/{*rest} is left out')])
})

test('any() fills the usual methods that no other route takes, hidden ones included', async () => {
  const { paths } = await documented((app) => {
    app.any('/x', { body: jsonBody() }, ok).describe({ summary: 'any' })
    app.put('/x', ok).describe({ summary: 'put' })
    app.delete('/x', ok).describe({ hidden: true })
  })
  expect(Object.keys(paths['/x']).sort()).toEqual(['get', 'patch', 'post', 'put'])
  expect(paths['/x']).toMatchObject({ put: { summary: 'put' }, post: { summary: 'any', requestBody: {} } })
  expect(paths['/x'].get).not.toHaveProperty('requestBody')
})

test('a method that OpenAPI lacks goes in an extension', async () => {
  const { paths } = await documented((app) => app.route(['GET', 'PROPFIND', 'PURGE'], '/x', ok))
  expect(Object.keys(paths['/x'])).toEqual(['get', 'x-additionalOperations'])
  expect(Object.keys(paths['/x']['x-additionalOperations'])).toEqual(['PROPFIND', 'PURGE'])
})

test('describe() documents a route, or hides it with its schemas', async () => {
  const docs = { summary: 'S', description: 'D', tags: ['t'], operationId: 'op', deprecated: true }
  const { paths, schemas } = await documented((app) => {
    app.get('/shown', ok).describe(docs)
    app
      .post('/secret', { body: jsonBody(z.object({}).meta({ id: 'Secret' })) }, ok)
      .describe({ hidden: true })
  })
  expect(paths).toEqual({ '/shown': { get: { ...docs, responses: expect.anything() } } })
  expect(schemas).toEqual({})
})

test('a route with several methods gets an operation id for each', async () => {
  const { paths, warnings } = await documented((app) =>
    app.route(['GET', 'POST'], '/x', ok).describe({ operationId: 'x' }),
  )
  expect(paths['/x']).toMatchObject({ get: { operationId: 'x_get' }, post: { operationId: 'x_post' } })
  expect(warnings).toEqual([])
})

test('a repeated operation id is numbered, with a warning, and displaces no other', async () => {
  const { paths, warnings } = await documented((app) => {
    const child = new Router()
    child.get('/', ok).describe({ operationId: 'list' })
    app.nest('/v1', child).nest('/v2', child)
    app.get('/z', ok).describe({ operationId: 'list_2' })
  })
  expect(['/v1', '/v2', '/z'].map((path) => paths[path].get.operationId)).toEqual([
    'list',
    'list_3',
    'list_2',
  ])
  expect(warnings).toEqual([expect.stringContaining('GET /v2: the operation id "list" is taken')])
})
