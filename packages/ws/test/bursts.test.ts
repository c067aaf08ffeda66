import { once } from 'node:events'
import { expect, test } from 'vitest'
import { handshake, serveSocket } from './support.js'

/** A text frame of one letter, from a client and from the server. */
const sent = (letter) => `\x81\x81\0\0\0\0${letter}`
const replies = (letters) => [...letters].map((letter) => `\x81\x01${letter}`).join('')

test('the first reply to a packet goes at once, and the rest together at its end', async () => {
  const waiting = []
  const { port } = await serveSocket((socket) => {
    socket.on('message', (data) => {
      socket.send(String(data))
      waiting.push(socket.bufferedAmount)
    })
  })
  const { socket, rest } = await handshake(port)
  for (const [letters, all] of [
    ['abc', 'abc'],
    ['d', 'abcd'],
  ]) {
    socket.write([...letters].map(sent).join(''), 'latin1')
    await expect.poll(rest).toBe(replies(all))
  }
  expect(waiting).toEqual([0, 3, 6, 0])
})

test.each([
  ['terminate()', (socket) => socket.terminate()],
  ['close()', (socket) => socket.close()],
  ['a throw', () => JSON.parse('')],
])('replies that were held back go out ahead of %s', async (_, stop) => {
  const { port } = await serveSocket((socket) => {
    socket.on('message', (data) => (String(data) === '!' ? stop(socket) : socket.send(String(data))))
  })
  const { socket, rest } = await handshake(port)
  socket.end([...'abc!'].map(sent).join(''), 'latin1')
  await once(socket, 'close')
  expect(rest().slice(0, 9)).toBe(replies('abc'))
})
