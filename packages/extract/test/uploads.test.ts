import { execFile } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { createWriteStream } from 'node:fs'
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { promisify } from 'node:util'
import { Router } from '@madako/router'
import { deferred, findProgram, inProcess, listen } from '@madako/test-support'
import { expect, onTestFinished, test } from 'vitest'
import { type FilePart, multipartBody, streamBody } from '../src/index.js'
import { chunked, JSON_TYPE, MULTIPART_TYPE, multipart, post, probe } from './support.js'

const curl = findProgram('curl')
const content = randomBytes(1_500_000)
const EXPECTED = [
  { kind: 'field', name: 'title', value: 'Zoë "Z"' },
  { kind: 'file', name: 'cv', filename: 'résumé.pdf', contentType: 'application/pdf' },
]

async function savingServer() {
  const folder = await mkdtemp(join(tmpdir(), 'madako-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  const saved = join(folder, 'saved')
  const app = new Router()
  app.post('/form', { parts: multipartBody() }, async ({ parts }) => {
    const seen = []
    for await (const part of parts) {
      if (part.kind === 'file') await pipeline(part.stream(), createWriteStream(saved))
      seen.push(part)
    }
    return seen
  })
  app.post('/raw', { body: streamBody() }, ({ body }) => pipeline(body, createWriteStream(saved)))
  return { url: (await listen(app)).url, folder, isSaved: async () => content.equals(await readFile(saved)) }
}

test('fetch uploads a FormData to disk', async () => {
  const { url, isSaved } = await savingServer()
  const form = new FormData()
  form.set('title', 'Zoë "Z"')
  form.set('cv', new File([content], 'résumé.pdf', { type: 'application/pdf' }))
  expect(await (await fetch(`${url}/form`, post(form))).json()).toEqual(EXPECTED)
  expect(await isSaved()).toBe(true)
})

test.skipIf(!curl)('curl -F uploads a file to disk', async () => {
  const { url, folder, isSaved } = await savingServer()
  await writeFile(join(folder, 'résumé.pdf'), content)
  const args = ['-sS', '--noproxy', '*', '-F', 'title=Zoë "Z"', '-F', 'cv=@résumé.pdf', `${url}/form`]
  const { stdout } = await promisify(execFile)(curl as string, args, { cwd: folder })
  expect(JSON.parse(stdout)).toEqual(EXPECTED)
  expect(await isSaved()).toBe(true)
})

test('a raw body streams to disk', async () => {
  const { url, isSaved } = await savingServer()
  expect((await fetch(`${url}/raw`, post(content))).status).toBe(200)
  expect(await isSaved()).toBe(true)
})

const twoFiles = () =>
  post(multipart(['name="a"; filename="a"', content], ['name="b"; filename="b"', 'second']), MULTIPART_TYPE)

test.each(['unread', 'half read'])('a file that is %s is skipped', async (how) => {
  const app = new Router()
  app.post('/', { parts: multipartBody() }, async ({ parts }) => {
    for await (const part of parts as AsyncIterable<FilePart>) {
      if (part.name === 'b') return part.bytes()
      if (how === 'half read') for await (const _ of part.stream()) break
    }
  })
  expect(await (await (await inProcess(app))('/', twoFiles())).text()).toBe('second')
})

test('a file that is being read outlives the loop', async () => {
  const app = new Router()
  app.post('/', { parts: multipartBody() }, async ({ parts }) => {
    for await (const part of parts as AsyncIterable<FilePart>) return part.stream()
  })
  const echoed = await (await (await inProcess(app))('/', twoFiles())).arrayBuffer()
  expect(content.equals(Buffer.from(echoed))).toBe(true)
})

test('a file that is read twice, or too late, fails rather than coming out short', async () => {
  const app = new Router()
  app.post('/', { parts: multipartBody() }, async ({ parts }) => {
    const iterator = parts[Symbol.asyncIterator]()
    const first: FilePart = (await iterator.next()).value
    const notAwaited = first.bytes().catch(String)
    const second: FilePart = (await iterator.next()).value
    const text = Buffer.from(await second.bytes()).toString()
    const again = await parts[Symbol.asyncIterator]().next().catch(String)
    return [await notAwaited, text, await second.bytes().catch(String), again]
  })
  const tooLate = expect.stringContaining('read twice, or too late')
  expect(await (await (await inProcess(app))('/', twoFiles())).json()).toEqual([
    tooLate,
    'second',
    tooLate,
    expect.stringContaining('has been streamed'),
  ])
})

test('an upload is read no faster than the handler takes it', async () => {
  let sent = 0
  async function* endless() {
    yield Buffer.from('--XyZ\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\n')
    for (; sent < 1000; sent++) yield Buffer.alloc(65_536)
  }
  const app = new Router()
  app.post('/', { parts: multipartBody({ limit: Infinity }) }, async ({ parts }) => {
    let read = 0
    for await (const part of parts as AsyncIterable<FilePart>) {
      for await (const _ of part.stream()) {
        await new Promise(setImmediate)
        if (++read === 50) return sent
      }
    }
  })
  const response = await (await inProcess(app))('/', post(ReadableStream.from(endless()), MULTIPART_TYPE))
  expect(await response.json()).toBeLessThan(55)
})

test('a file that is cut short fails, and so does the loop, even if the handler goes on', async () => {
  const failure = deferred<unknown>()
  const app = new Router()
  app.post('/', { parts: multipartBody() }, async ({ parts }) => {
    for await (const part of parts as AsyncIterable<FilePart>) await part.bytes().catch(failure.resolve)
  })
  const body = chunked(multipart(['name="f"; filename="f"', content]).subarray(0, 200_000))
  expect((await (await inProcess(app))('/', post(body, MULTIPART_TYPE))).status).toBe(400)
  expect(await failure.promise).toMatchObject({ code: 'invalid_multipart' })
})

test('what the headers rule out is refused before the handler runs', async () => {
  const send = await probe(multipartBody())
  expect((await send('/', post('{}', JSON_TYPE))).status).toBe(415)
  expect((await send('/', post('x', 'multipart/form-data'))).code).toBe('invalid_multipart')
  expect((await send('/', post(null))).code).toBe('missing_body')
})
