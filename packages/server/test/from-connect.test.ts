import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { HttpResponse, type Middleware } from '@madako/core'
import { Router } from '@madako/router'
import { type ConnectMiddleware, fromConnect } from '@madako/server'
import { deferred, inProcess, listen, recordingLogger, socketTransports } from '@madako/test-support'
import express from 'express'
import helmet from 'helmet'
import morgan from 'morgan'
import { afterAll, describe, expect, test } from 'vitest'
import { dial, echoApp, head } from './support.js'

const root = mkdtempSync(join(tmpdir(), 'madako-connect-'))
const LARGE = 'abcdefghij'.repeat(200_000)
writeFileSync(join(root, 'small.txt'), 'small file')
writeFileSync(join(root, 'large.txt'), LARGE)
afterAll(() => rmSync(root, { recursive: true }))

/** Outer middleware that reports what it saw, and adds a header as CORS would. */
const observer: Middleware = async (req, next) => {
  const response = await next(req)
  response.headers.set('x-saw', `${response.status} ${response.headers.get('x-frame-options')}`)
  return response
}

function appWith(...middleware: ConnectMiddleware<express.Request, express.Response>[]): Router {
  return echoApp().use(observer, ...middleware.map(fromConnect))
}

const transports = socketTransports.filter(({ name }) => ['HTTP/1.1', 'HTTP/2 on TLS'].includes(name))

describe.each(transports)('$name', ({ start, open }) => {
  test("helmet's headers are on every response, and outer middleware sees them", async () => {
    const fetch = await start(appWith(helmet()))
    const { headers } = await fetch('/')
    expect([headers.get('x-content-type-options'), headers.get('x-saw')]).toEqual([
      'nosniff',
      '200 SAMEORIGIN',
    ])
    expect((await fetch('/none')).headers.get('x-saw')).toBe('404 SAMEORIGIN')
  })

  test('a handler overrides such a header, and outer middleware can remove one', async () => {
    const app = new Router().use(async (req, next) => {
      const response = await next(req)
      response.headers.delete('x-content-type-options')
      return response
    }, fromConnect(helmet()))
    app.get('/', () => new HttpResponse('', { headers: { 'x-frame-options': 'DENY' } }))
    const { headers } = await (await start(app))('/')
    expect([headers.get('x-frame-options'), headers.get('x-content-type-options')]).toEqual(['DENY', null])
  })

  test('morgan logs the real status and length, also of an answer by later Connect middleware', async () => {
    const lines: string[] = []
    const log = morgan('tiny', { stream: { write: (line: string) => lines.push(line) } })
    const fetch = await start(appWith(log, express.static(root)))
    for (const path of ['/?a=1', '/none', '/small.txt']) await (await fetch(path)).text()
    await expect
      .poll(() => lines.join(''))
      .toMatch(
        /^GET \/\?a=1 200 5 - [\d.]+ ms\nGET \/none 404 \d+ - [\d.]+ ms\nGET \/small.txt 200 10 - [\d.]+ ms\n$/,
      )
  })

  test('express.static answers through outer middleware, or passes the request on', async () => {
    const fetch = await start(appWith(helmet(), express.static(root)))
    const seen = async (response: Response) => [response.headers.get('x-saw'), await response.text()]
    const whole = await fetch('/small.txt')
    const fresh = { 'if-none-match': whole.headers.get('etag') as string, 'cache-control': 'max-age=0' }
    expect(await seen(whole)).toEqual(['200 SAMEORIGIN', 'small file'])
    expect(await seen(await fetch('/small.txt', { headers: fresh }))).toEqual(['304 SAMEORIGIN', ''])
    const part = await fetch('/small.txt', { headers: { range: 'bytes=0-4' } })
    expect(await seen(part)).toEqual(['206 SAMEORIGIN', 'small'])
    expect((await fetch('/small.txt', { method: 'HEAD' })).headers.get('content-length')).toBe('10')
    expect((await (await fetch('/large.txt')).text()) === LARGE).toBe(true)
    expect(await seen(await fetch('/'))).toEqual(['200 SAMEORIGIN', 'hello'])
  })

  test('outer middleware can replace the answer', async () => {
    const app = new Router().use(async (req, next) => `was ${(await next(req)).status}`)
    const response = await (await start(app.use(fromConnect(express.static(root)))))('/large.txt')
    expect([await response.text(), response.headers.get('etag')]).toEqual(['was 200', null])
  })

  test('every Set-Cookie and Vary survives, even one added as the headers go out', async () => {
    const app = appWith((_, response, next) => {
      const { writeHead } = response
      response.setHeader('Set-Cookie', ['a=1', 'b=2'])
      response.setHeader('Vary', 'Cookie')
      response.writeHead = (status) => {
        response.appendHeader('Set-Cookie', 'last=1')
        return writeHead.call(response, status)
      }
      next()
    })
    app.get('/c', () => new HttpResponse('', { headers: { 'set-cookie': ['c=3', 'd=4'], vary: 'Origin' } }))
    const { headers } = await (await start(app))('/c')
    expect(headers.getSetCookie()).toEqual(['a=1', 'b=2', 'c=3', 'd=4', 'last=1'])
    expect(headers.get('vary')).toBe('Cookie, Origin')
  })

  test.each([[{ 'Set-Cookie': ['a=1', 'b=2'] }], [['Set-Cookie', 'a=1', 'Set-Cookie', 'b=2']]])(
    'an answer may use writeHead with %j, and write in any encoding',
    async (headers) => {
      const finished = deferred()
      const app = appWith((_, response) => {
        response
          .writeHead(418, 'Teapot', headers)
          .write('6869', 'hex', () => response.end('!', finished.resolve))
      })
      const response = await (await start(app))('/')
      expect([response.headers.get('x-saw'), await response.text()]).toEqual(['418 undefined', 'hi!'])
      expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2'])
      await finished.promise
    },
  )

  test('an answer that streams waits for its reader', async () => {
    let written = 0
    const app = appWith((_, response) => {
      const fill = () => {
        do written += 20_000
        while (response.write(new Uint8Array(20_000)))
      }
      response.on('drain', fill)
      fill()
    })
    await (await start(app))('/')
    await expect.poll(async () => (await sleep(100, written)) === written).toBe(true)
    expect(written).toBeLessThan(40e6)
  })

  test('outer middleware can answer ahead of a slow one, whose late answer does no harm', async () => {
    const late = deferred<() => void>()
    const app = new Router().use(
      (req, next) => Promise.race([next(req), late.promise.then(() => 'too slow')]),
      fromConnect((_, response) =>
        late.resolve(() => {
          response.setHeader('content-type', 'text/html')
          response.writeHead(200).end('late')
        }),
      ),
    )
    expect(await (await (await start(app))('/')).text()).toBe('too slow')
    expect(await late.promise).not.toThrow()
  })

  test('a client that leaves a middleware that never calls back does not hold up a shutdown', async () => {
    const arrived = deferred()
    const { server, fetch } = await open(
      appWith(() => arrived.resolve()),
      { shutdownTimeoutMs: 600_000 },
    )
    const leave = new AbortController()
    const call = fetch('/', { signal: leave.signal })
    await arrived.promise
    leave.abort()
    await expect(call).rejects.toThrow()
    await server.close()
  })

  test('a body that a Connect parser has read is not taken for empty', async () => {
    const app = appWith(express.json()).onError((error) => (error as Error).message)
    const init = { method: 'POST', body: '{}', headers: { 'content-type': 'application/json' } }
    expect(await (await (await start(app))('/', init)).text()).toMatch(/already been read/)
  })
})

