import { html } from '@madako/respond'
import { Router } from '@madako/router'
import { sse } from '@madako/sse'
import { listen } from '@madako/test-support'
import { chromiumPath, launchBrowser } from '@madako/test-support/browser'
import { makeCertificate } from '@madako/test-support/certificates'
import { websocket } from '@madako/ws'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { echo } from './support.js'

/** Code for a page: opens a WebSocket, sends text and bytes, and gives what happened. */
const converse = (url: string) => `new Promise((resolve) => {
  const log = []
  const socket = new WebSocket('${url.replace('http', 'ws')}/socket', ['v1', 'v2'])
  socket.binaryType = 'arraybuffer'
  socket.onopen = () => {
    log.push(socket.protocol, socket.extensions.split(';')[0])
    socket.send('é🐙')
    socket.send(new Uint8Array([1, 2]))
  }
  socket.onmessage = ({ data }) => {
    log.push(typeof data === 'string' ? data : [...new Uint8Array(data)])
    if (typeof data !== 'string') socket.close(1000)
  }
  socket.onclose = ({ code }) => resolve([...log, code])
})`

const LISTEN = `new Promise((resolve) => {
  const source = new EventSource('/events')
  source.addEventListener('note', ({ data, lastEventId }) => resolve([data, lastEventId], source.close()))
})`

function makeApp(refusals: unknown[] = []): Router {
  const app = new Router()
  app.get('/', () => html`<title>Test</title>`)
  app.get('/events', (req) =>
    sse(async function* () {
      yield { event: 'note', id: req.connection.httpVersion, data: ' one\r\ntwo 🐙' }
    }),
  )
  app
    .get('/socket', () => websocket(echo, { protocols: ['v2'], compression: true }))
    .onError((error) => void refusals.push(error))
  return app
}

describe.skipIf(!chromiumPath)('Chromium', { timeout: 90_000 }, () => {
  let browser: Awaited<ReturnType<typeof launchBrowser>>
  beforeAll(async () => {
    browser = await launchBrowser()
  }, 90_000)
  afterAll(() => browser.close())

  test.each([
    ['1.1', {}],
    ['2.0', { tls: makeCertificate() }],
  ])('uses EventSource and WebSocket on a page served by HTTP/%s', async (version, options) => {
    const { url } = await listen(makeApp(), options)
    const page = await browser.newPage({ ignoreHTTPSErrors: true })
    await page.goto(url)
    expect(await page.evaluate(LISTEN)).toEqual([' one\ntwo 🐙', version])
    expect(await page.evaluate(converse(url))).toEqual(['v2', 'permessage-deflate', 'é🐙', [1, 2], 1000])
  })

  test('is refused a WebSocket from a page of another origin', async () => {
    const refusals: unknown[] = []
    const [site, other] = [await listen(makeApp(refusals)), await listen(makeApp())]
    const page = await browser.newPage()
    await page.goto(other.url)
    expect(await page.evaluate(converse(site.url))).toEqual([1006])
    expect(refusals).toMatchObject([{ status: 403, code: 'origin_not_allowed' }])
  })
})
