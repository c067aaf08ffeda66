import { once } from 'node:events'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { handler } from '@madako/core'
import { Router } from '@madako/router'
import { fromConnect, nodeObjects, serve } from '@madako/server'
import { exchangeRaw, listen, recordingLogger, startScript } from '@madako/test-support'
import { describe, expect, test } from 'vitest'
import { dial, echoApp, HANDSHAKE, head, statuses } from './support.js'

const direct = (app, options = {}) => listen(app, { engine: 'direct', ...options })
const fixture = new URL('fixtures/engine.ts', import.meta.url)

describe('start-up', () => {
  test("lists each place that needs Node's objects, even a router with no route", async () => {
    const app = new Router().nest('/assets', new Router().use(fromConnect((_, __, next) => next())))
    app.get('/raw', { node: nodeObjects }, () => {})
    app.fallback(handler({ node: nodeObjects }, () => {}))
    const { message } = await serve(app, { port: 0, engine: 'direct' }).catch((error) => error)
    expect(message).toMatch(/makes no IncomingMessage.*Leave out engine: 'direct'/s)
    expect(message).toMatch(/\/assets.* uses fromConnect\(\)/)
    expect(message).toContain('GET /raw uses nodeObjects')
    expect(message.match(/^- /gm)).toHaveLength(3)
    expect((await fetch(`${(await listen(app)).url}/raw`)).status).toBe(200)
  })

  test("refuses a server of the user's, and an engine that does not exist", async () => {
    await expect(direct(echoApp(), { server: createServer() })).rejects.toThrow(/cannot use "server"/)
    await expect(direct(echoApp(), { engine: 'fast' })).rejects.toThrow(/"engine" cannot be 'fast'/)
  })

  test.each([
    ['a tested Node', {}, 'direct', 0],
    ['an unknown Node', { VERSION: '99.0.0' }, 'node', 1],
    ['a parser that has changed', { SWAP_CALLBACKS: '1' }, 'node', 1],
  ])('on %s, the engine is %s', async (_, env, engine, warnings) => {
    const child = startScript(fixture, env)
    const [, port] = await child.waitFor(/port (\d+)/)
    expect(await (await fetch(`http://127.0.0.1:${port}`)).text()).toBe(engine)
    expect(child.output().split('The default engine serves instead')).toHaveLength(warnings + 1)
  })
})

test('the parser is strict, even under --insecure-http-parser', async () => {
  const [, port] = await startScript(fixture, {}, ['--insecure-http-parser']).waitFor(/port (\d+)/)
  const request = `${head('GET /', 'Content-Length: 5', 'Transfer-Encoding: chunked')}0\r\n\r\n`
  expect(statuses(await exchangeRaw(Number(port), request))).toEqual([400])
})

test("reaching for Node's objects unannounced is a logged 500 that names the engine", async () => {
  const logger = recordingLogger()
  const { url } = await direct(new Router({ logger }).fallback((req) => void nodeObjects(req)))
  expect((await fetch(url)).status).toBe(500)
  expect(logger.lines).toMatchObject([
    { fields: { err: { message: expect.stringContaining('direct engine') } } },
  ])
})

test('answers that are owed go out ahead of the refusal of what is no request', async () => {
  const app = echoApp()
  app.get('/slow', () => sleep(20, 'slow'))
  const text = await exchangeRaw((await direct(app)).port, `${head('GET /slow')}${head('GET /')}nonsense\r\n`)
  expect(statuses(text)).toEqual([200, 200, 400])
  expect(text).toMatch(/slow.*hello/s)
})

test('a client that is still sending gets to read its refusal', async () => {
  const wire = await dial((await direct(echoApp())).port, 'GET / HTTP/1.1\r\nA: ', true)
  wire.socket.pause()
  const failure = await new Promise((resolve) => wire.socket.write(Buffer.alloc(20_000_000, 'a'), resolve))
  expect(failure ?? 'sent').toBe('sent')
  await once(wire.socket.resume(), 'end')
  expect(statuses(wire.received())).toEqual([431])
})

describe('behind an offer of h2c, in the same packet', () => {
  const offer = ['Connection: Upgrade', 'Upgrade: h2c']

  test.each([
    ['a request is answered', head('GET /', ...offer) + head('GET /', 'Connection: close'), [200, 200]],
    ['nonsense is refused', `${head('GET /', ...offer)}nonsense\r\n`, [200, 400]],
    ['a broken body is refused', `${head('POST /', ...offer, 'Transfer-Encoding: chunked')}zz\r\n`, [400]],
  ])('%s', async (_, request, expected) => {
    expect(statuses(await exchangeRaw((await direct(echoApp())).port, request))).toEqual(expected)
  })
})

test('a connection that has served requests can still be upgraded', async () => {
  const wire = await dial((await direct(echoApp())).port, head('GET /'))
  await expect.poll(wire.received).toMatch(/hello$/)
  wire.socket.write(`${HANDSHAKE}early`)
  await expect.poll(wire.received).toMatch(/ 101 .*early$/s)
})

test('a method of RTSP is refused', async () => {
  const { port } = await direct(echoApp())
  expect(statuses(await exchangeRaw(port, 'DESCRIBE / RTSP/1.0\r\n\r\n'))).toEqual([400])
})
