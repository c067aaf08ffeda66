import { scrypt, scryptSync } from 'node:crypto'
import { type TestClient, testClient } from 'madako'
import { client } from 'madako/client'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'
import { type App, createApp } from '../src/app.js'
import { openDatabase } from '../src/database.js'
import { sessionStore } from '../src/session-store.js'
import { emptyDatabase } from './empty-database.js'

// The real scrypt, with its calls counted.
vi.mock('node:crypto', async (original) => {
  const crypto = await original<typeof import('node:crypto')>()
  return { ...crypto, scrypt: vi.fn(crypto.scrypt) }
})

const db = await openDatabase(await emptyDatabase(afterAll))
const token = crypto.randomUUID()
const app = createApp({ db, token, logger: { info: vi.fn(), warn: vi.fn(), error: vi.fn() } })
let addresses = 0
const clients: TestClient[] = []
afterAll(() => Promise.all(clients.map((each) => each.close())))

/** A client with an address of its own, and so its own rate limits, that keeps the session's cookie. */
async function newVisitor() {
  const visitor = await testClient(app, { ip: `203.0.113.${++addresses}`, cookies: true })
  clients.push(visitor)
  return client<App>('', { fetch: visitor.fetch })
}

const ada = { name: 'Adéla', password: 'correct horsé' }
const signUp = await (await newVisitor()).post('/api/account/sign-up', { body: ada })

test('a name is signed up once, in any letter case, and a short password is refused', async () => {
  expect([signUp.status, signUp.data]).toEqual([201, { id: 1, name: 'Adéla' }])
  const visitor = await newVisitor()
  const again = await visitor.post('/api/account/sign-up', { body: { ...ada, name: 'ADÉLA' } })
  expect(again.data).toMatchObject({ status: 409, code: 'name_taken' })
  const short = await visitor.post('/api/account/sign-up', { body: { name: 'Bo', password: '1234567' } })
  expect(short.data).toMatchObject({ status: 422, errors: [{ path: 'password' }] })
  expect([...again.headers.getSetCookie(), ...short.headers.getSetCookie()]).toEqual([])
})

test('a password is stored only as a salted scrypt hash', async () => {
  const { rows } = await db.query<{ hash: string }>('select password_hash as hash from users')
  const [, salt = '', key] = /^scrypt\$32768\$8\$3\$([\w-]{22})\$(.+)$/.exec(rows[0]?.hash ?? '') ?? []
  const cost = { N: 32768, r: 8, p: 3, maxmem: 2 ** 26 }
  expect(key).toBe(scryptSync(ada.password, salt, 32, cost).toString('base64url'))
})

test('a task records who made it, and signing out revokes the session', async () => {
  const visitor = await newVisitor()
  const spelledApart = { name: ada.name.normalize('NFD'), password: ada.password.normalize('NFD') }
  const signIn = await visitor.post('/api/account/sign-in', { body: spelledApart })
  expect(signIn.data).toEqual({ id: 1, name: 'Adéla' })
  expect((await visitor.post('/api/tasks', { body: { title: 'A' } })).data).toMatchObject({
    createdBy: 'Adéla',
  })
  const withToken = await visitor.post('/api/tasks', {
    body: { title: 'B' },
    headers: { authorization: `Bearer ${token}` },
  })
  expect(withToken.data).toMatchObject({ createdBy: null })

  const cookie = signIn.headers.getSetCookie()[0]?.split(';')[0]
  expect(cookie).toMatch(/=./)
  expect((await visitor.post('/api/account/sign-out')).status).toBe(204)
  expect((await visitor.post('/api/tasks', { body: { title: 'C' }, headers: { cookie } })).status).toBe(401)
})

test('an unknown name gets the same answer as a wrong password, after the same work', async () => {
  const visitor = await newVisitor()
  async function attempt(name: string): Promise<unknown> {
    vi.mocked(scrypt).mockClear()
    const response = await visitor.post('/api/account/sign-in', { body: { name, password: 'wrong' } })
    return { problem: response.data, work: vi.mocked(scrypt).mock.calls.map((call) => call[3]) }
  }
  const known = await attempt(ada.name)
  expect(known).toMatchObject({ problem: { status: 401 }, work: [{ N: 32768 }] })
  expect(await attempt('Nobody')).toEqual(known)
})

test('signing in is limited for each address, and for each name', async () => {
  // What is counted here is requests, so a hash need not take its time.
  vi.mocked(scrypt).mockImplementation((...args: unknown[]) =>
    (args[4] as (error: null, key: Buffer) => void)(null, Buffer.alloc(32)),
  )
  onTestFinished(() => void vi.mocked(scrypt).mockReset())
  async function guess(name: (attempt: number) => string, times: number): Promise<number[]> {
    const visitor = await newVisitor()
    const attempts = Array.from({ length: times }, (_, i) => ({ name: name(i), password: 'guess' }))
    const responses = await Promise.all(
      attempts.map((body) => visitor.post('/api/account/sign-in', { body })),
    )
    return responses.map(({ status }) => status)
  }
  expect((await guess((i) => `user ${i}`, 11)).sort()).toEqual([...Array(10).fill(401), 429])
  const spread = await Promise.all(['cy', 'Cy', 'CY', ' cy'].map((name) => guess(() => name, 8)))
  expect(spread.flat().sort()).toEqual([...Array(30).fill(401), 429, 429])
})

test("another site's page can use the token, but not a visitor's session or the sign-in", async () => {
  const visitor = await newVisitor()
  const elsewhere = { origin: 'https://app.example', 'sec-fetch-site': 'cross-site' }
  const withToken = await visitor.post('/api/tasks', {
    body: { title: 'A' },
    headers: { ...elsewhere, authorization: `Bearer ${token}` },
  })
  expect([withToken.status, withToken.headers.get('access-control-allow-origin')]).toEqual([201, '*'])
  expect((await visitor.post('/api/tasks', { body: { title: 'A' }, headers: elsewhere })).status).toBe(401)
  expect((await visitor.post('/api/account/sign-in', { body: ada, headers: elsewhere })).status).toBe(403)
  await visitor.post('/api/account/sign-in', { body: ada })
  expect((await visitor.post('/api/tasks', { body: { title: 'A' }, headers: elsewhere })).status).toBe(403)
})

test('the session store updates only what exists, and clears out what has expired', async () => {
  const store = sessionStore(db)
  const session = { data: '1', user: 'u', startedAt: Date.now(), seenAt: 0, expiresAt: Date.now() + 60_000 }
  await store.create('old', { ...session, expiresAt: 1 }, 1)
  await store.create('new', session, 1)
  expect(await store.idsOf('u')).toEqual(['new'])
  expect([await store.update('old', { seenAt: 5 }, 1), await store.update('new', { seenAt: 5 }, 1)]).toEqual([
    false,
    true,
  ])
  expect(await store.read('new')).toEqual({ ...session, seenAt: 5 })
})
