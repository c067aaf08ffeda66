import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { Router } from '@madako/router'
import { deferred, listen } from '@madako/test-support'
import { expect, test } from 'vitest'
import { dial, head } from './support.js'

test('a connection that only Node has answered is closed when idle', async () => {
  const { port } = await listen(new Router(), { keepAliveTimeoutMs: 200 })
  const wire = await dial(port, head('GET /', 'Expect: something'))
  await wire.closed
  expect(wire.received()).toMatch(/^HTTP\/1.1 417 /)
})

async function startLateUpload() {
  const outcome = deferred<string>()
  const app = new Router().fallback((req) => {
    text(req.stream()).then(outcome.resolve, ({ code }) => outcome.resolve(code))
    return 'accepted'
  })
  const { port } = await listen(app, { keepAliveTimeoutMs: 100 })
  const wire = await dial(port, `${head('POST /', 'Content-Length: 6')}abc`)
  await expect.poll(wire.received).toContain('accepted')
  return { wire, outcome: outcome.promise }
}

test('a connection is not idle while its body is read after the response', async () => {
  const { wire, outcome } = await startLateUpload()
  await sleep(400)
  wire.socket.write('def')
  expect(await outcome).toBe('abcdef')
  await wire.closed
})

test('a read that outlives its response fails as soon as the client leaves', async () => {
  const { wire, outcome } = await startLateUpload()
  wire.socket.destroy()
  expect(await outcome).toBe('client_closed')
})
