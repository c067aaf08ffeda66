import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import type { Extractor } from '@madako/core'
import { transports } from '@madako/test-support'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { formBody, jsonBody, optional, rawQuery, textBody } from '../src/index.js'
import { chunked, FORM_TYPE, JSON_TYPE, ok, post, probe } from './support.js'

const TEXT = '{"name":"Zoë"}'
const VALUE = { name: 'Zoë' }

describe.each(transports)('$name', ({ start }) => {
  const send = async (extractor: Extractor<unknown>, init: RequestInit) =>
    (await probe(extractor, '/', start))('/', init)

  test('a JSON content type without a body troubles no route that reads none', async () => {
    const outcome = await send(rawQuery(), { method: 'DELETE', headers: { 'content-type': JSON_TYPE } })
    expect(outcome).toEqual(ok(''))
  })

  test.each([
    'application/merge-patch+json',
    'Application/JSON; Charset="UTF-8"',
    'application/vnd.api+json',
  ])('%s is JSON', async (type) => {
    expect(await send(jsonBody(), post(TEXT, type))).toEqual(ok(VALUE))
  })

  test.each([undefined, FORM_TYPE, 'text/plain', 'application/jsonp', 'text/plain; x=application/json'])(
    'JSON sent as %s gets a 415 that names the type',
    async (type) => {
      expect(await send(optional(jsonBody()), post(Buffer.from(TEXT), type))).toMatchObject({
        status: 415,
        code: 'unsupported_media_type',
        detail: expect.stringContaining('Send Content-Type: application/json'),
      })
    },
  )

  test('bad syntax is a 400, and a bad shape a 422', async () => {
    const task = jsonBody(z.object({ name: z.string() }))
    expect(await send(task, post('{"name":', JSON_TYPE))).toMatchObject({ status: 400, code: 'invalid_json' })
    expect(await send(task, post('{}', JSON_TYPE))).toMatchObject({
      status: 422,
      code: 'invalid_body',
      errors: [{ path: 'name' }],
    })
  })

  test.each([{}, post(null), post('', JSON_TYPE), post('', 'text/plain')])(
    'an empty body is absent: %j',
    async (init) => {
      expect(await send(jsonBody(), init)).toMatchObject({ status: 400, code: 'missing_body' })
      expect(await send(optional(jsonBody()), init)).toEqual(ok(undefined))
      expect(await send(optional(formBody()), init)).toEqual(ok(undefined))
      expect(await send(jsonBody(z.number().default(3)), init)).toEqual(ok(3))
      expect(await send(textBody(), init)).toEqual(ok(''))
    },
  )

  test.each([
    ['UTF-8', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  ])('a %s byte-order mark changes nothing', async (_, bytes) => {
    expect(await send(jsonBody(), post(bytes, JSON_TYPE))).toEqual(ok(VALUE))
    expect(await send(textBody(), post(bytes))).toEqual(ok(TEXT))
  })

  test('a declared charset is used, and an unknown one is a 415', async () => {
    const latin1 = Buffer.from(TEXT, 'latin1')
    expect(await send(jsonBody(), post(latin1, `${JSON_TYPE}; charset=ISO-8859-1`))).toEqual(ok(VALUE))
    expect(await send(textBody(), post(Buffer.of(0x80), 'text/plain; charset=windows-1252'))).toEqual(ok('€'))
    expect(await send(textBody(), post('a', 'text/plain; charset=elvish'))).toMatchObject({
      status: 415,
      code: 'unsupported_charset',
    })
  })

  test('text that is invalid in its charset is refused', async () => {
    for (const extractor of [jsonBody(), textBody()]) {
      expect(await send(extractor, post(Buffer.from(TEXT, 'latin1'), JSON_TYPE))).toMatchObject({
        status: 400,
        code: 'invalid_text',
        detail: expect.stringContaining('not valid UTF-8'),
      })
    }
  })

  test('line endings in text are kept', async () => {
    expect(await send(textBody(), post('a\r\nb\rc\n'))).toEqual(ok('a\r\nb\rc\n'))
  })

  test('a character split across chunks is whole', async () => {
    const bytes = Buffer.from('"🐙"')
    const body = () => chunked(bytes.subarray(0, 3), bytes.subarray(3))
    expect(await send(jsonBody(), post(body(), JSON_TYPE))).toEqual(ok('🐙'))
    expect(await send(textBody(), post(body()))).toEqual(ok('"🐙"'))
  })

  test.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    ['br', brotliCompressSync],
  ])('a %s body is inflated, and the limit counts inflated bytes', async (coding, compress) => {
    const sent = (text: string) => post(compress(text), JSON_TYPE, { 'content-encoding': coding })
    expect(await send(jsonBody(), sent(TEXT))).toEqual(ok(VALUE))
    expect((await send(textBody({ limit: 1000 }), sent('a'.repeat(1000)))).status).toBe(200)
    expect((await send(textBody({ limit: 1000 }), sent('a'.repeat(1001)))).code).toBe('body_too_large')
    expect(
      (await send(textBody(), post('not compressed at all', JSON_TYPE, { 'content-encoding': coding }))).code,
    ).toBe('invalid_encoding')
  })

  test('another coding is a 415', async () => {
    expect(await send(jsonBody(), post(TEXT, JSON_TYPE, { 'content-encoding': 'compress' }))).toMatchObject({
      status: 415,
      code: 'unsupported_encoding',
    })
  })
})
