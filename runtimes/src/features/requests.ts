import { once } from 'node:events'
import { request } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { gunzipSync, gzipSync } from 'node:zlib'
import { expect } from 'vitest'

import { type Features, FORWARDED, get, json, plainGet, post, text } from './calls.js'

const JSON_TYPE = { 'content-type': 'application/json' }

/** What one request and its answer need. */
export const requests: Features = {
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
      async 'loads the code that trims a large body'(host) {
        const body = JSON.stringify({ ignored: Array(30_000).fill({}), title: '蛸' })
        expect(await json(post(host, '/tasks', body, JSON_TYPE))).toEqual({ title: '蛸' })
      },
      async 'refuses text that is not UTF-8'(host) {
        const body = Buffer.from('{"title":"\xff"}', 'latin1')
        expect(await json(post(host, '/tasks', body, JSON_TYPE))).toMatchObject({ code: 'invalid_text' })
      },
      async 'keeps every byte, both ways'(host) {
        const bytes = Uint8Array.from({ length: 300_000 }, (_, i) => i)
        expect(Buffer.from(await (await post(host, '/echo', bytes)).arrayBuffer()).equals(bytes)).toBe(true)
      },
      async 'reads all of a body that came in pieces before it was asked for'(host) {
        const call = request(`${host.url}/echo-later`, {
          method: 'POST',
          headers: { 'content-length': 6 },
          agent: false,
        })
        call.write('one', () => setTimeout(() => call.end('two'), 50))
        const [response] = await once(call, 'response')
        expect(String(await buffer(response))).toBe('onetwo')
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
}
