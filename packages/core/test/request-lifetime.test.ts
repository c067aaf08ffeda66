import { PassThrough } from 'node:stream'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { HttpError } from '@madako/core'
import { Router } from '@madako/router'
import { deferred, recordingLogger, transports } from '@madako/test-support'
import { describe, expect, it } from 'vitest'

describe.each(transports)('the life of a request, $name', ({ start }) => {
  it('aborts the signal of every copy when the client leaves, and logs nothing', async () => {
    const logger = recordingLogger()
    const [entered, left] = [deferred(), deferred()]
    const app = new Router({ logger }).use(async (req, next) => {
      const response = await next(req.with({ signal: new AbortController().signal }))
      req.onEnd((completed) => left.resolve([completed, response.error.code]))
      return response
    })
    app.get('/', (req) => {
      entered.resolve()
      return sleep(60_000, 'late', { signal: req.signal })
    })
    const client = new AbortController()
    const sent = (await start(app))('/', { signal: client.signal })
    await entered.promise
    client.abort()
    await expect(sent).rejects.toThrow()
    expect(await left.promise).toEqual([false, 'client_closed'])
    expect(logger.lines).toEqual([])
  })

  it("answers with the reason of a middleware's signal, and leaves the original signal alone", async () => {
    const ended = deferred()
    const app = new Router().use((req, next) => {
      req.onEnd((completed) => ended.resolve([completed, req.signal.aborted]))
      return next(req.with({ signal: AbortSignal.abort(new HttpError(504)) }))
    })
    app.get('/', (req) => sleep(60_000, 'late', { signal: req.signal }))
    expect((await (await start(app))('/')).status).toBe(504)
    expect(await ended.promise).toEqual([true, false])
  })

  it.each([
    ['bytes', (req) => req.bytes()],
    ['stream', (req) => text(req.stream())],
  ])("fails a waiting %s() with the reason of a middleware's signal", async (_, read) => {
    const controller = new AbortController()
    const stalled = new PassThrough()
    const app = new Router().use((req, next) =>
      next(req.with({ signal: controller.signal, body: stalled }).with({})),
    )
    app.get('/', (req) => {
      setTimeout(() => controller.abort(new HttpError(504)))
      return read(req)
    })
    expect((await (await start(app))('/')).status).toBe(504)
  })

  it('logs an onEnd listener that fails, and still calls the others', async () => {
    const logger = recordingLogger()
    const ended = deferred()
    const app = new Router({ logger })
    app.get('/', (req) => {
      req.onEnd(() => Promise.reject(new Error('oops')))
      req.onEnd(ended.resolve)
    })
    await (await start(app))('/')
    expect(await ended.promise).toBe(true)
    await expect.poll(() => logger.lines).toMatchObject([{ fields: { err: { message: 'oops' } } }])
  })
})
