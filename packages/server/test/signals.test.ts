import { Agent } from 'node:http'
import { listen, startScript } from '@madako/test-support'
import { http1Client, http2Client, http2Session } from '@madako/test-support/clients'
import { expect, test } from 'vitest'
import { echoApp } from './support.js'

async function startServer(env: Record<string, string> = {}) {
  const child = startScript(new URL('fixtures/signals.ts', import.meta.url), env)
  return { child, port: Number((await child.waitFor(/port (\d+)/))[1]) }
}

test.each(['SIGTERM', 'SIGINT'] as const)(
  'on %s under load, every request that reached a handler gets its whole response',
  async (signal) => {
    const { child, port } = await startServer()
    const clients = [
      http1Client({ port, agent: new Agent({ keepAlive: true }) }),
      http1Client({ port, agent: false }),
      http2Client(http2Session(`http://127.0.0.1:${port}`)),
    ]
    let answered = 0
    const loops = Array.from({ length: 45 }, async (_, n) => {
      try {
        for (let i = 0; i < 500; i++) {
          const response = await clients[n % 3]?.(
            '/',
            n % 2 ? { method: 'POST', body: 'x'.repeat(100_000) } : {},
          )
          await response?.arrayBuffer()
          if (response?.ok && ++answered === 300) child.process.kill(signal)
        }
      } catch {
        // The server has stopped accepting.
      }
    })
    await Promise.all(loops)
    expect(await child.exited).toBe(0)
    expect(answered).toBeGreaterThan(300)
    expect(child.output()).toBe(`port ${port}\nhandled ${answered}\nhook done\n`)
  },
)

test('a later signal ends a shutdown that hangs', async () => {
  const { child } = await startServer({ HOOK_MS: '600000' })
  child.process.kill('SIGINT')
  await child.waitFor(/handled/)
  const again = setInterval(() => child.process.kill('SIGINT'), 100)
  expect(await child.exited.finally(() => clearInterval(again))).toBe(130)
})

test('signals are left alone by default, and again after close()', async () => {
  const before = process.listenerCount('SIGTERM')
  await listen(echoApp())
  expect(process.listenerCount('SIGTERM')).toBe(before)
  const server = await listen(echoApp(), { handleSignals: true })
  expect(process.listenerCount('SIGTERM')).toBe(before + 1)
  await server.close()
  expect(process.listenerCount('SIGTERM')).toBe(before)
})
