import { type BodyOptions, type Extractor, extractor } from '@madako/core'
import { bodyLimit } from '@madako/middleware'
import { Router } from '@madako/router'
import { inProcess, transports } from '@madako/test-support'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { bytesBody, formBody, jsonBody, multipartBody, streamBody, textBody } from '../src/index.js'
import { FORM_TYPE, JSON_TYPE, MULTIPART_TYPE, multipart, post, probe } from './support.js'

const MiB = 1024 * 1024
const drained = (source: Extractor<AsyncIterable<unknown>>) =>
  extractor({ source }, async ({ source }) => {
    for await (const _ of source);
  })
const streamedForm = (options?: Parameters<typeof multipartBody>[0]) => drained(multipartBody(options))
const file = (size: number): [string, Buffer] => ['name="f"; filename="f"', Buffer.alloc(size)]
const parts = (...list: Parameters<typeof multipart>) => post(multipart(...list), MULTIPART_TYPE)
const multipartOfSize = (size: number) => parts(file(size - multipart(file(0)).length))

const readers: [string, (options?: BodyOptions) => Extractor<unknown>, (size: number) => RequestInit][] = [
  ['jsonBody', (options) => jsonBody(undefined, options), (size) => post('1'.padEnd(size), JSON_TYPE)],
  ['formBody', (options) => formBody(undefined, options), (size) => post('a'.repeat(size), FORM_TYPE)],
  ['formBody with a file', (options) => formBody(undefined, options), multipartOfSize],
  ['textBody', textBody, (size) => post('a'.repeat(size))],
  ['bytesBody', bytesBody, (size) => post('a'.repeat(size))],
  ['streamBody', (options) => drained(streamBody(options)), (size) => post('a'.repeat(size))],
  ['multipartBody', streamedForm, multipartOfSize],
]

describe.each(transports)('$name', ({ start }) => {
  test.each(readers)('%s takes 2 MiB by default, and not a byte more', async (_, make, bodyOf) => {
    const send = await probe(make(), '/', start)
    expect((await send('/', bodyOf(2 * MiB))).status).toBe(200)
    expect(await send('/', bodyOf(2 * MiB + 1))).toMatchObject({ status: 413, code: 'body_too_large' })
  })
})

test.each(readers)('for %s, the most specific limit wins', async (_, make, bodyOf) => {
  const app = new Router().use(bodyLimit(200))
  app.post('/app', { body: make() }, () => {})
  app.post('/route', { body: make() }, () => {}).use(bodyLimit(400))
  app.post('/higher', { body: make({ limit: 3 * MiB }) }, () => {}).use(bodyLimit(400))
  app.post('/lower', { body: make({ limit: 100 }) }, () => {}).use(bodyLimit(400))
  const fetch = await inProcess(app)
  for (const [path, limit] of Object.entries({
    '/app': 200,
    '/route': 400,
    '/higher': 3 * MiB,
    '/lower': 100,
  })) {
    const statuses = [
      (await fetch(path, bodyOf(limit))).status,
      (await fetch(path, bodyOf(limit + 1))).status,
    ]
    expect([path, ...statuses]).toEqual([path, 200, 413])
  }
})

test('JSON may nest 128 deep, or as deep as the extractor says', async () => {
  const nested = (depth: number) => post('['.repeat(depth) + ']'.repeat(depth), JSON_TYPE)
  const send = await probe(jsonBody())
  expect((await send('/', nested(128))).status).toBe(200)
  for (const depth of [129, 100_000]) {
    expect(await send('/', nested(depth))).toMatchObject({
      status: 400,
      code: 'json_too_deep',
      detail: expect.stringContaining('128'),
    })
  }
  expect((await (await probe(jsonBody(undefined, { maxDepth: 200 })))('/', nested(200))).status).toBe(200)
})

test('a URL-encoded form may have 1,000 fields, or as many as the extractor says', async () => {
  const fields = (count: number) => post('a=1&'.repeat(count), FORM_TYPE)
  const send = await probe(formBody())
  expect((await send('/', fields(1000))).status).toBe(200)
  for (const count of [1001, 100_000]) {
    expect(await send('/', fields(count))).toMatchObject({
      status: 413,
      code: 'too_many_fields',
      detail: expect.stringContaining('1000'),
    })
  }
  expect(
    (await (await probe(formBody(undefined, { maxFields: 100_000 })))('/', fields(100_000))).status,
  ).toBe(200)
})

describe.each([
  ['formBody', (options = {}) => formBody(undefined, options)],
  ['multipartBody', streamedForm],
])('%s', (_, make) => {
  test.each<[string, object, number, [string, string | Buffer]]>([
    ['too_many_fields', {}, 1000, ['name="a"', '']],
    ['too_many_files', {}, 100, file(1)],
    ['too_many_parts', {}, 1100, ['name="f"; filename=""', '']],
    ['too_many_fields', { maxFields: 1500 }, 1500, ['name="a"', '']],
    ['too_many_files', { maxFiles: 0 }, 0, file(1)],
    ['too_many_parts', { maxParts: 2 }, 2, file(1)],
  ])('%s with %j comes after %i', async (code, options, limit, part) => {
    const send = await probe(make(options))
    expect((await send('/', parts(...Array(limit).fill(part)))).status).toBe(200)
    expect(await send('/', parts(...Array(limit + 1).fill(part)))).toMatchObject({ status: 413, code })
  })

  test('a file one byte over its limit is a 413', async () => {
    const send = await probe(make({ maxFileBytes: 100_000 }))
    expect((await send('/', parts(file(100_000), file(100_000)))).status).toBe(200)
    expect(await send('/', parts(file(100_001)))).toMatchObject({ status: 413, code: 'file_too_large' })
  })
})

test('a streamed text field over its limit is refused, not cut', async () => {
  const send = await probe(streamedForm())
  expect((await send('/', parts(['name="a"', 'x'.repeat(MiB)]))).status).toBe(200)
  expect((await send('/', parts(['name="a"', 'x'.repeat(MiB + 1)]))).code).toBe('field_too_large')
  expect((await (await probe(streamedForm({ maxFieldBytes: 1 })))('/', parts(['name="a"', 'é']))).code).toBe(
    'field_too_large',
  )
})

test('a refusal stays small, however much is wrong', async () => {
  const many = await (await probe(jsonBody(z.array(z.string()))))(
    '/',
    post(JSON.stringify(Array(500).fill(0)), JSON_TYPE),
  )
  expect(many.errors).toHaveLength(20)
  expect(many.detail).toBe('The body is not valid. The first 20 of 500 errors are listed.')
  const long = await (await probe(jsonBody(z.strictObject({}))))(
    '/',
    post(`{"${'k'.repeat(100_000)}":1}`, JSON_TYPE),
  )
  expect(long.errors?.[0]?.message).toHaveLength(301)
})
