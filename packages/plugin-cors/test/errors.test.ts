import { cors } from '@madako/plugin-cors'
import { rateLimit } from '@madako/plugin-ratelimit'
import { Router } from '@madako/router'
import { recordingLogger, transports } from '@madako/test-support'
import { describe, expect, it } from 'vitest'

const APP = 'https://app.example'

describe.each(transports)('cross-origin errors, $name', ({ start }) => {
  it.each([
    ['/missing', 404],
    ['/read-only', 405],
    ['/small', 413],
    ['/limited', 429],
    ['/broken', 500],
  ])('%s has CORS headers on its %i', async (path, status) => {
    const app = new Router({ logger: recordingLogger() }).use(cors({ origin: [APP], credentials: true }))
    app.get('/read-only', () => 'ok')
    app.post('/small', (req) => req.text({ limit: 1 }))
    app.post('/limited', () => 'ok').use(rateLimit({ limit: 1, windowMs: 3_600_000 }))
    app.post('/broken', () => new Error('no'))
    const fetch = await start(app)
    await fetch('/limited', { method: 'POST' })

    const response = await fetch(path, { method: 'POST', body: 'text', headers: { origin: APP } })
    expect(response.status).toBe(status)
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'access-control-allow-origin': APP,
      'access-control-allow-credentials': 'true',
      vary: 'Origin',
    })
  })
})
