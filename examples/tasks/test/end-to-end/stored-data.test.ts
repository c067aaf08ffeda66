import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PGlite } from '@electric-sql/pglite'
import { startScript } from '@madako/test-support'
import { expect, onTestFinished, test } from 'vitest'
import { openDatabase } from '../../src/database.js'

// Written out, and not taken from the app, so that a later release is held to what was once stored.
const VERSION_1 = `
  create table migrations (version integer primary key);
  insert into migrations values (1);
  create table tasks (id integer primary key generated always as identity, title text not null,
    status text not null, created_at timestamptz not null default now());
  insert into tasks (title, status) values ('Old', 'doing')`

test('DATA_DIR is migrated, outlives a shutdown, and is refused once it is newer than the app', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'madako-tasks-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  const old = await PGlite.create(folder)
  await old.exec(VERSION_1)
  await old.close()

  const env = { PORT: '0', DATA_DIR: folder, API_TOKEN: crypto.randomUUID() }
  const server = startScript(new URL('../../src/main.ts', import.meta.url), env)
  const [, url] = await server.waitFor(/Listening on (\S+)\n/)
  const body = new FormData()
  body.set('file', new File([Uint8Array.of(0, 255)], 'a.bin'))
  const headers = { authorization: `Bearer ${env.API_TOKEN}` }
  expect((await fetch(`${url}/api/tasks/1/file`, { method: 'PUT', headers, body })).status).toBe(200)

  const events = await fetch(`${url}/api/events`)
  server.process.kill('SIGTERM')
  // It would reject if the stream were cut, and not ended.
  await events.text()
  expect(await server.exited).toBe(0)
  expect(server.output()).not.toContain(env.API_TOKEN)

  const db = await openDatabase(folder)
  expect((await db.query('select title, file_content from tasks')).rows).toEqual([
    { title: 'Old', file_content: Uint8Array.of(0, 255) },
  ])
  await db.exec('insert into migrations values (99)')
  await db.close()
  await expect(openDatabase(folder)).rejects.toThrow('version 99, which is newer than this app')
}, 120_000)
