import { once } from 'node:events'
import { createServer as createHttp2Server, createSecureServer } from 'node:http2'
import { createServer } from 'node:https'
import { type ConnectionOptions, connect } from 'node:tls'
import { listen } from '@madako/test-support'
import { makeCertificate } from '@madako/test-support/certificates'
import { http1Client, http2Client, http2Session } from '@madako/test-support/clients'
import { expect, test } from 'vitest'
import { dial, echoApp, HANDSHAKE, head, watch } from './support.js'

const tls = makeCertificate('first')

async function dialTls(port: number, options: ConnectionOptions = {}) {
  const socket = connect({ port, host: '127.0.0.1', ca: tls.cert, ...options })
  const wire = watch(socket)
  await once(socket, 'secureConnect')
  return { ...wire, socket }
}

test.each([
  ['our own', () => ({ tls })],
  ["the user's", () => ({ server: createSecureServer({ ...tls, allowHTTP1: true }) })],
])('%s server speaks both versions, and upgrades HTTP/1.1', async (_, options) => {
  const { url, port } = await listen(echoApp(), options())
  expect(url).toBe(`https://127.0.0.1:${port}`)
  expect(await (await http2Client(http2Session(url, tls.cert))('/version')).text()).toBe('https 2.0')
  expect(await (await http1Client({ port, ca: tls.cert })('/version')).text()).toBe('https 1.1')
  const wire = await dialTls(port, { ALPNProtocols: ['http/1.1'] })
  wire.socket.write(`${HANDSHAKE}early`)
  await expect.poll(wire.received).toMatch(/^HTTP\/1.1 101 .*early$/s)
})

test("serves on the user's HTTPS and cleartext HTTP/2 servers", async () => {
  const { port } = await listen(echoApp(), { server: createServer(tls) })
  expect(await (await http1Client({ port, ca: tls.cert })('/version')).text()).toBe('https 1.1')
  const { url } = await listen(echoApp(), { server: createHttp2Server() })
  expect(await (await http2Client(http2Session(url))('/version')).text()).toBe('http 2.0')
})

test.each([
  [undefined, 'h2'],
  [false, 'http/1.1'],
])('with http2: %s, ALPN chooses %s', async (http2, chosen) => {
  const { port } = await listen(echoApp(), { tls, http2 })
  expect((await dialTls(port, { ALPNProtocols: ['h2', 'http/1.1'] })).socket.alpnProtocol).toBe(chosen)
})

test('reloadTls changes the certificate of new connections, and drops no old one', async () => {
  const server = await listen(echoApp(), { tls })
  const old = await dialTls(server.port)
  const oldHttp2 = http2Client(http2Session(server.url, tls.cert))
  await oldHttp2('/')
  const renewed = makeCertificate('second')
  server.reloadTls(renewed)
  expect((await dialTls(server.port, { ca: renewed.cert })).socket.getPeerCertificate().subject.CN).toBe(
    'second',
  )
  expect(await (await oldHttp2('/')).text()).toBe('hello')
  old.socket.write(head('GET /'))
  await expect.poll(old.received).toMatch(/hello$/)
})

test('reloadTls keeps the other TLS options', async () => {
  const server = await listen(echoApp(), { tls: { ...tls, minVersion: 'TLSv1.3' } })
  server.reloadTls(tls)
  await expect(dialTls(server.port, { maxVersion: 'TLSv1.2' })).rejects.toThrow(/protocol version/)
})

test('reloadTls refuses a key that does not match, and the old one stays', async () => {
  const server = await listen(echoApp(), { tls })
  expect(() => server.reloadTls({ key: makeCertificate().key, cert: tls.cert })).toThrow(/mismatch/)
  expect(() => server.reloadTls({ cert: tls.cert })).toThrow(/needs a key/)
  expect((await dialTls(server.port)).socket.getPeerCertificate().subject.CN).toBe('first')
  const plain = await listen(echoApp())
  expect(() => plain.reloadTls(tls)).toThrow(/no TLS to reload/)
})

test('closes a connection that sends plain text or nothing, and goes on serving', async () => {
  const { port } = await listen(echoApp(), { tls, headersTimeoutMs: 500 })
  await Promise.all([(await dial(port, head('GET /'))).closed, (await dial(port)).closed])
  expect(await (await http1Client({ port, ca: tls.cert })('/')).text()).toBe('hello')
})

test('a handshake that never finishes does not hold up a shutdown', async () => {
  const server = await listen(echoApp(), { tls, shutdownTimeoutMs: 600_000 })
  const silent = await dial(server.port)
  await dialTls(server.port)
  await server.close()
  await silent.closed
  expect(silent.received()).toBe('')
})
