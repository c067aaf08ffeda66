import { guard, HttpError, HttpResponse, key } from '@madako/core'
import { Router } from '@madako/router'
import { recordingLogger, transports } from '@madako/test-support'
import { describe, expect, it } from 'vitest'

const Trail = key('trail')

const step = (name) => (req, next) => {
  req.set(Trail, [...(req.get(Trail) ?? []), name])
  return next(req)
}

describe.each(transports)('middleware, $name', ({ start }) => {
  it("runs in the order added, outer router first and the route's own last, whenever routes were added", async () => {
    const child = new Router().use(step('child 1'))
    child.get('/x', (req) => req.get(Trail)).use(step('route 1'), step('route 2'))
    child.use(step('child 2'))
    const stack = [step('app 2'), step('app 3')]
    const fetch = await start(
      new Router()
        .use(step('app 1'))
        .nest('/c', child)
        .use(...stack),
    )
    expect(await (await fetch('/c/x')).json()).toEqual([
      'app 1',
      'app 2',
      'app 3',
      'child 1',
      'child 2',
      'route 1',
      'route 2',
    ])
  })

  it('changes the request on the way in and the response on the way out', async () => {
    const app = new Router().use(async (req, next) => {
      const response = await next(
        req.with({ headers: { 'X-User': 'ann', 'x-drop': undefined }, body: 'new' }),
      )
      response.status = 202
      response.body = `${response.body}! ${req.headers.get('x-user')}`
      return response
    })
    app.post(
      '/',
      async (req) => `${req.headers.get('x-user')} ${req.headers.has('x-drop')} ${await req.text()}`,
    )
    const response = await (await start(app))('/', {
      method: 'POST',
      body: 'old',
      headers: { 'x-user': 'bob', 'x-drop': '1' },
    })
    expect([response.status, await response.text()]).toEqual([202, 'ann false new! bob'])
  })

  it('answers early with any responder, and the handler does not run', async () => {
    let ran = false
    const app = new Router()
    const handle = () => {
      ran = true
    }
    app.get('/early', handle).use(() => ({ early: true }))
    app.get('/guarded', handle).use(guard(() => Promise.reject(new HttpError(403))))
    const fetch = await start(app)
    expect(await (await fetch('/early')).json()).toEqual({ early: true })
    expect((await fetch('/guarded')).status).toBe(403)
    expect(ran).toBe(false)
  })

  it('gives a 500, and a log line that names it, when one returns nothing or forgets the request', async () => {
    const logger = recordingLogger()
    const app = new Router({ logger })
    app
      .get('/named', () => 'ok')
      .use(async function forgetful(req, next) {
        await next(req)
      })
    app.get('/anonymous', () => 'ok').use(step('fine'), () => {})
    app.get('/bare-next', () => 'ok').use((_, next) => next())
    const fetch = await start(app)
    for (const path of ['/named', '/anonymous', '/bare-next']) expect((await fetch(path)).status).toBe(500)
    expect(logger.lines.map((line) => line.fields.err.message)).toEqual([
      expect.stringContaining('middleware "forgetful" of GET /named returned nothing'),
      expect.stringContaining('middleware number 2 of GET /anonymous returned nothing'),
      expect.stringContaining('next(req)'),
    ])
  })

  it("lets no request see another's headers when one response or error answers them all", async () => {
    const shared = new HttpResponse('same')
    const sharedError = new HttpError(403, 'No', { headers: { 'x-why': 'closed' } })
    let cached: HttpResponse | undefined
    let count = 0
    const app = new Router().use(async (req, next) => {
      const response = await next(req)
      response.headers.append('set-cookie', `n=${++count}`)
      return response
    })
    app.get('/response', () => shared)
    app.get('/returned', () => sharedError)
    app.get('/thrown', () => Promise.reject(sharedError))
    app.get('/cached', () => 'once').use(async (req, next) => (cached ??= await next(req)))
    const fetch = await start(app)
    for (const path of ['/response', '/returned', '/thrown', '/cached']) {
      await fetch(path)
      expect((await fetch(path)).headers.getSetCookie()).toEqual([`n=${count}`])
    }
  })
})
