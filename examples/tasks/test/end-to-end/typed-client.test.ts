import { readFile } from 'node:fs/promises'
import { recordingLogger } from '@madako/test-support'
import { typeErrors } from '@madako/test-support/type-errors'
import { Validator } from '@seriousme/openapi-schema-validator'
import { serve } from 'madako'
import openapiTS, { astToString } from 'openapi-typescript'
import ts from 'typescript'
import { afterAll, expect, test } from 'vitest'
import { createApp } from '../../src/app.js'
import { openDatabase } from '../../src/database.js'
import { emptyDatabase } from '../empty-database.js'
import { callTheApi } from './typed-calls.js'

const token = crypto.randomUUID()
const logger = recordingLogger()
const db = await openDatabase(await emptyDatabase(afterAll))
const server = await serve(createApp({ db, token, logger }), { port: 0 })
const document = await (await fetch(`${server.url}/openapi.json`)).text()
afterAll(() => server.close())

test('an outside validator accepts the document, and would notice a fault', async () => {
  expect(await new Validator().validate(JSON.parse(document))).toEqual({ valid: true })
  expect(logger.lines.filter(({ level }) => level !== 'info')).toEqual([])
  for (const fault of [
    document.replace('schemas/Task', 'schemas/Gone'),
    document.replace('"in":', '"at":'),
  ]) {
    expect(await new Validator().validate(JSON.parse(fault))).toMatchObject({ valid: false })
  }
})

test('the typed calls work against the running app', async () => {
  expect(await callTheApi(server.url, token)).toEqual({
    createdAt: expect.stringMatching(/^\d{4}-.*Z$/),
    files: ['notes.txt'],
    code: 'not_found',
  })
})

test('those calls compile against the generated types, and wrong ones do not', async () => {
  const types = astToString(
    await openapiTS(document, {
      defaultNonNullable: false,
      transform: ({ format }) =>
        format === 'binary' ? ts.factory.createTypeReferenceNode('Blob') : undefined,
    }),
  )
  const calls = await readFile(new URL('typed-calls.ts', import.meta.url), 'utf8')
  const right = types + calls.replace(/^import type .*$/m, '')
  const manual = await readFile(new URL('../../../../docs/openapi.md', import.meta.url), 'utf8')
  const [, snippet] = /```ts client\.ts\n(.*?)```/s.exec(manual) ?? []
  const errors = typeErrors(new URL('.', import.meta.url), {
    right,
    manual: types + snippet.replace(/^import type .*$/m, ''),
    path: right.replace("api.GET('/api/tasks',", "api.GET('/api/chores',"),
    body: right.replace("title: 'Typed', ", ''),
    query: right.replace("{ status: 'doing', limit", "{ status: 'late', limit"),
    param: right.replace('id: added.data.id', "id: 'one'"),
    result: right.replace('task.fileName', 'task.owner'),
  })
  expect(errors).toEqual({
    right: [],
    manual: [],
    path: expect.arrayContaining([expect.stringContaining('/api/chores')]),
    body: [expect.stringContaining("'title' is missing")],
    query: [expect.stringContaining('"late"')],
    param: expect.arrayContaining([expect.stringContaining("'string' is not assignable to type 'number'")]),
    result: [expect.stringContaining("'owner' does not exist")],
  })
}, 90_000)
