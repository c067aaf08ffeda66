import { extractor } from '@madako/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { cookie, formBody, multipartBody, query } from '../src/index.js'
import { chunked, FORM_TYPE, MULTIPART_TYPE, multipart, ok, post, probe } from './support.js'

const runs = { seed: 20_240, numRuns: 300 }
const anyText = fc.string({ unit: 'binary' })
const madeOf = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 })

test('typed values survive a query and a form', async () => {
  const schema = z.object({
    n: z.number(),
    int: z.int(),
    on: z.boolean(),
    text: z.string(),
    list: z.array(z.string()),
  })
  const [inQuery, inForm] = [await probe(query(schema)), await probe(formBody(schema))]
  const values = fc.record({
    n: fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((n) => n + 0),
    int: fc.maxSafeInteger(),
    on: fc.boolean(),
    text: anyText,
    list: fc.array(anyText, { minLength: 1 }),
  })
  const property = fc.asyncProperty(values, async (value) => {
    const pairs = Object.entries(value).flatMap(([name, sent]) =>
      [sent].flat().map((item): [string, string] => [name, String(item)]),
    )
    const text = new URLSearchParams(pairs).toString()
    expect(await inQuery(`/?${text}`)).toEqual(ok(value))
    expect(await inForm('/', post(text, FORM_TYPE))).toEqual(ok(value))
  })
  await fc.assert(property, runs)
})

test('an integer is exact, or it is rejected', async () => {
  const send = await probe(query(z.object({ n: z.number() })))
  const nearTheEdge = fc.bigInt(-9n, 9n).map((offset) => 2n ** 53n + offset)
  const property = fc.asyncProperty(fc.oneof(nearTheEdge, fc.bigInt(-(2n ** 55n), 2n ** 55n)), async (n) => {
    const fits = n < 2n ** 53n && n > -(2n ** 53n)
    expect(await send(`/?n=${n}`)).toMatchObject(fits ? ok({ n: Number(n) }) : { status: 400 })
  })
  await fc.assert(property, runs)
})

test('where text is allowed too, conversion loses nothing', async () => {
  const send = await probe(query(z.object({ x: z.union([z.number(), z.boolean(), z.string()]) })))
  const property = fc.asyncProperty(
    madeOf('0', '1', '9', '.', '-', '+', 'e', 'x', ' ', 'true', 'NaN'),
    async (text) => {
      const { value } = await send(`/?x=${encodeURIComponent(text)}`)
      expect(String((value as { x: unknown }).x)).toBe(text)
    },
  )
  await fc.assert(property, runs)
})

test('a form is read as URLSearchParams reads it, or refused for an escape that is bad', async () => {
  const send = await probe(formBody())
  const property = fc.asyncProperty(
    madeOf('a', 'b', '=', '&', '+', '%', '%C3%A9', '%A9', '%26', '%2B'),
    async (text) => {
      const outcome = await send('/', post(text, FORM_TYPE))
      if (outcome.status !== 200) return void expect(() => decodeURIComponent(text)).toThrow()
      const pairs = new URLSearchParams(text)
      const expected = [...pairs.keys()].map((name) => [
        name,
        pairs.getAll(name).length > 1 ? pairs.getAll(name) : pairs.get(name),
      ])
      expect(outcome.value).toEqual(Object.fromEntries(expected))
    },
  )
  await fc.assert(property, runs)
})

test('any text survives a cookie', async () => {
  const send = await probe(cookie('c'))
  const property = fc.asyncProperty(anyText, async (text) => {
    expect(await send('/', { headers: { cookie: `a=%; c=${encodeURIComponent(text)}; z` } })).toEqual(
      ok(text),
    )
  })
  await fc.assert(property, runs)
})

const contents = extractor({ parts: multipartBody() }, async ({ parts }) => {
  const found: string[] = []
  for await (const part of parts)
    found.push(part.kind === 'field' ? part.value : Buffer.from(await part.bytes()).toString())
  return found
})
const nearBoundaries = madeOf('\r', '\n', '\r\n', '-', '--', '\r\n--Xy', 'é', 'a')
const chunkSizes = fc.array(fc.integer({ min: 1, max: 70 }), { minLength: 1, maxLength: 5 })

function cut(body: Buffer, sizes: number[]): ReadableStream<Uint8Array> {
  const chunks: Buffer[] = []
  for (let start = 0; start < body.length; start += (chunks.at(-1) as Buffer).length) {
    chunks.push(body.subarray(start, start + (sizes[chunks.length % sizes.length] as number)))
  }
  return chunked(...chunks)
}

const bodyOf = (texts: string[]) =>
  multipart(
    ...texts.map((text, i): [string, string] => [i % 2 ? 'name="a"' : 'name="f"; filename="f"', text]),
  )

test('parts arrive whole, however the body is cut into chunks', async () => {
  const send = await probe(contents)
  const property = fc.asyncProperty(
    fc.array(nearBoundaries, { maxLength: 4 }),
    chunkSizes,
    async (texts, sizes) => {
      expect(await send('/', post(cut(bodyOf(texts), sizes), MULTIPART_TYPE))).toEqual(ok(texts))
    },
  )
  await fc.assert(property, runs)
})

test('a multipart body that stops early is refused', async () => {
  const send = await probe(contents)
  const property = fc.asyncProperty(
    fc.array(nearBoundaries, { maxLength: 3 }),
    chunkSizes,
    fc.nat(),
    async (texts, sizes, n) => {
      const body = bodyOf(texts)
      const short = body.subarray(0, n % (body.length - 2))
      expect(await send('/', post(cut(short, sizes), MULTIPART_TYPE))).toMatchObject({
        code: 'invalid_multipart',
      })
    },
  )
  await fc.assert(property, runs)
})

test('a jumble of multipart syntax gets an answer, and never a 500', async () => {
  const send = await probe(contents)
  const head = '\r\nContent-Disposition: form-data; name="a"'
  const jumble = madeOf('\r\n--XyZ', `\r\n--XyZ${head}\r\n\r\n`, '\r\n--XyZ--', head, '\r\n', '-', 'a')
  const property = fc.asyncProperty(jumble, chunkSizes, async (text, sizes) => {
    const { status } = await send('/', post(cut(Buffer.from(text), sizes), MULTIPART_TYPE))
    expect([200, 400]).toContain(status)
  })
  await fc.assert(property, runs)
})
