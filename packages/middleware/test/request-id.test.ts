import { extension } from '@madako/extract'
import { RequestId, type RequestIdOptions, requestId } from '@madako/middleware'
import { Router } from '@madako/router'
import { inProcess, listen, rawRequest, recordingLogger } from '@madako/test-support'
import fc from 'fast-check'
import { expect, it } from 'vitest'

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/

function echoApp(options: RequestIdOptions = {}): Router {
  const app = new Router({ logger: recordingLogger() }).use(requestId(options))
  app.get('/', (req) => [req.get(RequestId), req.headers.get(options.header ?? 'x-request-id')])
  app.get('/fail', () => new Error('no'))
  app.get('/twice', { id: extension(RequestId) }, ({ id }) => id).use(requestId({ trustIncoming: false }))
  return app
}

it('gives each request a new id, which the handler and the client both see', async () => {
  const fetch = await inProcess(echoApp())
  const response = await fetch('/')
  const id = response.headers.get('x-request-id')
  expect(id).toMatch(UUID)
  expect(await response.json()).toEqual([id, id])
  expect((await fetch('/')).headers.get('x-request-id')).not.toBe(id)
})

it.each(['/missing', '/fail'])('puts the id on the error of %s', async (path) => {
  expect((await (await inProcess(echoApp()))(path)).headers.get('x-request-id')).toMatch(UUID)
})

it.each(['abc-123', 'Root=1-5759e988-bd862e3f', 'a+b/c==', 'x'.repeat(128)])(
  'keeps the safe id %s',
  async (id) => {
    const response = await (await inProcess(echoApp()))('/', { headers: { 'x-request-id': id } })
    expect(await response.json()).toEqual([id, id])
  },
)

it.each([[''], ['x'.repeat(129)], ['a b'], ['a\tb'], ['"}{"'], ['<b>'], ['%0a'], ['caf\xe9'], ['a', 'b']])(
  'replaces the unsafe id %j, in the request too',
  async (...ids) => {
    const { port } = await listen(echoApp())
    const lines = ids.map((id) => `X-Request-Id: ${id}`)
    const { body } = await rawRequest(port, 'GET /', lines)
    expect(JSON.parse(body)).toEqual([expect.stringMatching(UUID), expect.stringMatching(UUID)])
  },
)

it('never gives an id that needs escaping in JSON or HTML', async () => {
  const fetch = await inProcess(echoApp())
  await fc.assert(
    fc.asyncProperty(fc.string(), async (sent) => {
      const response = await fetch('/', { headers: { 'x-request-id': sent } })
      expect(response.headers.get('x-request-id')).toMatch(/^[^\s"'\\<>&]{1,128}$/)
    }),
    { seed: 1 },
  )
})

it('takes another header and generator, and can ignore what comes in', async () => {
  const fetch = await inProcess(echoApp({ header: 'X-Trace', generate: () => 'made', trustIncoming: false }))
  const response = await fetch('/', { headers: { 'x-trace': 'sent' } })
  expect(response.headers.get('x-trace')).toBe('made')
  expect(await response.json()).toEqual(['made', 'made'])
})

it("adds the id to the request's log lines, the unhandled error among them", async () => {
  const logger = recordingLogger()
  const fault = new Error('no')
  const app = new Router({ logger }).use(requestId({ generate: () => 'r1' }))
  app.get('/', (req) => {
    req.logger.info({ step: 1 }, 'Working')
    req.logger.warn(fault, 'Retrying')
    throw fault
  })
  await (await inProcess(app))('/')
  expect(logger.lines).toMatchObject([
    { level: 'info', message: 'Working', fields: { step: 1, requestId: 'r1' } },
    { level: 'warn', fields: { err: fault, requestId: 'r1' } },
    { level: 'error', fields: { err: fault, requestId: 'r1' } },
  ])
})

it('gives one id to a request that passes it twice', async () => {
  const response = await (await inProcess(echoApp()))('/twice')
  expect(await response.text()).toBe(response.headers.get('x-request-id'))
})
