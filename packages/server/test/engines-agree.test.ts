import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { connect } from 'node:net'
import { buffer } from 'node:stream/consumers'
import { setImmediate } from 'node:timers/promises'
import { HttpResponse } from '@madako/core'
import { Router } from '@madako/router'
import { listen, recordingLogger, socketPath } from '@madako/test-support'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { generatedPieces } from './generated-requests.js'
import { head, watch } from './support.js'

// For a long run: MADAKO_RUNS=100000 MADAKO_SEED=7 vitest run engines-agree
const numRuns = Number(process.env.MADAKO_RUNS ?? 500)
const seed = Number(process.env.MADAKO_SEED ?? 1)

const WARM_UP = head('GET /text')
const MAX_HEADER_BYTES = 2048
const REFUSAL = /HTTP\/1.1 (\d+) [\w ]+\r\nConnection: close\r\n\r\n$/

/** An app that answers in every way, and records what it was asked. */
function witness() {
  const seen = { requests: [], open: 0 }
  const app = new Router({ logger: recordingLogger() })
  app.use((req, next) => {
    const { method, url, host, headers, connection } = req
    seen.requests.push([method, url, connection.httpVersion, host, ...headers].join(' '))
    seen.open++
    req.onEnd(() => seen.open--)
    return next(req)
  })
  async function digest(read) {
    const sum = createHash('sha1').update(await read)
    return new HttpResponse('read', { headers: { 'x-sum': sum.digest('hex') } })
  }
  async function* twoChunks() {
    yield 'one'
    yield 'z'.repeat(3000)
  }
  app.any('/text', () => 'hello')
  app.any('/utf8', () => new HttpResponse('naïve ☃', { headers: { 'x-latin': 'café' } }))
  app.any('/bytes', () => Uint8Array.of(0, 200, 255))
  app.any('/empty', () => new HttpResponse(null, { status: 204 }))
  app.any('/later', () => setImmediate('later'))
  app.any('/whole', (req) => digest(req.bytes()))
  app.any('/small', (req) => digest(req.bytes({ limit: 10 })))
  app.any('/streamed', (req) => digest(buffer(req.stream())))
  app.any('/chunks', twoChunks)
  app.any('/sized', () => new HttpResponse(twoChunks(), { headers: { 'content-length': 3003 } }))
  app.any('/large', () => 'L'.repeat(300_000))
  app.any('/close', () => new HttpResponse('bye', { headers: { connection: 'close' } }))
  app.any(
    '/own',
    () => new HttpResponse('', { status: 299, headers: { date: 'then', 'keep-alive': 'max=1' } }),
  )
  app.any('/fails', () => new HttpResponse('x', { headers: { trailer: 'sum' } }))
  return { app, seen }
}

/** Serves the witness on a Unix socket, where nothing is ever on its way while both ends are idle. */
async function start(engine) {
  const { app, seen } = witness()
  const path = socketPath()
  await listen(app, { engine, path, maxHeaderBytes: MAX_HEADER_BYTES })
  const other = watch(connect({ path })).socket
  return async (pieces, isUsed) => {
    const socket = connect({ path, allowHalfOpen: true }).on('error', () => {})
    let text = ''
    socket.on('data', (chunk) => (text += chunk.toString('latin1')))
    async function quiet() {
      for (let still = 0, before = ''; still < 6; await setImmediate()) {
        const now = `${text.length} ${socket.writableLength} ${seen.requests.length} ${seen.open}`
        still = now === before ? still + 1 : 0
        before = now
      }
    }
    await once(socket, 'connect')
    if (isUsed) {
      // A request joins a batch if it is not its connection's first, and another connection has sent one since.
      socket.write(WARM_UP)
      await quiet()
      other.write(WARM_UP)
      await quiet()
      text = ''
      seen.requests.length = 0
    }
    for (const piece of pieces) {
      socket.write(piece, 'latin1')
      await quiet()
    }
    const hungUp = socket.readableEnded || socket.destroyed
    socket.end()
    await quiet()
    const isClosed = socket.destroyed
    socket.destroy()
    return {
      text: text
        .replace(/^Date: \w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT/gm, 'Date')
        .replace(/L{100,}/g, (run) => `L×${run.length}`),
      hungUp,
      isClosed,
      open: seen.open,
      requests: seen.requests.splice(0),
    }
  }
}

function isMalformed(pieces): boolean {
  const { HTTPParser } = process.getBuiltinModule('_http_common')
  const parser = new HTTPParser()
  parser.initialize(HTTPParser.REQUEST, {}, MAX_HEADER_BYTES)
  const outcome = parser.execute(Buffer.from(pieces.join(''), 'latin1'))
  parser.close()
  return outcome instanceof Error
}

test(
  'given the same bytes, both engines make the same requests and the same answers',
  async () => {
    const [viaNode, viaDirect] = [await start('node'), await start('direct')]
    const counts = { identical: 0, refused: 0, pipelined: 0 }
    await fc.assert(
      fc.asyncProperty(generatedPieces, fc.boolean(), async (pieces, isUsed) => {
        const [node, direct] = [await viaNode(pieces, isUsed), await viaDirect(pieces, isUsed)]
        expect(direct).toMatchObject({ open: 0, isClosed: true })
        if (REFUSAL.test(direct.text)) counts.refused++
        if (direct.requests.length > 1) counts.pipelined++
        if (direct.text === node.text) counts.identical++
        if (!isMalformed(pieces)) return void expect(direct).toEqual(node)

        // At bytes that are no request, node:http drops the answers that it still owes. The direct engine sends them first.
        expect(direct.requests).toEqual(node.requests)
        expect(direct.hungUp).toBe(true)
        let answers = node.text.replace(REFUSAL, '').replace(/L×\d+$/, '')
        // An answer that does not wait for its body races the parser to a fault in that body, and either may win.
        if (/\/later /.test(direct.requests.at(-1) ?? '')) {
          answers = answers.slice(0, Math.max(answers.lastIndexOf('HTTP/1.1 '), 0))
        }
        expect(direct.text.slice(0, answers.length)).toBe(answers)
        const [theirs, ours] = [REFUSAL.exec(node.text)?.[1], REFUSAL.exec(direct.text)?.[1]]
        if (theirs !== undefined && ours !== undefined) expect(ours).toBe(theirs)
        // A streamed response is cut if its own request turns out to be broken.
        const mayBeCut = /\/(large|chunks|sized) /.test(direct.requests.at(-1) ?? '')
        if (ours === undefined && !mayBeCut) expect(direct.text).toMatch(/^connection: close/m)
      }),
      { numRuns, seed },
    )
    if (process.env.MADAKO_RUNS) console.log(counts)
    expect(counts.identical).toBeGreaterThan(numRuns * 0.6)
    expect(Math.min(counts.refused, counts.pipelined)).toBeGreaterThan(numRuns * 0.15)
  },
  30_000 + numRuns * 100,
)
