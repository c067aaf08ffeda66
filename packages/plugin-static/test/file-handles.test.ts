import { once } from 'node:events'
import { renameSync, truncateSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import { compress } from '@madako/plugin-compress'
import { file, staticFiles } from '@madako/plugin-static'
import { Router } from '@madako/router'
import { deferred, inProcess, listen, recordingLogger, transports } from '@madako/test-support'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { counting, folder } from './support.js'

// Kept reachable, so that the garbage collector cannot hide a leak by closing the file.
const handles = vi.hoisted(() => [])
vi.mock('node:fs/promises', async (importOriginal) => {
  const fs = await importOriginal<typeof import('node:fs/promises')>()
  async function open(...args) {
    const handle = await fs.open(...args)
    handles.push(handle)
    return handle
  }
  return { ...fs, open }
})

const stillOpen = () => handles.filter(({ fd }) => fd !== -1).length
const LARGE = counting(300_000)

describe.each(transports)('$name', ({ start }) => {
  test.each([
    ['GET', {}, 200],
    ['HEAD', {}, 200],
    ['GET', { 'if-none-match': '*' }, 304],
    ['GET', { 'if-match': '"other"' }, 412],
    ['GET', { range: 'bytes=5-9' }, 206],
    ['GET', { range: 'bytes=999999-' }, 416],
    ['GET', { 'x-then': 'replace' }, 200],
    ['GET', { 'x-then': 'throw' }, 500],
  ])('%s with %j closes the file', async (method, headers, status) => {
    const meddle = async (req, next) => {
      const response = await next(req)
      if (req.headers.get('x-then') === 'throw') throw new Error('Changed my mind')
      return req.headers.has('x-then') ? 'replaced' : response
    }
    const root = folder({ small: '0123456789', large: LARGE })
    const fetch = await start(new Router({ logger: recordingLogger() }).use(meddle, staticFiles({ root })))
    const before = handles.length
    for (const path of ['/small', '/large']) {
      const response = await fetch(path, { method, headers })
      await response.arrayBuffer()
      expect(response.status).toBe(status)
    }
    expect(handles.length - before).toBe(2)
    await expect.poll(stillOpen).toBe(0)
  })
})

test.each(['identity', 'gzip'])('a client that leaves a download in %s closes the file', async (coding) => {
  const root = folder({ 'huge.txt': '' })
  truncateSync(join(root, 'huge.txt'), 2 ** 33)
  const logger = recordingLogger()
  const { port } = await listen(new Router({ logger }).use(compress(), staticFiles({ root })))
  const socket = connect(port, '127.0.0.1')
  onTestFinished(() => void socket.destroy())
  socket.write(`GET /huge.txt HTTP/1.1\r\nHost: localhost\r\nAccept-Encoding: ${coding}\r\n\r\n`)
  await once(socket, 'readable')
  expect(stillOpen()).toBe(1)
  socket.destroy()
  await expect.poll(stillOpen).toBe(0)
  expect(logger.lines).toEqual([])
})

test('a client that left before the file was opened closes it', async () => {
  const root = folder({ large: LARGE })
  const entered = deferred()
  const app = new Router()
  app.get('/', async (req) => {
    entered.resolve()
    await once(req.signal, 'abort')
    return file('large', { root })
  })
  const socket = connect((await listen(app)).port, '127.0.0.1')
  socket.write('GET / HTTP/1.1\r\nHost: localhost\r\n\r\n')
  await entered.promise
  const before = handles.length
  socket.destroy()
  await expect.poll(() => [handles.length - before, stillOpen()]).toEqual([1, 0])
})

test('a file that is replaced during a download arrives as it was; one that shrinks fails', async () => {
  const root = folder({ a: LARGE, b: LARGE, next: 'new' })
  const logger = recordingLogger()
  const fetch = await inProcess(new Router({ logger }).use(staticFiles({ root })))
  const [replaced, shrunk] = [await fetch('/a'), await fetch('/b')]
  renameSync(join(root, 'next'), join(root, 'a'))
  truncateSync(join(root, 'b'), 1000)
  expect((await replaced.text()) === LARGE).toBe(true)
  await expect(shrunk.text()).rejects.toThrow('Content-Length of 300000')
  await expect.poll(stillOpen).toBe(0)
})
