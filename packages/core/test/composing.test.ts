import { createHook } from 'node:async_hooks'
import { extractor, guard, HeaderMap, HttpError, handler, key, withDescription } from '@madako/core'
import { createRequest } from '@madako/core/engine'
import { Router } from '@madako/router'
import { inProcess } from '@madako/test-support'
import { expect, it } from 'vitest'

it('runs extractors in the order written, and stops at the first that throws', async () => {
  const ran = []
  const note = (name) => async () => ran.push(name)
  const app = new Router()
  app.get(
    '/',
    { b: note('b'), a: note('a'), deny: () => Promise.reject(new HttpError(401)), c: note('c') },
    () => 1,
  )
  expect((await (await inProcess(app))('/')).status).toBe(401)
  expect(ran).toEqual(['b', 'a'])
})

it('runs a plain or composed extractor once per request, across copies of the request', async () => {
  const calls = { plain: 0, composed: 0 }
  const plain = () => ++calls.plain
  const composed = extractor({ plain }, async () => ++calls.composed)
  const app = new Router().use(guard(composed), (req, next) => next(req.with({ headers: { a: '1' } })))
  app.get(
    '/',
    handler({ plain, composed }, async (input, req) => [input.plain, input.composed, await composed(req)]),
  )
  const fetch = await inProcess(app)
  expect(await (await fetch('/')).json()).toEqual([1, 1, 1])
  expect(await (await fetch('/')).json()).toEqual([2, 2, 2])
})

it("adds an extractor's own description to those that it inherits", () => {
  const Db = key('db')
  const db = withDescription(() => 1, { state: [Db] })
  const rejections = [{ status: 401, code: 'unknown_user' }]
  expect(guard(extractor({ db, again: db }, () => 1, { rejections })).description).toEqual({
    state: [Db],
    rejections,
  })
})

it('makes no promise, and asks the transport for nothing, on a synchronous route', async () => {
  const app = new Router()
  app.get('/{id}', { id: (req) => req.params.id }, ({ id }) => ({ id }))
  const built = await app.build()
  const made = []
  const hook = createHook({ init: (_, type) => made.push(type) }).enable()
  const response = built.handle(createRequest({ method: 'GET', url: '/7' }))
  hook.disable()
  expect([made, response.body]).toEqual([[], '{"id":"7"}'])
  expect(response.headers).toBeInstanceOf(HeaderMap)
})
