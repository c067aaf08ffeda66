import { testClient } from 'madako'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'
import { createApp } from '../src/app.js'
import { openDatabase } from '../src/database.js'
import { emptyDatabase } from './empty-database.js'

const db = await openDatabase(await emptyDatabase(afterAll))
const token = crypto.randomUUID()
const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() }
const client = await testClient(createApp({ db, token, logger }))

afterAll(() => client.close())

const scrape = (sent: string) => client.fetch('/metrics', { headers: { authorization: `Bearer ${sent}` } })

test('is ready while the database answers, and logs no probe', async () => {
  expect(await (await client.fetch('/readyz')).json()).toEqual({ status: 'ok', checks: { db: 'ok' } })
  const query = vi.spyOn(db, 'query').mockRejectedValue(new Error('The disk is full'))
  onTestFinished(() => query.mockRestore())
  expect((await client.fetch('/readyz')).status).toBe(503)
  expect((await client.fetch('/livez')).status).toBe(200)
  expect(logger.info).not.toHaveBeenCalled()
})

test('gives its metrics for the token, and not to a user who has signed in', async () => {
  const signedUp = await client.fetch('/api/account/sign-up', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ name: 'ada', password: 'correct horse' }),
  })
  const cookie = signedUp.headers.getSetCookie()[0]?.split(';')[0] ?? ''
  expect((await client.fetch('/metrics', { headers: { cookie } })).status).toBe(401)
  expect((await scrape('wrong')).status).toBe(401)
  expect(await (await scrape(token)).text()).toContain(
    'http_request_duration_seconds_count{method="POST",route="/api/account/sign-up",status="201"} 1',
  )
})

test('stops a client that guesses at the token', async () => {
  for (let i = 0; i < 40; i++) await scrape(`guess-${i}`)
  expect((await scrape('another')).status).toBe(429)
})
