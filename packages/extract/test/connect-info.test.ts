import { Router } from '@madako/router'
import { listen } from '@madako/test-support'
import { expect, test } from 'vitest'
import { connectInfo } from '../src/index.js'
import { startPost } from './support.js'

test('connectInfo gives the peer of the connection', async () => {
  let seen: unknown
  const app = new Router()
  app.post('/', { peer: connectInfo() }, ({ peer }) => {
    seen = peer
  })
  const { socket } = await startPost((await listen(app)).port, '/', 'Content-Length: 0')
  await expect
    .poll(() => seen)
    .toEqual({ address: '127.0.0.1', port: socket.localPort, httpVersion: '1.1', tls: false })
})