test.each<[string, ConnectMiddleware]>([
  ['passed to next', (_, __, next) => next(new Error('secret'))],
  ['thrown', () => JSON.parse('secret')],
  ['rejected', () => Promise.reject(new Error('secret'))],
])('an error that is %s reaches onError, is logged once and stays hidden', async (_, middleware) => {
  const logger = recordingLogger()
  const errors: unknown[] = []
  const app = new Router({ logger }).use(fromConnect(middleware)).onError((error) => void errors.push(error))
  const response = await fetch((await listen(app)).url)
  expect([response.status, errors.length, logger.lines.length]).toEqual([500, 1, 1])
  expect(await response.text()).not.toContain('secret')
})

test('an error keeps its 4xx status and headers, and its message only if that may be shown', async () => {
  const { url } = await listen(appWith(express.static(root, { fallthrough: false })))
  const missing = await fetch(`${url}/none.txt`)
  expect([missing.status, await missing.text()]).toEqual([404, expect.not.stringContaining(root)])
  const range = await fetch(`${url}/small.txt`, { headers: { range: 'bytes=50-60' } })
  expect([range.status, range.headers.get('content-range')]).toEqual([416, 'bytes */10'])
  expect(await range.json()).toMatchObject({ detail: 'Range Not Satisfiable' })
})

test('an error in mid-answer cuts the response', async () => {
  const logger = recordingLogger()
  const received = deferred()
  const failing = fromConnect((_, response, next) => {
    response.write('part')
    void received.promise.then(() => next(new Error('late')))
  })
  const response = await fetch((await listen(new Router({ logger }).use(failing))).url)
  received.resolve()
  await expect(response.text()).rejects.toThrow()
  expect(logger.lines).toMatchObject([{ fields: { err: { message: 'late' } } }])
})

test('a Connect parser gets the body of a client that waits for 100 Continue', async () => {
  const { port } = await listen(appWith(express.json()))
  const lines = ['Expect: 100-continue', 'Content-Length: 2', 'Content-Type: application/json']
  await expect.poll((await dial(port, head('POST /none', ...lines))).received).toContain('100 Continue')
})

test('without a Node server, the error says that one is needed', async () => {
  const fetch = await inProcess(appWith(helmet()).onError((error) => (error as Error).message))
  expect(await (await fetch('/')).text()).toMatch(/needs a Node server/)
})

test('refuses an error handler at start-up', () => {
  const errorHandler = (_error: unknown, _request: unknown, _response: unknown, _next: unknown) => {}
  expect(() => fromConnect(errorHandler as never)).toThrow(/use onError/)
})
