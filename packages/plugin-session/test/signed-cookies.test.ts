import { setImmediate } from 'node:timers/promises'
import { extractor } from '@madako/core'
import { optional } from '@madako/extract'
import { signedCookies } from '@madako/plugin-session'
import { redirect } from '@madako/respond'
import { Router } from '@madako/router'
import { inProcess, recordingLogger, transports } from '@madako/test-support'
import fc from 'fast-check'
import * as v from 'valibot'
import { expect, it, vi } from 'vitest'
import { z } from 'zod'
import { MINUTE, OTHER_SECRET, SECRET, stopClock, Visitor } from './support.js'

const signed = signedCookies({ secrets: [SECRET] })

/** The `name=value` that a responder sets. */
async function pairOf(responder) {
  const app = new Router()
  app.get('/', () => responder)
  return (await (await inProcess(app))('/')).headers.getSetCookie()[0].split(';')[0]
}

/** What an extractor makes of a Cookie header: its value, or the code of its refusal. */
async function read(value, cookie) {
  const app = new Router()
  app.get('/', { value }, ({ value }) => ({ value }))
  const body = await (await new Visitor(await inProcess(app), cookie).get('/')).json()
  return body.code ?? body.value
}

it.each(transports)('sets and reads a cookie: $name', async ({ name, start }) => {
  const app = new Router()
  app.post('/', () => signed.setCookie(redirect('/'), 'theme', 'dark; é'))
  app.get('/', { theme: signed.cookie('theme') }, ({ theme }) => theme)
  const visitor = new Visitor(await start(app))
  const response = await visitor.post('/')
  expect(response.status).toBe(303)
  const secure = name.includes('TLS') ? 'Secure; ' : ''
  expect(response.headers.get('set-cookie')).toBe(
    `${visitor.cookie}; Path=/; HttpOnly; ${secure}SameSite=Lax`,
  )
  expect(await (await visitor.get('/')).text()).toBe('dark; é')
})

it('gives back any JSON value', async () => {
  const json = fc
    .jsonValue({ maxDepth: 2, stringUnit: 'binary' })
    .map((value) => JSON.parse(JSON.stringify(value)))
  const property = fc.asyncProperty(json, async (value) => {
    expect(await read(signed.cookie('a', z.any()), await pairOf(signed.setCookie('', 'a', value)))).toEqual(
      value,
    )
  })
  await fc.assert(property, { seed: 15, numRuns: 50 })
})

it('refuses a change to any character, and the value under another name', async () => {
  const pair = await pairOf(signed.setCookie('', 'role', 'user', { maxAgeMs: MINUTE }))
  for (let i = 'role='.length; i < pair.length; i++) {
    const changed = pair.slice(0, i) + String.fromCharCode(pair.charCodeAt(i) + 1) + pair.slice(i + 1)
    expect(await read(signed.cookie('role'), changed)).toBe('invalid_cookie')
  }
  expect(await read(signed.cookie('name'), pair.replace('role', 'name'))).toBe('invalid_cookie')
  expect(await read(signed.cookie('role'), '')).toBe('missing_cookie')
})

it('counts a bad or outdated cookie as not sent', async () => {
  for (const cookie of ['', 'size=7', await pairOf(signed.setCookie('', 'size', 'large'))]) {
    expect(await read(signed.cookie('size', z.int().default(12)), cookie)).toBe(12)
    expect(await read(optional(signed.cookie('size', z.int())), cookie)).toBeUndefined()
  }
  expect(await read(signed.cookie('size'), await pairOf(signed.setCookie('', 'size', 7)))).toBe(
    'invalid_cookie',
  )
  expect(await read(signed.cookie('size', z.coerce.string()), '')).toBe('missing_cookie')
})

it.each([
  ['Zod', (check) => z.string().default('a').refine(check)],
  ['Valibot', (check) => v.pipeAsync(v.optional(v.string(), 'a'), v.checkAsync(check))],
])("starts none of %s's async callbacks before a request", async (_, schemaWith) => {
  const lookUp = vi.fn(() => true)
  const cookie = signed.cookie(
    'a',
    schemaWith(async () => lookUp()),
  )
  await setImmediate()
  expect(lookUp).not.toHaveBeenCalled()
  expect(await read(cookie, '')).toBe('a')
  expect(lookUp).toHaveBeenCalledOnce()
})

it.each(['maxAgeMs', 'expires'])('enforces %s on the server', async (option) => {
  const pass = stopClock()
  const options = { [option]: option === 'expires' ? new Date(Date.now() + MINUTE) : MINUTE }
  const pair = await pairOf(signed.setCookie('', 'a', 'b', options))
  pass(MINUTE - 1)
  expect(await read(signed.cookie('a'), pair)).toBe('b')
  pass(1)
  expect(await read(signed.cookie('a'), pair)).toBe('invalid_cookie')
})

it('signs with the first secret, and accepts the others', async () => {
  const [both, next] = [[OTHER_SECRET, SECRET], [OTHER_SECRET]].map((secrets) => signedCookies({ secrets }))
  const old = await pairOf(signed.setCookie('', 'a', 'old'))
  expect([await read(both.cookie('a'), old), await read(next.cookie('a'), old)]).toEqual([
    'old',
    'invalid_cookie',
  ])
  expect(await read(next.cookie('a'), await pairOf(both.setCookie('', 'a', 'new')))).toBe('new')
})

it('ends the request when an extractor gives a redirect with a signed cookie', async () => {
  const app = new Router()
  const refuse = extractor({}, () => signed.setCookie(redirect('/login'), 'back', '/page'))
  app.get('/', { refuse }, () => 'let in')
  const response = await (await inProcess(app))('/')
  expect([response.status, response.headers.has('set-cookie')]).toEqual([303, true])
})

it.each([
  [['a', new Date()], 'would not come back the same'],
  [['a', undefined], 'would not come back the same'],
  [['a', 'x'.repeat(3100)], 'over the 4096'],
  [['a b', 'c'], 'not "a b"'],
  [['a', 'b', { maxAge: 1 }], 'no option "maxAge"'],
  [['a', 'b', { maxAgeMs: '1' }], 'maxAgeMs is a number'],
  [['a', 'b', { expires: new Date(Number.NaN) }], 'valid Date'],
])('refuses to set what it could not read back (%#)', async (args, message) => {
  const logger = recordingLogger()
  const app = new Router({ logger })
  app.get('/', () => signed.setCookie('', ...args))
  expect((await (await inProcess(app))('/')).status).toBe(500)
  expect(logger.lines[0].fields.err.message).toContain(message)
})

it('has the data that it wraps filtered before that is written', async () => {
  const user = { id: 1, team: { members: [] } }
  user.team.members.push(user)
  const app = new Router({ responses: 'filter' })
  app.get('/', () => signed.setCookie(user, 'theme', 'dark')).returns(z.object({ id: z.int() }))
  const response = await (await inProcess(app))('/')
  expect(await response.json()).toEqual({ id: 1 })
  expect(response.headers.get('set-cookie')).toMatch(/^theme=v1\./)
})
