import { createHook } from 'node:async_hooks'
import { handler } from '@madako/core'
import { Router } from '@madako/router'
import { inProcess } from '@madako/test-support'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { bearerToken, cookie, header, optional, param, query, result } from '../src/index.js'

test('synchronous schemas on the path, query, headers and cookies make no promise', async () => {
  const extractors = {
    id: param('id', z.int()),
    search: query(z.object({ q: z.string() })),
    count: header('count', z.int().default(1)),
    theme: optional(cookie('theme', z.string())),
    token: result(bearerToken()),
  }
  const inner = handler(extractors, ({ id, search, count }) => [id, search.q, count])
  const app = new Router()
  app.get('/{id}', (req) => {
    let promises = 0
    const hook = createHook({ init: (_, type) => void (type === 'PROMISE' && promises++) }).enable()
    const value = inner(req)
    hook.disable()
    return { value, promises }
  })
  expect(await (await (await inProcess(app))('/7?q=a')).json()).toEqual({ value: [7, 'a', 1], promises: 0 })
})
