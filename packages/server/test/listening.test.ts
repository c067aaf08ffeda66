import { once } from 'node:events'
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createServer as createNetServer } from 'node:net'
import { type ServeOptions, serve } from '@madako/server'
import { listen, socketPath, startProgram } from '@madako/test-support'
import { http1Client } from '@madako/test-support/clients'
import { expect, onTestFinished, test, vi } from 'vitest'
import { echoApp } from './support.js'

test('listens on loopback alone by default, and tells where', async () => {
  const server = createServer()
  const { url, port } = await listen(echoApp(), { server })
  expect(server.address()).toMatchObject({ address: '127.0.0.1', port })
  expect(url).toBe(`http://127.0.0.1:${port}`)
})

test.each([undefined, createServer()])(
  'a port in use is explained, and another can be tried',
  async (server) => {
    const { port } = await listen(echoApp())
    const onClose = vi.fn()
    const app = echoApp().onClose(onClose)
    await expect(serve(app, { port, server })).rejects.toMatchObject({
      code: 'EADDRINUSE',
      message: expect.stringContaining(`Port ${port} on 127.0.0.1 is already in use`),
    })
    const { url } = await listen(app, { server })
    expect(await (await fetch(url)).text()).toBe('hello')
    expect(onClose).not.toHaveBeenCalled()
  },
)

test.each<[unknown, RegExp]>([
  [3000, /takes its options as an object/],
  [{ port: Number.NaN }, /"port" cannot be NaN/],
  [{ port: '3000' }, /"port" cannot be '3000'/],
  [{ port: 65_536 }, /from 0 to 65535/],
  [{ host: '' }, /"host" cannot be ''/],
  [{ hostname: 'localhost' }, /no option "hostname"/],
  [{ path: socketPath(), port: 0 }, /"port" has no effect beside "path"/],
  [{ http2: 'false' }, /true or false/],
  [{ bodyTimeoutMs: 0 }, /"bodyTimeoutMs" cannot be 0/],
  [{ shutdownTimeoutMs: Number.POSITIVE_INFINITY }, /"shutdownTimeoutMs" cannot be Infinity/],
  [{ trustProxy: true }, /the number of proxies/],
  [{ trustProxy: '1' }, /"trustProxy" cannot be '1'/],
  [{ trustProxy: -1 }, /"trustProxy" cannot be -1/],
  [{ trustProxy: ['loopback', '10.0.0.0/33'] }, /cannot be '10.0.0.0\/33'/],
  [{ tls: {} }, /needs a key and a certificate/],
  [{ tls: { key: 'key.pem', cert: 'cert.pem' } }, /not as their paths/],
  [{ server: createNetServer() }, /a server from node:http/],
  [{ server: createServer(() => {}) }, /already answers requests/],
  [{ server: createServer(), maxHeaderBytes: 1 }, /where you create that server/],
])('refuses bad options before it builds the app (%#)', async (options, message) => {
  const build = vi.fn()
  await expect(serve({ build }, options as ServeOptions)).rejects.toThrow(message)
  expect(build).not.toHaveBeenCalled()
})

test('a Unix socket has a URL, and its file goes with it', async () => {
  const path = socketPath()
  const server = await listen(echoApp(), { path })
  expect([server.url, server.port]).toEqual([`http+unix://${encodeURIComponent(path)}`, 0])
  await server.close()
  expect(existsSync(path)).toBe(false)
})

test('takes over the socket file of a dead process, but not of a live one', async () => {
  const path = socketPath()
  const script = `require('net').createServer().listen(process.argv[1], () => console.log('up'))`
  const child = startProgram(process.execPath, ['-e', script, path])
  onTestFinished(() => child.stop())
  await child.waitFor(/up/)
  await expect(serve(echoApp(), { path })).rejects.toThrow(/already in use/)
  await child.stop()
  await listen(echoApp(), { path })
  expect(await (await http1Client({ socketPath: path })('/')).text()).toBe('hello')
})

test('never removes an ordinary file to make room for a socket', async () => {
  const path = socketPath()
  writeFileSync(path, 'precious')
  onTestFinished(() => rmSync(path))
  await expect(serve(echoApp(), { path })).rejects.toThrow(/already in use/)
  expect(readFileSync(path, 'utf8')).toBe('precious')
})

test('uses a server that is already listening, and closes it', async () => {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  await expect(serve(echoApp(), { server, port: 0 })).rejects.toThrow(/already listening/)
  const served = await listen(echoApp(), { server })
  expect(await (await fetch(served.url)).text()).toBe('hello')
  await Promise.all([once(server, 'close'), served.close()])
})

test('loads TLS, HTTP/2 and proxy-addr only when they are needed', async () => {
  const script = `
    const { serve } = await import(${JSON.stringify(new URL('../src/index.ts', import.meta.url))})
    const app = { build: async () => ({ retain: () => async () => {} }) }
    const { cache } = (await import('node:module')).createRequire(process.cwd() + '/')
    const loaded = () => [...process.moduleLoadList, ...Object.keys(cache)]
      .flatMap((name) => /^NativeModule (tls|http2)$|(proxy-addr).index/.exec(name)?.slice(1).join('') ?? [])
    await (await serve(app, { port: 0, trustProxy: 1 })).close()
    const plain = loaded()
    await (await serve(app, { port: 0, http2: true, trustProxy: 'loopback' })).close()
    console.log(JSON.stringify([plain, loaded()]))`
  const child = startProgram(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script])
  expect(await child.exited).toBe(0)
  expect(JSON.parse(child.output())).toEqual([[], expect.arrayContaining(['http2', 'proxy-addr'])])
})
