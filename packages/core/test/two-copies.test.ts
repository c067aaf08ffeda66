import * as ours from '@madako/core'
import { Router } from '@madako/router'
import { inProcess } from '@madako/test-support'
import { expect, it, vi } from 'vitest'

vi.resetModules()
const theirs = await import('@madako/core')

it("recognises another copy's errors, and keeps subclasses apart", () => {
  class Teapot extends ours.HttpError {}
  expect(theirs.HttpError).not.toBe(ours.HttpError)
  expect(new theirs.Rejection(400)).toBeInstanceOf(ours.Rejection)
  expect(new theirs.Rejection(400)).toBeInstanceOf(ours.HttpError)
  expect(new theirs.HttpError(400)).not.toBeInstanceOf(ours.Rejection)
  expect(new ours.HttpError(400)).not.toBeInstanceOf(Teapot)
  expect(new Teapot(418)).toBeInstanceOf(Teapot)
})

it("serves another copy's responses, errors, responders and extractors", async () => {
  const app = new Router()
  app.get('/response', () => new theirs.HttpResponse('a', { status: 201, headers: { 'x-a': '1' } }))
  app.get('/error', () => Promise.reject(new theirs.HttpError(409)))
  app.get('/responder', { n: theirs.extractor({}, () => 5) }, ({ n }) => ({ [theirs.intoResponse]: () => n }))
  const fetch = await inProcess(app)
  const response = await fetch('/response')
  expect([response.status, response.headers.get('x-a'), await response.text()]).toEqual([201, '1', 'a'])
  expect((await fetch('/error')).status).toBe(409)
  expect(await (await fetch('/responder')).json()).toBe(5)
})
