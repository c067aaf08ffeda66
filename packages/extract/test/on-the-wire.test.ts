import { type Extractor, extractor } from '@madako/core'
import { Router } from '@madako/router'
import { deferred, listen, recordingLogger } from '@madako/test-support'
import { expect, test } from 'vitest'
import {
  bearerToken,
  bytesBody,
  formBody,
  jsonBody,
  multipartBody,
  streamBody,
  textBody,
} from '../src/index.js'
import { JSON_TYPE, MULTIPART_TYPE, post, startPost } from './support.js'

const FILE_HEAD = '--XyZ\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\n'
const AS_JSON = `Content-Type: ${JSON_TYPE}`
const AS_MULTIPART = `Content-Type: ${MULTIPART_TYPE}`

const streamed = extractor({ body: streamBody({ limit: 1000 }) }, async ({ body }) => {
  for await (const _ of body);
})
const uploaded = extractor({ parts: multipartBody({ limit: 1000 }) }, async ({ parts }) => {
  for await (const part of parts) if (part.kind === 'file') await part.bytes()
})
const readers: [string, Extractor<unknown>, string][] = [
  ['jsonBody', jsonBody(undefined, { limit: 1000 }), AS_JSON],
  ['formBody', formBody(undefined, { limit: 1000 }), AS_MULTIPART],
  ['bytesBody', bytesBody({ limit: 1000 }), AS_JSON],
  ['streamBody', streamed, AS_JSON],
  ['multipartBody', uploaded, AS_MULTIPART],
]

async function server() {
  const app = new Router()
  app.post('/json', { body: jsonBody() }, ({ body }) => body)
  app.post('/private', { token: bearerToken(), body: jsonBody() }, () => {})
  app.post('/unread', () => 'ignored')
  app.post('/first', { parts: multipartBody({ limit: Infinity }) }, async ({ parts }) => {
    for await (const part of parts) return part.name
  })
  return listen(app)
}

test.each(readers)('%s counts a chunked body as it arrives', async (_, body, type) => {
  const app = new Router()
  app.post('/', { body }, () => {})
  const { socket, received } = await startPost(
    (await listen(app)).port,
    '/',
    type,
    'Transfer-Encoding: chunked',
  )
  // The body never ends, so only counting can refuse it.
  for (const chunk of [FILE_HEAD, 'x'.repeat(600), 'x'.repeat(600)])
    socket.write(`${chunk.length.toString(16)}\r\n${chunk}\r\n`)
  await expect.poll(received).toMatch(/^HTTP\/1.1 413 .*body_too_large/s)
})

test.each(readers)(
  'the read of %s rejects when the client leaves, and nothing is logged',
  async (_, body, type) => {
    const logger = recordingLogger()
    const failure = deferred<unknown>()
    const app = new Router({ logger }).use(async (req, next) => {
      const response = await next(req)
      failure.resolve(response.error)
      return response
    })
    app.post('/', { body }, () => {})
    const { port } = await listen(app)
    const { socket, received } = await startPost(
      port,
      '/',
      type,
      'Content-Length: 900',
      'Expect: 100-continue',
    )
    await expect.poll(received).toContain('100 Continue')
    socket.write(`${FILE_HEAD}half of it`, () => socket.destroy())
    expect(await failure.promise).toMatchObject({ code: 'client_closed' })
    expect(logger.lines).toEqual([])
  },
)

test('100 Continue is sent when the body is first read, and no sooner', async () => {
  const [reached, proceed] = [deferred(), deferred()]
  const slowCheck = () => {
    reached.resolve()
    return proceed.promise
  }
  const app = new Router()
  app.post('/', { slowCheck, text: textBody() }, ({ text }) => text)
  app.get('/ping', () => {})
  const { port, url } = await listen(app)
  const { socket, received } = await startPost(port, '/', 'Content-Length: 2', 'Expect: 100-continue')
  await reached.promise
  // A round trip, so that anything the server had written would have arrived.
  await fetch(`${url}/ping`)
  expect(received()).toBe('')
  proceed.resolve()
  await expect.poll(received).toBe('HTTP/1.1 100 Continue\r\n\r\n')
  socket.write('hi')
  await expect.poll(received).toMatch(/200 OK.*hi$/s)
})

test.each([
  [401, '/private', AS_JSON, 'Content-Length: 2'],
  [413, '/json', AS_JSON, 'Content-Length: 9999999'],
  [415, '/json', 'Content-Type: text/plain', 'Content-Length: 2'],
  [415, '/json', 'Content-Type: text/plain', 'Transfer-Encoding: chunked'],
  [415, '/first', AS_JSON, 'Content-Length: 2'],
])('a %i from %s comes without 100 Continue', async (status, path, ...lines) => {
  const { received } = await startPost((await server()).port, path, ...lines, 'Expect: 100-continue')
  await expect.poll(received).toMatch(new RegExp(`^HTTP/1.1 ${status} `))
})

test.each([
  [413, '/json', JSON_TYPE],
  [401, '/private', JSON_TYPE],
  [200, '/unread', JSON_TYPE],
  [200, '/first', MULTIPART_TYPE],
])('a client that sends a large body gets the %i from %s', async (status, path, type) => {
  const { url, port } = await server()
  const body = FILE_HEAD.padEnd(8_000_000, 'x')
  expect((await fetch(url + path, post(body, type))).status).toBe(status)

  // The rest is drained, so the connection serves the next request, or else it is closed.
  const { socket, received } = await startPost(
    port,
    path,
    `Content-Type: ${type}`,
    `Content-Length: ${body.length}`,
  )
  socket.write(
    `${body}POST /json HTTP/1.1\r\nHost: localhost\r\n${AS_JSON}\r\nContent-Length: 6\r\n\r\n"next"`,
  )
  await expect.poll(() => received().endsWith('next') || socket.closed).toBe(true)
  expect(received()).toMatch(new RegExp(`^HTTP/1.1 ${status} `))
})

test('a refused body that never ends has its connection closed', async () => {
  const { socket, received } = await startPost(
    (await server()).port,
    '/json',
    AS_JSON,
    'Content-Length: 99999999999',
  )
  const trickle = setInterval(() => socket.write('x'), 50)
  await new Promise((resolve) => socket.on('close', resolve))
  clearInterval(trickle)
  expect(received()).toMatch(/^HTTP\/1.1 413 /)
})
