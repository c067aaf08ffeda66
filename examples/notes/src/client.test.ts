import assert from 'node:assert/strict'
import { test } from 'node:test'
import { testClient } from 'madako'
import { client } from 'madako/client'
import { type App, createApp } from './app.js'
import { openDatabase } from './database.js'

test('a note belongs to its owner', async (t) => {
  const app = createApp(await openDatabase(':memory:'))

  async function signUp(name: string) {
    const browser = await testClient(app, { cookies: true })
    t.after(() => browser.close())
    const api = client<App>('', { fetch: browser.fetch })
    await api.post('/account/sign-up', { body: { name, password: 'correct horse' } })
    return api
  }
  const [ada, bob] = [await signUp('ada'), await signUp('bob')]

  assert.equal((await ada.post('/notes', { body: { text: 'Buy\0milk' } })).status, 422)
  const added = await ada.post('/notes', { body: { text: 'Buy milk' } })
  assert.ok(added.ok) // From here on, added.data is a note, and not an error.
  const params = { id: added.data.id }

  assert.deepEqual((await bob.get('/notes', { query: { limit: 5 } })).data, [])
  assert.equal((await bob.delete('/notes/{id}', { params })).status, 404)
  assert.deepEqual((await ada.get('/notes/{id}', { params })).data, { id: 1, text: 'Buy milk' })
  assert.equal((await ada.delete('/notes/{id}', { params })).status, 204)
})
