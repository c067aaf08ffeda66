import assert from 'node:assert/strict'
import { test } from 'node:test'
import { testClient } from 'madako'
import { createApp } from './app.js'
import { openDatabase } from './database.js'

test('the notes are open only between signing in and signing out', async (t) => {
  const browser = await testClient(createApp(await openDatabase(':memory:')), { cookies: true })
  t.after(() => browser.close())

  const headers = { 'content-type': 'application/json' }
  const post = (path: string, password?: string) =>
    browser.fetch(path, { method: 'POST', headers, body: JSON.stringify({ name: 'ada', password }) })

  assert.equal((await post('/account/sign-up', 'correct horse')).status, 201)
  assert.equal((await post('/account/sign-out')).status, 204)
  assert.equal((await post('/account/sign-in', 'wrong horse')).status, 401)
  assert.equal((await browser.fetch('/notes')).status, 401)

  assert.equal((await post('/account/sign-in', 'correct horse')).status, 200)
  assert.deepEqual(await (await browser.fetch('/notes')).json(), [])
})
