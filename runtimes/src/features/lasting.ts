import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { connect } from 'node:net'
import { expect } from 'vitest'
import type { Host } from '../programs.js'

import { type Check, type Features, get, noteOf, plainGet, post, readUntil, text } from './calls.js'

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

/** What goes on after the response has begun. */
export const lasting: Features = {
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
    yes: {
      'closes the source of a stream': closesStreams,
      'aborts req.signal': whenLeft('client_closed'),
      async 'fails the read of half a body, and still knows who sent it'(host) {
        const name = randomUUID()
        const socket = connect(Number(new URL(host.url).port), '127.0.0.1')
        socket.write(`POST /cut/${name} HTTP/1.1\r\nHost: a\r\nContent-Length: 8\r\n\r\nhalf`)
        await expect.poll(() => noteOf(host, name)).toBe('reading')
        socket.destroy()
        await expect.poll(() => noteOf(host, name)).toBe('client_closed from 127.0.0.1')
      },
    },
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
}
