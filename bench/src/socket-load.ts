import assert from 'node:assert/strict'
import { connect, type Socket } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Load } from './load.js'

// These clients are plain sockets that parse next to nothing, so that the server is what limits a round.

const readBuffer = Buffer.alloc(64 * 1024)

/** Sends a request, checks the status of its response, and passes on whatever arrives after the headers. */
function open(
  port: number,
  request: string,
  status: number,
  onData: (data: Buffer, socket: Socket) => void,
): Promise<Socket> {
  return new Promise((resolve, reject) => {
    let opened = false
    function callback(length: number): boolean {
      const data = readBuffer.subarray(0, length)
      if (opened) onData(data, socket)
      else if (data.toString('latin1', 9, 12) === String(status)) resolve(socket)
      else reject(new Error(`Expected ${status}, and got:\n${data}`))
      opened = true
      return true
    }
    const socket = connect({
      port,
      host: '127.0.0.1',
      noDelay: true,
      onread: { buffer: readBuffer, callback },
    })
    socket.on('error', reject).write(`${request}\r\nHost: 127.0.0.1:${port}\r\n\r\n`)
  })
}

async function openMany(count: number, openOne: () => Promise<Socket>): Promise<Socket[]> {
  const sockets: Socket[] = []
  while (sockets.length < count) sockets.push(await openOne())
  return sockets
}

async function rate(seconds: number, count: () => number): Promise<number> {
  const [began, before] = [performance.now(), count()]
  await sleep(seconds * 1000)
  return ((count() - before) / (performance.now() - began)) * 1000
}

const HANDSHAKE = [
  'GET / HTTP/1.1',
  'Connection: Upgrade',
  'Upgrade: websocket',
  'Sec-WebSocket-Version: 13',
  `Sec-WebSocket-Key: ${Buffer.alloc(16).toString('base64')}`,
].join('\r\n')
const MESSAGE = Buffer.from('x'.repeat(64))
const MASK = 0x2a
const SENT = Buffer.from([
  0x81,
  0x80 | MESSAGE.length,
  MASK,
  MASK,
  MASK,
  MASK,
  ...MESSAGE.map((byte) => byte ^ MASK),
])
const ECHOED = Buffer.from([0x81, MESSAGE.length, ...MESSAGE])

/** 64 WebSockets, each with this many 64-byte text messages in flight. */
export const echoLoad = (inFlight: number): Load => ({
  async check(port) {
    const received: number[] = []
    const socket = await open(port, HANDSHAKE, 101, (data) => received.push(...data))
    socket.write(SENT)
    await sleep(200)
    socket.destroy()
    assert.deepEqual(Buffer.from(received), ECHOED)
  },

  async run(port, seconds) {
    const batch = Buffer.concat(Array(inFlight).fill(SENT))
    let bytes = 0
    const sockets = await openMany(64, () => {
      let pending = 0
      return open(port, HANDSHAKE, 101, (data, socket) => {
        bytes += data.length
        pending = (pending + data.length) % (ECHOED.length * inFlight)
        if (pending === 0) socket.write(batch)
      })
    })
    for (const socket of sockets) socket.write(batch)
    const perSecond = await rate(seconds, () => bytes / ECHOED.length)
    for (const socket of sockets) socket.resetAndDestroy()
    return { perSecond }
  },
})

const PUBLISH = 'POST / HTTP/1.1\r\nContent-Length: 0'
const CLIENTS = 1000

/** 1,000 event streams. The next event is published when all of them have the last one. */
export const fanOutLoad: Load = {
  async check(port) {
    let received = ''
    const socket = await open(port, 'GET / HTTP/1.1', 200, (data) => {
      received += data
    })
    await fetch(`http://127.0.0.1:${port}/`, { method: 'POST' })
    await sleep(200)
    socket.destroy()
    assert.match(received, /id: ?\S+\n/)
    assert.match(received, /data: ?\{"text":"news"\}\n/)
  },

  async run(port, seconds) {
    const publisher = await open(port, PUBLISH, 200, () => {})
    const publish = (): boolean => publisher.write(`${PUBLISH}\r\nHost: localhost\r\n\r\n`)
    let delivered = 0
    const sockets = await openMany(CLIENTS, () =>
      open(port, 'GET / HTTP/1.1', 200, (data) => {
        if (data.includes('news') && ++delivered % CLIENTS === 0) publish()
      }),
    )
    publish()
    const perSecond = await rate(seconds, () => delivered)
    assert.ok(delivered > CLIENTS, 'Not every client got the event.')
    for (const socket of [publisher, ...sockets]) socket.resetAndDestroy()
    return { perSecond }
  },
}
