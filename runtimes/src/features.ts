import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { request } from 'node:http'
import { connect } from 'node:http2'
import { get as secureGet } from 'node:https'
import { buffer } from 'node:stream/consumers'
import { gunzipSync, gzipSync } from 'node:zlib'
import { expect, onTestFinished } from 'vitest'
import { makeCertificate } from '../../test-support/src/certificates.js'
import { exchangeRaw } from '../../test-support/src/wire.js'
import type { Host } from './programs.js'

/** What the servers with TLS present. */
export const certificate = makeCertificate()

type Check = (host: Host) => Promise<void>

/** The checks behind a row of the table in docs/runtimes.md: by what a cell says, and then by name. */
export type Feature = Record<string, Record<string, Check>>

const get = (host: Host, path: string, init?: RequestInit) => fetch(host.url + path, init)
const post = (host: Host, path: string, body?: RequestInit['body'], headers = {}) =>
  get(host, path, { method: 'POST', body, headers, duplex: 'half' })
const json = async (response: Promise<Response>) => (await response).json()
const text = async (response: Promise<Response>) => (await response).text()
const noteOf = async (host: Host, name: string) => (await json(get(host, `/notes/${name}`))).note
const JSON_TYPE = { 'content-type': 'application/json' }

/** A request that `fetch` would tidy, or whose response it would decode. */
async function plainGet(host: Host, path: string, headers: Record<string, string>) {
  const [response] = await once(request(host.url + path, { headers, agent: false }).end(), 'response')
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) }
}

/** Reads a response's text until it holds something, and leaves the rest. */
async function readUntil(response: Response, wanted: string): Promise<string> {
  let seen = ''
  for await (const chunk of response.body.values({ preventCancel: true })) {
    seen += Buffer.from(chunk)
    if (seen.includes(wanted)) break
  }
  return seen
}

function openSocket(host: Host): WebSocket {
  return new WebSocket(`${host.url.replace('http', 'ws')}/socket`)
}

async function closesStreams(host: Host): Promise<void> {
  for (const path of ['/stream', '/events']) {
    const [name, client] = [randomUUID(), new AbortController()]
    await readUntil(await get(host, `${path}/${name}`, { signal: client.signal }), '1')
    client.abort()
    await expect.poll(() => noteOf(host, name)).toBe('closed early')
  }
}

/** Leaves while a handler is waiting, and expects what that makes of it. */
function whenLeft(outcome: string): Check {
  return async (host) => {
    const [name, client] = [randomUUID(), new AbortController()]
    get(host, `/wait/${name}`, { method: 'POST', signal: client.signal }).catch(() => {})
    await expect.poll(() => noteOf(host, name)).toBe('waiting')
    client.abort()
    await expect.poll(() => noteOf(host, name)).not.toBe('waiting')
    expect(await noteOf(host, name)).toBe(outcome)
  }
}

/** The port of one of the other servers that app/serve.js starts. */
function portOf(host: Host, name: 'secure' | 'strict'): number {
  return Number(new RegExp(`${name}: (\\d+)`).exec(host.output())[1])
}

const FORWARDED = { headers: { 'x-forwarded-for': '192.0.2.7', 'cf-connecting-ip': '192.0.2.8' } }

