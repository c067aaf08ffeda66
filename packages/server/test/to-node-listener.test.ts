import { once } from 'node:events'
import { createServer, type RequestListener, type ServerResponse } from 'node:http'
import { createServer as createHttp2Server } from 'node:http2'
import type { AddressInfo } from 'node:net'
import { HttpResponse } from '@madako/core'
import { Router } from '@madako/router'
import { type ConnectMiddleware, type NodeListenerOptions, toNodeListener } from '@madako/server'
import { deferred, rawRequest, recordingLogger } from '@madako/test-support'
import { http2Client, http2Session } from '@madako/test-support/clients'
import express from 'express'
import { expect, onTestFinished, test, vi } from 'vitest'
import { echoApp, openBody } from './support.js'

async function host(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const { port } = server.address() as AddressInfo
  return { port, url: `http://127.0.0.1:${port}` }
}

function placeApp(): Router {
  const app = new Router({ trailingSlash: 'redirect' })
  app.get('/where', ({ basePath, path, url }) => [basePath, path, url])
  return app
}

test('an app mounted in Express knows its base path, and redirects within it', async () => {
  const outer = express().use('/v2', await toNodeListener(placeApp()))
  const { url } = await host(
    outer.get('/old', (_: unknown, response: ServerResponse) => response.end('express')),
  )
  expect(await (await fetch(`${url}/v2/where?a=1`)).json()).toEqual(['/v2', '/where', '/where?a=1'])
  expect((await fetch(`${url}/v2/where/`, { redirect: 'manual' })).headers.get('location')).toBe('/v2/where')
  expect(await (await fetch(`${url}/v2/none`)).json()).toMatchObject({ status: 404 })
  expect(await (await fetch(`${url}/old`)).text()).toBe('express')
})

test("a mount path from the client's text cannot redirect to another site", async () => {
  const { port } = await host(express().use('/:tenant', await toNodeListener(placeApp())))
  expect((await rawRequest(port, 'GET /\\other.example/where/')).head).toMatch(/location: \/%5Cother/i)
})

test('finds the mount path from originalUrl, as Connect gives it', async () => {
  const listener = await toNodeListener(placeApp())
  const { url } = await host((request, response) => {
    listener(Object.assign(request, { originalUrl: request.url, url: request.url?.slice(3) }), response)
  })
  expect(await (await fetch(`${url}/v2/where?a=/`)).json()).toEqual(['/v2', '/where', '/where?a=/'])
})

test("keeps Express's headers and cookies beside the app's", async () => {
  const app = new Router()
  app.get('/', () => new HttpResponse('', { headers: { 'set-cookie': ['b=2', 'c=3'] } }))
  const setCookie: ConnectMiddleware = (_, response, next) =>
    next(void response.setHeader('Set-Cookie', 'a=1'))
  const { headers } = await fetch((await host(express().use(setCookie, await toNodeListener(app)))).url)
  expect(headers.getSetCookie()).toEqual(['a=1', 'b=2', 'c=3'])
  expect(headers.get('x-powered-by')).toBe('Express')
})

test("reads a body that Express's parser left, and explains one that it took", async () => {
  const logger = recordingLogger()
  const app = new Router({ logger })
  app.post('/', (req) => req.text())
  const { url } = await host(express().use(express.json(), await toNodeListener(app)))
  expect(await (await fetch(url, { method: 'POST', body: 'plain' })).text()).toBe('plain')
  const taken = await fetch(url, {
    method: 'POST',
    body: '{}',
    headers: { 'content-type': 'application/json' },
  })
  expect(taken.status).toBe(500)
  expect(logger.lines).toMatchObject([
    { fields: { err: { message: expect.stringContaining('express.json()') } } },
  ])
})

test('takes trustProxy and bodyTimeoutMs, and refuses the options of a server', async () => {
  const app = echoApp()
  app.get('/ip', (req) => req.ip)
  const { url } = await host(await toNodeListener(app, { trustProxy: 1, bodyTimeoutMs: 50 }))
  expect(await (await fetch(`${url}/ip`, { headers: { 'x-forwarded-for': '192.0.2.1' } })).text()).toBe(
    '192.0.2.1',
  )
  expect((await fetch(url, { method: 'POST', body: openBody('a').stream, duplex: 'half' })).status).toBe(408)
  await expect(toNodeListener(app, { port: 1 } as NodeListenerOptions)).rejects.toThrow(/no option "port"/)
})

test('serves on an HTTP/2 server', async () => {
  const server = createHttp2Server(await toNodeListener(echoApp())).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  const fetch = http2Client(http2Session(`http://127.0.0.1:${(server.address() as AddressInfo).port}`))
  expect(await (await fetch('/', { method: 'POST', body: 'echo' })).text()).toBe('echo')
})

test('close() lets a request finish, refuses new ones, and then runs the hooks', async () => {
  const [arrived, gate, onClose] = [deferred(), deferred<string>(), vi.fn()]
  const app = new Router().onClose(onClose)
  app.get('/', () => {
    arrived.resolve()
    return gate.promise
  })
  const listener = await toNodeListener(app)
  const { url } = await host(listener)
  const call = fetch(url)
  await arrived.promise
  const closing = listener.close()
  expect(await (await fetch(url)).json()).toMatchObject({ status: 503, code: 'shutting_down' })
  expect(onClose).not.toHaveBeenCalled()
  gate.resolve('done')
  expect(await (await call).text()).toBe('done')
  await Promise.all([closing, listener.close()])
  expect(onClose).toHaveBeenCalledOnce()
})

test('close() cuts a stream at the deadline', async () => {
  const app = new Router()
  app.get('/', () => openBody('part').stream)
  const listener = await toNodeListener(app, { shutdownTimeoutMs: 10 })
  const response = await fetch((await host(listener)).url)
  await listener.close()
  await expect(response.text()).rejects.toThrow()
})
