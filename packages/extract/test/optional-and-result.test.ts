import { extractor, HttpError, key, Rejection } from '@madako/core'
import { status } from '@madako/respond'
import { Router } from '@madako/router'
import { inProcess, recordingLogger } from '@madako/test-support'
import { expect, test } from 'vitest'
import { z } from 'zod'
import {
  bearerToken,
  cookies,
  extension,
  header,
  headers,
  jsonBody,
  optional,
  param,
  query,
  result,
} from '../src/index.js'
import { JSON_TYPE, ok, post, probe } from './support.js'

test('optional forgives absence, and nothing else', async () => {
  const count = await probe(optional(header('n', z.int())))
  expect([await count(), await count('/', { headers: { n: '1' } })]).toEqual([ok(undefined), ok(1)])
  expect((await count('/', { headers: { n: 'x' } })).code).toBe('invalid_header')
  expect((await (await probe(optional(jsonBody())))('/', post(' ', JSON_TYPE))).code).toBe('invalid_json')
  expect(
    (await (await probe(optional(bearerToken())))('/', { headers: { authorization: 'Bearer' } })).status,
  ).toBe(401)
})

test('a set of fields is absent when none of its names was sent', async () => {
  const Range = z.object({ from: z.int(), to: z.int() })
  const range = await probe(optional(query(Range)))
  expect([await range('/'), await range('/?other=1')]).toEqual([ok(undefined), ok(undefined)])
  expect((await range('/?from=1')).code).toBe('invalid_query')
  for (const read of [headers, cookies]) {
    expect(await (await probe(optional(read(Range))))('/', { headers: { cookie: 'other=1' } })).toEqual(
      ok(undefined),
    )
  }
})

test('an extractor of your own can be absent too', async () => {
  const tenant = async () => {
    throw new Rejection(400, 'No tenant.', { absent: true })
  }
  expect(await (await probe(optional(tenant)))()).toEqual(ok(undefined))
})

test('result hands over a refusal, whether a Rejection or an HttpError', async () => {
  const body = await probe(result(jsonBody(z.object({ a: z.int() }))))
  expect(await body('/', post('{"a":1}', JSON_TYPE))).toEqual(ok({ ok: true, value: { a: 1 } }))
  expect((await body('/', post('{}', JSON_TYPE))).value).toMatchObject({
    ok: false,
    error: { status: 422, errors: [{ path: 'a' }] },
  })
  const banned = extractor({}, () => {
    throw new HttpError(403, 'Banned.', { code: 'banned' })
  })
  const { error } = (await (await probe(result(banned)))()).value as { error: unknown }
  expect(error).toBeInstanceOf(Rejection)
  expect(error).toMatchObject({ status: 403, code: 'banned', detail: 'Banned.' })
})

test.each([optional, result])('a fault passes through %o', async (wrap) => {
  const logger = recordingLogger()
  const app = new Router({ logger })
  app.get('/', { value: wrap(() => Promise.reject(new Error('The database is down'))) }, () => {})
  expect([(await (await inProcess(app))('/')).status, logger.lines.length]).toEqual([500, 1])
})

test('an extension that no middleware set is a logged 500, unless it is optional', async () => {
  const Count = key<number>('count')
  const logger = recordingLogger()
  const app = new Router({ logger })
  app
    .get('/set', { count: extension(Count) }, ({ count }) => count)
    .use((req, next) => {
      req.set(Count, 0)
      return next(req)
    })
  app.get(
    '/optional',
    { count: optional(extension(Count)), tried: result(extension(Count)) },
    ({ count, tried }) => [count ?? 'none', tried.ok],
  )
  app.get('/unset', { count: extension(Count) }, () => {})
  const fetch = await inProcess(app)
  expect([await (await fetch('/set')).json(), await (await fetch('/optional')).json(), logger.lines]).toEqual(
    [0, ['none', false], []],
  )
  const response = await fetch('/unset')
  expect([response.status, (await response.text()).includes('count')]).toEqual([500, false])
  expect(String(logger.lines[0]?.fields.err)).toContain('No middleware has set "count"')
})

test('one onError reshapes every rejection', async () => {
  const app = new Router().onError((error) =>
    error instanceof Rejection ? status(error.status, { why: error.code }) : undefined,
  )
  app.post('/{id}', { id: param('id', z.int()), token: bearerToken(), body: jsonBody() }, () => {})
  const fetch = await inProcess(app)
  const signedIn = { authorization: 'Bearer t' }
  const responses = [
    await fetch('/x', post('')),
    await fetch('/1', post('')),
    await fetch('/1', post('{', JSON_TYPE, signedIn)),
  ]
  expect(await Promise.all(responses.map((response) => response.json()))).toEqual([
    { why: 'invalid_param' },
    { why: 'missing_credentials' },
    { why: 'invalid_json' },
  ])
})
