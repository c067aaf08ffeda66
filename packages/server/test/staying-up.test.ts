import { once } from 'node:events'
import { type Child, launchScript } from '@madako/test-support'
import { http1Client, http2Client, http2Session } from '@madako/test-support/clients'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { WebSocket } from 'ws'

let child: Child
let url: string
let logStart: number
const log = () => child.output().slice(logStart)

beforeAll(async () => {
  child = launchScript(new URL('fixtures/faults.ts', import.meta.url))
  url = (await child.waitFor(/Listening on (\S+)/))[1]
})
beforeEach(() => {
  logStart = child.output().length
})
afterEach(async () => {
  expect(await (await fetch(`${url}/alive`)).text()).toBe('alive')
})
afterAll(() => child.stop())

describe.each([
  ['HTTP/1.1', () => http1Client({ port: new URL(url).port })],
  ['HTTP/2', () => http2Client(http2Session(url))],
])('on %s', (_, client) => {
  test.each(['/pipe', '/pipe-returned', '/pipeline'])(
    "%s delivers what goes into Node's response",
    async (path) => {
      const response = await client()(path)
      expect([response.status, response.headers.get('x-outer'), await response.text(), log()]).toEqual([
        200,
        '1',
        'ab',
        '',
      ])
    },
  )

  test.each([
    ['/pipe-missing', 500, /A response stream failed: ENOENT/],
    ['/late', 200, /written to after the app had answered/],
    ['/taken-late', 200, /survived/],
    ['/connect-header', 500, /Unhandled error/],
    ['/both', 200, /should return nothing/],
    ['/connect-twice', 200, /written to after the app had answered/],
    ['/header', 500, /needs a string or a number/],
    ['/html', 500, /Await it first/],
    ['/bad-logger', 500, /loggerError/],
  ])('%s is a %i, and is logged', async (path, status, line) => {
    const response = await client()(path)
    await response.text()
    expect(response.status).toBe(status)
    await expect.poll(log).toMatch(line)
  })

  test.each(['/pipe-failing', '/thrown-midway'])('%s is cut, and is logged', async (path) => {
    await expect((await client()(path)).text()).rejects.toThrow()
    await expect.poll(log).toMatch(/slip/)
  })

  test('a late write stays out of a streamed answer', async () => {
    expect(await (await client()('/late-in-stream')).text()).toBe('ab')
    await expect.poll(log).toMatch(/written to after the app had answered/)
  })

  test('objects that are piped are a 500 or a cut, and are logged', async () => {
    const problem = client()('/pipe-objects').then((response) => response.json())
    expect(
      await problem.then(
        ({ status }) => status,
        () => 'cut',
      ),
    ).toBeOneOf([500, 'cut'])
    await expect.poll(log).toMatch(/A response stream failed/)
  })

  test.each([
    ['/pipe-after-end', /failed/],
    ['/pipe-file', /closed/],
  ])('the source of %s is seen to after its client has left', async (path, line) => {
    await (await client()(path)).body.cancel()
    await expect.poll(log).toMatch(line)
  })

  test('abort listeners that fail are logged', async () => {
    await (await client()('/abort')).body.cancel()
    await expect.poll(() => log().match(/clean-up.*slip/g)).toHaveLength(2)
  })
})

test.each([
  ['/socket', /clean-up.*slip/],
  ['/origins', /Unhandled error: slip/],
  ['/bad-logger/socket', /loggerError/],
])('the WebSocket at %s fails alone', async (path, line) => {
  const socket = new WebSocket(url + path, {
    origin: path === '/origins' ? 'https://app.example' : undefined,
  })
  await once(socket, 'open').then(
    () => socket.close(),
    () => {},
  )
  await expect.poll(log).toMatch(line)
})