/** Every row of the table, by its first cell. */
export const features: Record<string, Feature> = {
  'Routing, extractors, responses, errors': {
    yes: {
      async 'decodes a parameter and a query'(host) {
        expect(await text(get(host, '/hello/w%C3%B6rld?times=2'))).toBe('Hello, wörld!Hello, wörld!')
      },
      async 'answers 400, 404 and 405'(host) {
        const answers = [get(host, '/hello/a?times=x'), get(host, '/nowhere'), post(host, '/hello/a')]
        expect(await Promise.all(answers.map(json))).toMatchObject(
          [400, 404, 405].map((status) => ({ status })),
        )
      },
      async 'gives HEAD a length, and 204 no content'(host) {
        const head = await get(host, '/hello/a', { method: 'HEAD' })
        expect([head.headers.get('content-length'), await head.text()]).toEqual(['9', ''])
        const empty = await get(host, '/nothing', { method: 'DELETE' })
        expect([empty.status, empty.headers.get('content-type')]).toEqual([204, null])
      },
      async 'passes headers both ways, and keeps cookies apart'(host) {
        const { headers } = await get(host, '/headers', { headers: { 'X-Sent': 'there' } })
        expect([headers.get('x-echo'), headers.getSetCookie()]).toEqual(['there', ['a=1', 'b=2']])
      },
      async 'logs a throw, and hides it from the client'(host) {
        const response = await get(host, '/throw')
        expect([response.status, await response.text()]).toEqual([
          500,
          expect.not.stringContaining('private'),
        ])
        await expect.poll(host.output).toContain('A private detail')
      },
      async 'lets no Host choose the route'(host) {
        const { body } = await plainGet(host, '/nowhere', { host: 'a/hello/intruder?' })
        expect(String(body)).not.toContain('Hello')
      },
    },
  },

  'JSON, uploads, compressed bodies, body limits': {
    yes: {
      async 'checks JSON, and filters the response'(host) {
        expect(await json(post(host, '/tasks', '{"title":"蛸"}', JSON_TYPE))).toEqual({ title: '蛸' })
        expect(await json(post(host, '/tasks', '{', JSON_TYPE))).toMatchObject({ code: 'invalid_json' })
      },
      async 'refuses text that is not UTF-8'(host) {
        const body = Buffer.from('{"title":"\xff"}', 'latin1')
        expect(await json(post(host, '/tasks', body, JSON_TYPE))).toMatchObject({ code: 'invalid_text' })
      },
      async 'reads a form with a file'(host) {
        const form = new FormData()
        form.set('title', 'Notes')
        form.set('file', new File(['The content'], 'notes.txt'))
        expect(await json(post(host, '/upload', form))).toEqual(['Notes', 'The content'])
      },
      async 'holds the limit to the byte, however the body is sent'(host) {
        const ways = [
          (bytes) => post(host, '/size', bytes),
          (bytes) => post(host, '/size', new Blob([bytes]).stream()),
          (bytes) => post(host, '/size', gzipSync(bytes), { 'content-encoding': 'gzip' }),
        ]
        for (const send of ways) {
          expect(await json(send(Buffer.alloc(0)))).toEqual({ size: 0 })
          expect(await json(send(Buffer.alloc(1000)))).toEqual({ size: 1000 })
          expect(await json(send(Buffer.alloc(1001)))).toMatchObject({ status: 413, code: 'body_too_large' })
        }
      },
    },
  },

  'Middleware, async context, CORS, OpenAPI': {
    yes: {
      async 'runs middleware, whose store reaches the handler'(host) {
        const response = await get(host, '/middleware', { headers: { origin: 'https://app.example' } })
        expect(await response.text()).toBe('kept')
        expect([...response.headers.keys()]).toEqual(
          expect.arrayContaining(['access-control-allow-origin', 'x-request-id', 'x-content-type-options']),
        )
        const again = await plainGet(host, '/middleware', { 'if-none-match': response.headers.get('etag') })
        expect(again.status).toBe(304)
      },
      async 'times a handler out'(host) {
        expect((await get(host, '/late')).status).toBe(503)
      },
      async 'answers a probe, and describes itself'(host) {
        expect((await get(host, '/readyz')).status).toBe(200)
        expect((await json(get(host, '/openapi.json'))).paths).toHaveProperty(['/tasks'])
      },
    },
  },

  'Sessions, JWT, rate limits': {
    yes: {
      async 'keeps a sealed session'(host) {
        const [cookie] = (await post(host, '/session')).headers.getSetCookie()[0].split(';')
        expect(await json(get(host, '/session', { headers: { cookie } }))).toEqual({ user: 'ada' })
      },
      async 'signs and verifies a token'(host) {
        const authorization = `Bearer ${await text(post(host, '/token'))}`
        expect(await text(get(host, '/token', { headers: { authorization } }))).toBe('ada')
        const forged = authorization.replace(/[^.]+$/, 'A'.repeat(43))
        expect((await get(host, '/token', { headers: { authorization: forged } })).status).toBe(401)
      },
      async 'limits a client'(host) {
        expect((await get(host, '/limited', FORWARDED)).status).toBe(200)
        expect((await get(host, '/limited', FORWARDED)).status).toBe(429)
      },
    },
  },

  '`compress()`': {
    yes: {
      async 'compresses once, whole or streamed'(host) {
        for (const [path, length] of [
          ['/compressed', 11_000],
          ['/compressed-stream', 22_000],
        ] as const) {
          const { headers, body } = await plainGet(host, path, { 'accept-encoding': 'gzip' })
          expect([headers['content-encoding'], gunzipSync(body).length]).toEqual(['gzip', length])
        }
      },
    },
  },

  'Streams and server-sent events': {
    yes: {
      async 'sends each piece as it comes'(host) {
        for (const path of ['/stream', '/events']) {
          const name = randomUUID()
          const response = await get(host, `${path}/${name}`)
          await readUntil(response, '1')
          await post(host, `/notes/stop-${name}`)
          expect(await readUntil(response, 'the end')).toContain('stopped')
        }
      },
      async 'keeps a quiet stream alive'(host) {
        const response = await get(host, `/events/${randomUUID()}`)
        expect(await readUntil(response, '\n:\n')).toContain('\n:\n')
        await response.body.cancel()
      },
      async 'does not let a failed stream pass for whole'(host) {
        await expect(text(get(host, '/broken'))).rejects.toThrow()
        await expect.poll(host.output).toContain('The source failed')
      },
    },
    buffered: {
      async 'sends a stream when it has ended'(host) {
        const name = randomUUID()
        const response = await get(host, `/events/${name}`)
        expect(await noteOf(host, name)).toBe('finished')
        expect(await response.text()).toMatch(/^data: 0\n.*data: gave up\n/s)
      },
    },
  },

  'Noticing that a client has left': {
    yes: { 'closes the source of a stream': closesStreams, 'aborts req.signal': whenLeft('client_closed') },
    'in a stream': {
      'closes the source of a stream': closesStreams,
      'lets a handler run on': whenLeft('not aborted'),
    },
    no: { 'lets a handler run on': whenLeft('not aborted') },
  },

  '`memoryHub`': {
    yes: {
      async "takes one request's message to another"(host) {
        const response = await get(host, '/news')
        expect((await post(host, '/news')).status).toBe(200)
        expect(await readUntil(response, 'extra')).toContain('data: extra')
        await response.body.cancel()
      },
    },
  },

  WebSockets: {
    yes: {
      async 'echoes text and bytes, and closes'(host) {
        const socket = openSocket(host)
        await once(socket, 'open')
        socket.send('text')
        expect((await once(socket, 'message'))[0].data).toBe('text')
        socket.send(new Uint8Array(100_000))
        expect((await once(socket, 'message'))[0].data.size).toBe(100_000)
        socket.close(1000)
        expect((await once(socket, 'close'))[0].code).toBe(1000)
      },
    },
    no: {
      async 'refuses the handshake'(host) {
        const handshake = {
          connection: 'Upgrade',
          upgrade: 'websocket',
          'sec-websocket-version': '13',
          'sec-websocket-key': Buffer.alloc(16).toString('base64'),
        }
        expect((await plainGet(host, '/socket', handshake)).status).toBe(501)
      },
    },
  },

  '`req.ip`': {
    trustProxy: {
      async "is the peer, or a trusted proxy's word"(host) {
        expect(await json(get(host, '/client'))).toEqual({ ip: '127.0.0.1', host: new URL(host.url).host })
        expect(await json(get(host, '/client', FORWARDED))).toMatchObject({ ip: '192.0.2.7' })
      },
    },
    peer: {
      async 'is the peer, whatever the headers say'(host) {
        expect(await json(get(host, '/client', FORWARDED))).toMatchObject({ ip: '127.0.0.1' })
      },
    },
    'CF-Connecting-IP': {
      async "is Cloudflare's word"(host) {
        expect(await json(get(host, '/client', FORWARDED))).toMatchObject({ ip: '192.0.2.8' })
      },
    },
  },

  '`fromConnect`': {
    yes: {
      async 'runs Connect middleware'(host) {
        const response = await get(host, '/connect')
        expect([response.headers.get('x-connect'), await response.text()]).toEqual(['ran', 'behind Connect'])
      },
    },
    no: {
      async 'logs that it needs a Node server'(host) {
        expect((await get(host, '/connect')).status).toBe(500)
        await expect.poll(host.output).toContain('needs a Node server')
      },
    },
  },

  'Files on disk': {
    yes: {
      async 'sends a file, and a range of it'(host) {
        expect(await text(get(host, '/file'))).toBe('A file on disk.\n')
        expect(await text(get(host, '/file', { headers: { range: 'bytes=2-5' } }))).toBe('file')
      },
    },
    no: {
      async 'finds none'(host) {
        expect((await get(host, '/file')).status).toBe(404)
      },
    },
  },

  '`forward` to a URL, returning a `fetch`': {
    yes: {
      async 'passes a request on'(host) {
        const response = await post(host, '/proxy/a?b', 'sent')
        expect(await response.text()).toBe('POST /proxy/a?b sent')
        expect(response.headers.getSetCookie()).toEqual(['a=1', 'b=2'])
        expect(response.headers.get('x-seen-via')).toBe('1.1 madako')
      },
      async 'returns a fetched response, which came compressed'(host) {
        expect(await text(get(host, '/fetched'))).toBe('GET / ')
      },
    },
  },

  'TLS and HTTP/2': {
    yes: {
      async 'serves both versions on one port'(host) {
        const url = `https://127.0.0.1:${portOf(host, 'secure')}`
        const [response] = await once(
          secureGet(`${url}/hello/1`, { ca: certificate.cert, agent: false }),
          'response',
        )
        expect(String(await buffer(response))).toBe('Hello, 1!')
        const session = connect(url, { ca: certificate.cert })
        onTestFinished(() => session.destroy())
        const stream = session.request({ ':method': 'POST', ':path': '/size' }).end('four')
        expect(String(await buffer(stream))).toBe('{"size":4}')
      },
    },
  },

  'Limits on slow clients': {
    yes: {
      async 'gives up on headers'(host) {
        expect(await exchangeRaw(portOf(host, 'strict'), 'GET / HTTP/1.1\r\nHo')).toMatch(
          /^(HTTP\/1.1 408|$)/,
        )
      },
      async 'gives up on a body'(host) {
        const head = 'POST /size HTTP/1.1\r\nHost: a\r\nConnection: close\r\nContent-Length: 9\r\n\r\n'
        expect(await exchangeRaw(portOf(host, 'strict'), `${head}a`)).toContain('body_timeout')
      },
    },
  },

  // Last, since it ends the process.
  'Graceful shutdown': {
    yes: {
      async 'ends event streams, finishes requests and runs the hooks'(host) {
        const name = randomUUID()
        const [events, running] = [await get(host, '/news'), post(host, `/wait/${name}`)]
        await expect.poll(() => noteOf(host, name)).toBe('waiting')
        host.child.process.kill('SIGTERM')
        await expect(events.text()).resolves.toBeTypeOf('string')
        expect((await running).status).toBe(200)
        expect(await host.child.exited).toBe(0)
        expect(host.output()).toContain('The hooks ran')
      },
    },
  },
}
