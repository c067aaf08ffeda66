import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { connect } from 'node:net'
import { PassThrough } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import { compress } from '@madako/plugin-compress'
import { jsonLines, stream } from '@madako/respond'
import { Router } from '@madako/router'
import { deferred, listen, recordingLogger } from '@madako/test-support'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import { codings, compressing, decoded, decodedBytes, openStream, PLAIN, TEXT } from './support.js'

async function serving(source, headers = {}) {
  const logger = recordingLogger()
  const app = new Router({ logger }).use(compress())
  app.get('/', () => stream(source, { headers: { ...PLAIN, ...headers } }))
  const { url, port } = await listen(app)
  return { url, port, logger }
}

describe.each(codings)('a stream in %s', (coding) => {
  test('delivers each chunk before the next exists', async () => {
    const source = new PassThrough()
    const { response, seen } = await openStream((await serving(source)).url, coding)
    expect(response.headers['content-encoding']).toBe(coding)
    let sent = ''
    for (const chunk of ['a', 'data: two\n\n', randomBytes(100_000).toString('hex'), 'z']) {
      source.write(chunk)
      sent += chunk
      await expect.poll(() => seen.text === sent).toBe(true)
    }
    source.end()
    await expect.poll(() => response.complete).toBe(true)
    expect(seen.error).toBeUndefined()
  })

  test('closes a silent source when the client leaves', async () => {
    const cancelled = deferred<boolean>()
    const source = new ReadableStream({
      start: (controller) => controller.enqueue('first'),
      cancel: () => cancelled.resolve(true),
    })
    const { url, logger } = await serving(source)
    const { seen, leave } = await openStream(url, coding)
    await expect.poll(() => seen.text).toBe('first')
    leave()
    expect(await cancelled.promise).toBe(true)
    expect(logger.lines).toEqual([])
  })

  test('gives back the same bytes, however they are cut and timed', async () => {
    let parts: [Uint8Array | string, boolean][] = []
    async function* source() {
      for (const [chunk, pause] of parts) {
        if (pause) await setImmediate()
        yield chunk
      }
    }
    const get = await compressing(() => stream(source(), { headers: PLAIN }))
    const chunk = fc.oneof(fc.uint8Array({ maxLength: 300 }), fc.string({ unit: 'grapheme' }))
    const property = fc.asyncProperty(fc.array(fc.tuple(chunk, fc.boolean())), async (generated) => {
      parts = generated
      const expected = Buffer.concat(parts.map(([part]) => Buffer.from(part)))
      expect(await decodedBytes(await get(coding))).toEqual(expected)
    })
    await fc.assert(property, { seed: 1, numRuns: 40 })
  })
})

test('many small rows compress as well as one body', async () => {
  const rows = Array.from({ length: 20_000 }, (_, id) => ({ id, title: 'Feed the octopus' }))
  const whole = rows.map((row) => `${JSON.stringify(row)}\n`).join('')
  const streamed = await (await compressing(() => jsonLines(rows)))('gzip')
  const buffered = await (await compressing(() => whole))('gzip')
  expect(await decoded(streamed.clone())).toBe(whole)
  expect((await streamed.arrayBuffer()).byteLength).toBeLessThan(buffered.headers.get('content-length') * 1.1)
})

test('a source may reuse its buffer', async () => {
  async function* source() {
    const buffer = Buffer.alloc(3)
    for (const letter of 'abc') yield buffer.fill(letter)
  }
  const get = await compressing(() => stream(source(), { headers: PLAIN }))
  expect(await decoded(await get('gzip'))).toBe('aaabbbccc')
})

test('the source is read only as far as the client asks', async () => {
  let produced = 0
  async function* endless() {
    for (; ; produced += 1024) yield 'x'.repeat(1024)
  }
  const get = await compressing(() => stream(endless(), { headers: PLAIN }))
  const reader = (await get('gzip')).body.getReader()
  await reader.read()
  await reader.read()
  for (let turn = 0; turn < 50; turn++) await setImmediate()
  expect(produced).toBeLessThanOrEqual(2 * 64 * 1024)
})

test('an endless generator waits for a stalled client, and ends when it leaves', async () => {
  let produced = 0
  let finished = false
  async function* endless() {
    try {
      for (; ; produced++) yield randomBytes(64 * 1024)
    } finally {
      finished = true
    }
  }
  const socket = connect((await serving(endless())).port, '127.0.0.1')
  onTestFinished(() => void socket.destroy())
  socket.write('GET / HTTP/1.1\r\nHost: localhost\r\nAccept-Encoding: gzip\r\n\r\n')
  await once(socket, 'readable')
  let before = -1
  function growth() {
    const more = produced - before
    before = produced
    return more
  }
  await expect.poll(growth, { interval: 300 }).toBe(0)
  expect(produced * 64 * 1024).toBeLessThan(64 * 1024 * 1024)
  socket.destroy()
  await expect.poll(() => finished).toBe(true)
})

test('HEAD closes the source unread', async () => {
  const source = new PassThrough().end(TEXT)
  const get = await compressing(() => stream(source, { headers: PLAIN }))
  expect((await get('gzip', { method: 'HEAD' })).headers.get('content-encoding')).toBe('gzip')
  await expect.poll(() => source.destroyed).toBe(true)
  expect(source.readableDidRead).toBe(false)
})

async function* giving(...chunks) {
  for (const chunk of chunks) {
    if (chunk instanceof Error) throw chunk
    yield chunk
  }
}

test.each([
  ['fails', [TEXT, new Error('The disk is gone')], {}, /The disk is gone/],
  ['gives a number', [TEXT, 7], {}, /not number/],
  ['falls short of its length', [TEXT], { 'content-length': 5000 }, /of 5000, but its stream gave 3600/],
  ['exceeds its length', [TEXT], { 'content-length': 2000 }, /of 2000, but its stream gave 3600/],
])('a source that %s cuts the connection, and is logged once', async (_, chunks, headers, message) => {
  const { url, logger } = await serving(giving(...chunks), headers)
  await expect(fetch(url).then((response) => response.text())).rejects.toThrow()
  expect(logger.lines.map(({ fields }) => fields.err.message)).toEqual([expect.stringMatching(message)])
})
