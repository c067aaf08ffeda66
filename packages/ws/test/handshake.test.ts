import { HttpError } from '@madako/core'
import { Router } from '@madako/router'
import { inProcess, listen, transports } from '@madako/test-support'
import { type WebSocketOptions, websocket } from '@madako/ws'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { connect, echo, handshake, serveSocket } from './support.js'

function echoApp(): Router {
  const app = new Router()
  app.get('/', () => websocket(echo))
  return app
}

describe.each(transports)('$name', ({ start }) => {
  test('a plain GET gets 426', async () => {
    const response = await (await start(echoApp()))('/')
    expect(await response.json()).toMatchObject({ status: 426, code: 'upgrade_required' })
  })
})

test('where an upgrade is impossible, the error says so', async () => {
  const response = await (await inProcess(echoApp()))('/', { headers: { upgrade: 'websocket' } })
  expect(await response.json()).toMatchObject({
    status: 501,
    code: 'upgrade_unavailable',
    detail: expect.stringContaining('testClient'),
  })
})

test.each([
  [{ Upgrade: undefined }, 426, 'upgrade_required'],
  [{ Upgrade: 'h2c' }, 426, 'upgrade_required'],
  [{ Connection: 'close' }, 400, 'invalid_handshake'],
  [{ 'Sec-WebSocket-Key': undefined }, 400, 'invalid_handshake'],
  [{ 'Sec-WebSocket-Key': 'c2hvcnQ=' }, 400, 'invalid_handshake'],
  [{ 'Sec-WebSocket-Version': undefined }, 426, 'unsupported_websocket_version'],
  [{ 'Sec-WebSocket-Version': '8' }, 426, 'unsupported_websocket_version'],
  [{ 'Sec-WebSocket-Protocol': 'a b' }, 400, 'invalid_handshake'],
  [{ 'Sec-WebSocket-Protocol': 'other' }, 400, 'unsupported_subprotocol'],
  [{ 'Sec-WebSocket-Extensions': ';' }, 400, 'invalid_handshake'],
  [{ 'Sec-WebSocket-Extensions': 'permessage-deflate; bogus' }, 400, 'invalid_handshake'],
  [{ Origin: 'https://other.example' }, 403, 'origin_not_allowed'],
])('%j is refused through onError', async (changes, status, code) => {
  const callback = vi.fn()
  const { port, errors, logger } = await serveSocket(callback, { protocols: ['chat'], compression: true })
  const response = await handshake(port, changes)
  expect([response.status, errors]).toMatchObject([status, [{ status, code }]])
  if (status === 426) expect(response.head).toMatch(/^upgrade: websocket/im)
  expect([callback.mock.calls, logger.lines]).toEqual([[], []])
})

test.each(['POST / HTTP/1.1', 'GET / HTTP/1.0'])('%s is no handshake', async (line) => {
  const { port, errors } = await serveSocket(echo)
  expect([(await handshake(port, {}, { line })).status, errors]).toMatchObject([
    400,
    [{ code: 'invalid_handshake' }],
  ])
})

test('any handshake is either accepted or refused through onError', async () => {
  const { port, errors } = await serveSocket(echo, { protocols: ['a'], compression: true })
  const value = fc.option(
    fc.string({
      unit: fc.constantFrom(...'a,; ="\t\\9', 'permessage-deflate', 'client_max_window_bits'),
      maxLength: 6,
    }),
    { nil: undefined, freq: 2 },
  )
  await fc.assert(
    fc.asyncProperty(value, value, async (protocol, extensions) => {
      const changes = { 'Sec-WebSocket-Protocol': protocol, 'Sec-WebSocket-Extensions': extensions }
      const { status, socket } = await handshake(port, changes)
      socket.destroy()
      const seen = errors.splice(0)
      expect(status).toBe(seen[0] instanceof HttpError ? seen[0].status : 101)
    }),
    { seed: 1, numRuns: 200 },
  )
})

test("Firefox's Connection header and any letter case are accepted", async () => {
  const { port } = await serveSocket(echo)
  expect((await handshake(port, { Connection: 'keep-alive, Upgrade', Upgrade: 'WebSocket' })).status).toBe(
    101,
  )
})

test.each<[string | undefined, WebSocketOptions['origins'], number]>([
  [undefined, undefined, 101],
  ['http://app.example', undefined, 101],
  ['https://app.example', undefined, 101],
  ['http://app.example:8080', undefined, 403],
  ['http://app.example.evil.test', undefined, 403],
  ['null', undefined, 403],
  ['', undefined, 403],
  ['https://ui.example', ['https://ui.example'], 101],
  ['http://app.example', ['https://ui.example'], 101],
  ['https://ui.example.evil.test', ['https://ui.example'], 403],
  ['capacitor://localhost', ['capacitor://localhost'], 101],
  ['https://any.example', '*', 101],
  ['https://a.ui.example', (origin) => origin.endsWith('.ui.example'), 101],
  ['https://other.example', (async () => false) as never, 403],
])('Origin %j with origins %j gets %i', async (Origin, origins, status) => {
  const { port } = await serveSocket(echo, { origins })
  expect((await handshake(port, { Origin })).status).toBe(status)
})

test('the own origin is matched in any spelling of Host', async () => {
  const { port } = await listen(echoApp())
  expect((await handshake(port, { Host: 'App.Example:80', Origin: 'http://app.example' })).status).toBe(101)
})

test('on a secure connection, an insecure page of the same host is another origin', async () => {
  const { port } = await listen(echoApp(), { trustProxy: 1 })
  const from = async (Origin: string) =>
    (await handshake(port, { Origin, 'X-Forwarded-Proto': 'https' })).status
  expect([await from('https://app.example'), await from('http://app.example')]).toEqual([101, 403])
})

test("the route's preferred subprotocol is chosen, and none that it does not name", async () => {
  const { url } = await serveSocket((socket) => socket.send(socket.protocol), { protocols: ['v2', 'v1'] })
  const { socket, received } = await connect(url, {}, ['v1', 'v2'])
  await expect.poll(() => [socket.protocol, received]).toEqual(['v2', ['v2']])
  expect((await connect(url)).socket.protocol).toBe('')
  const { head } = await handshake((await serveSocket(echo)).port, { 'Sec-WebSocket-Protocol': 'v1' })
  expect(head).not.toMatch(/sec-websocket-protocol/i)
})

test.each([
  [{ origins: ['https://app.example/'] }, /origins must be/],
  [{ origins: ['https://*.example'] }, /origins must be/],
  [{ origins: ['https://app.example:443'] }, /origins must be/],
  [{ origins: 'https://app.example' }, /origins must be/],
  [{ protocols: ['a b'] }, /protocols must be/],
  [{ maxMessageBytes: 0 }, /maxMessageBytes must be/],
  [{ maxMessageBytes: 2 ** 32 }, /maxMessageBytes must be/],
  [{ heartbeatMs: Number.NaN }, /heartbeatMs must be/],
])('the options %j are refused', (options, message) => {
  expect(() => websocket(echo, options as WebSocketOptions)).toThrow(message)
})
