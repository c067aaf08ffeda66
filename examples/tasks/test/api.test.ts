// testClient calls the app in this process: all its middleware and the real database, but no socket.
import { type TestClient, testClient } from 'madako'
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest'
import { createApp } from '../src/app.js'
import { openDatabase } from '../src/database.js'

const db = await openDatabase()
const token = crypto.randomUUID()
const authorization = `Bearer ${token}`
const logger = { info: vi.fn(), warn: vi.fn(), error: vi.fn() }
const app = createApp({ db, token, logger })
let client: TestClient

beforeAll(async () => {
  client = await testClient(app)
})
beforeEach(() => db.exec('truncate tasks restart identity').then(() => {}))
afterAll(() => client.close())

function send(method: string, path: string, body?: unknown): Promise<Response> {
  const headers = { authorization, 'content-type': 'application/json' }
  return client.fetch(path, { method, headers, body: JSON.stringify(body) })
}

function attach(file: File): Promise<Response> {
  const body = new FormData()
  body.set('file', file)
  return client.fetch('/api/tasks/1/file', { method: 'PUT', headers: { authorization }, body })
}

const get = async (path: string): Promise<unknown> => (await client.fetch(path)).json()

test('a task is added, moved and deleted', async () => {
  const added = await send('POST', '/api/tasks', { title: "Feed the '🐙'" })
  expect(added.status).toBe(201)
  expect(await added.json()).toMatchObject({ id: 1, status: 'todo', fileName: null })

  await send('PATCH', '/api/tasks/1', { status: 'done' })
  expect(await get('/api/tasks/1')).toMatchObject({ title: "Feed the '🐙'", status: 'done' })

  expect((await send('DELETE', '/api/tasks/1')).status).toBe(204)
  expect(await get('/api/tasks/1')).toMatchObject({ status: 404, code: 'not_found' })
})

test('the list is filtered and paged', async () => {
  for (const status of ['done', 'todo', 'done', 'done'])
    await send('POST', '/api/tasks', { title: 'A', status })
  expect(await get('/api/tasks?status=done&limit=2')).toMatchObject([{ id: 1 }, { id: 3 }])
  expect(await get('/api/tasks?status=done&after=3')).toMatchObject([{ id: 4 }])
})

test.each([
  ['POST', '/api/tasks'],
  ['PATCH', '/api/tasks/1'],
  ['DELETE', '/api/tasks/1'],
  ['PUT', '/api/tasks/1/file'],
])('%s %s needs the token', async (method, path) => {
  expect((await client.fetch(path, { method })).status).toBe(401)
  const wrong = await client.fetch(path, { method, headers: { authorization: 'Bearer guess' } })
  expect(await wrong.json()).toMatchObject({ status: 401, code: 'wrong_token' })
})

test.each([' ', 'x'.repeat(201), 'a\0b', '\ud800', 7])(
  'a bad title is refused by name (%#)',
  async (title) => {
    const response = await send('POST', '/api/tasks', { title })
    expect(await response.json()).toMatchObject({ status: 422, errors: [{ path: 'title' }] })
  },
)

test('an id that Postgres cannot hold is a 400', async () => {
  expect((await client.fetch('/api/tasks/2147483648')).status).toBe(400)
})

test('an uploaded page comes back as a download, with its name', async () => {
  await send('POST', '/api/tasks', { title: 'A' })
  expect((await client.fetch('/api/tasks/1/file')).status).toBe(404)
  await attach(new File(['<script></script>'], 'résumé.html', { type: 'text/html' }))

  const response = await client.fetch('/api/tasks/1/file')
  expect(await response.text()).toBe('<script></script>')
  expect(Object.fromEntries(response.headers)).toMatchObject({
    'content-type': 'application/octet-stream',
    'content-disposition': expect.stringMatching(/^attachment;.*r%C3%A9sum%C3%A9\.html$/),
    'x-content-type-options': 'nosniff',
  })
})

test('a file over the limit is refused', async () => {
  expect((await attach(new File([new Uint8Array(5 * 1024 * 1024)], 'large.bin'))).status).toBe(413)
})

test('a change is sent as an event', async () => {
  const response = await client.fetch('/api/events')
  await send('POST', '/api/tasks', { title: 'News' })
  let text = ''
  for await (const chunk of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
    text += chunk
    if (text.includes('data:')) break
  }
  expect(text).toContain('data: {"saved":{"id":1,"title":"News"')
})

test('a client that asks too often gets a 429, which other origins can read and the log shows', async () => {
  const greedy = await testClient(app, { ip: '203.0.113.1' })
  const ask = () => greedy.fetch('/api/missing', { headers: { origin: 'https://app.example' } })
  const refused = (await Promise.all(Array.from({ length: 400 }, ask))).find(({ status }) => status === 429)
  expect(refused?.headers.get('access-control-allow-origin')).toBe('*')
  await greedy.close()
  expect(logger.info).toHaveBeenCalledWith(expect.objectContaining({ status: 429 }), 'request')
})
