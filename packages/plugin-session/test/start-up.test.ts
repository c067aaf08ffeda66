import { guard } from '@madako/core'
import { openapi } from '@madako/plugin-openapi'
import { csrf, memorySessionStore, sessions, signedCookies } from '@madako/plugin-session'
import { redisSessionStore } from '@madako/plugin-session/redis'
import { Router } from '@madako/router'
import { inProcess, recordingLogger } from '@madako/test-support'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { SECRET, User } from './support.js'

const make = (options = {}) => sessions({ schema: User, secrets: [SECRET], ...options })

it.each([
  [
    { secrets: ['hunter2'] },
    /^sessions\(\): secrets\[0\] must be text of at least 32 characters(?!.*hunter2)/,
  ],
  [{ secrets: [SECRET, 'x'.repeat(31)] }, 'secrets[1]'],
  [{ secrets: [undefined, SECRET] }, 'a list whose first is set'],
  [{ secrets: SECRET }, 'a list whose first is set'],
  [{ secret: SECRET }, 'no option "secret"'],
  [{ schema: undefined }, 'needs a schema'],
  [{ idleMs: 0 }, 'idleMs must be a whole number'],
  [{ maxAgeMs: Number.POSITIVE_INFINITY }, 'maxAgeMs must be a whole number'],
  [{ store: memorySessionStore }, 'store must have the methods'],
  [{ userId: 'userId' }, 'userId must be a function'],
  [{ cookie: { httpOnly: false } }, 'no option "httpOnly"'],
  [{ cookie: { name: 'a;b' } }, "A cookie's name"],
  [{ cookie: { domain: 'a b' } }, 'domain'],
  [{ cookie: { sameSite: false } }, 'needs sameSite to be'],
  [{ cookie: { secure: 'auto' } }, 'true or false'],
  [{ cookie: { sameSite: 'none', secure: false } }, 'unless it is secure'],
  [{ cookie: { name: '__Host-id', path: '/a' } }, 'with a domain or a path'],
  [{ csrf: { trusted: [] } }, 'no option "trusted"'],
])('sessions() refuses %j', (options, message) => {
  expect(() => make(options)).toThrow(message)
})

it.each([
  '*',
  'null',
  'app.example',
  'https://app.example/',
  'https://*.example',
  'https://a.example:443',
  /a/,
])('csrf() refuses to trust %s', (origin) => {
  expect(() => csrf({ trustedOrigins: [origin] })).toThrow('as browsers send them')
})

it('checks the options of the stores and of signed cookies', () => {
  expect(() => signedCookies({ secrets: ['short'] })).toThrow('at least 32 characters')
  expect(() => signedCookies({ secrets: [SECRET] }).cookie('a', {})).toThrow('needs a schema')
  expect(() => memorySessionStore({ maxSessions: 0 })).toThrow('maxSessions must be')
  expect(() => redisSessionStore('redis://localhost')).toThrow('needs an ioredis client')
  expect(() => redisSessionStore({ eval() {} }, { prefix: '' })).toThrow('prefix must be')
})

it.each(['session', 'signedIn'])('login.%s stops start-up without app.use(login)', async (name) => {
  const app = new Router()
  app.get('/me', { me: make()[name] }, () => 'ok')
  await expect(app.build()).rejects.toThrow(
    /GET \/me: extractor "me" .*Add \.use\(login\), where login is the sessions\(\) that it comes from, to this/s,
  )
})

it('names the same fix when the app uses another sessions()', async () => {
  const app = new Router().use(make())
  app.get('/me', { me: make().signedIn }, () => 'ok')
  await expect(app.build()).rejects.toThrow('where login is the sessions() that it comes from')
})

it('lets nobody past a guard that comes before the plugin', async () => {
  const [login, logger] = [make(), recordingLogger()]
  const app = new Router({ logger }).use(guard(login.signedIn), login)
  expect((await (await inProcess(app))('/')).status).toBe(500)
  expect(logger.lines[0].fields.err.message).toContain('Add the plugin before any middleware that reads it')
})

it('says why it cannot revoke', async () => {
  const store = memorySessionStore()
  await expect(make().revoke('id')).rejects.toThrow('Give sessions() a store')
  await expect(make({ store }).revokeAll(1)).rejects.toThrow('the option userId')
  await expect(make({ store, userId: () => 1 }).revokeAll(undefined)).rejects.toThrow('not undefined')
})

it('describes the cookies and the refusals to OpenAPI', async () => {
  const login = make({ store: memorySessionStore(), cookie: { name: 'id' } })
  const theme = signedCookies({ secrets: [SECRET] }).cookie('theme', z.string().default('light'))
  const app = new Router().use(login, openapi({ info: { title: 'Test', version: '1' } }))
  app.get('/page', { session: login.session, theme }, () => 'ok')
  app.post('/me', { me: login.signedIn }, () => 'ok')
  const { paths, components } = await (await (await inProcess(app))('/openapi.json')).json()
  expect(components.securitySchemes).toEqual({ sessionCookie: { type: 'apiKey', in: 'cookie', name: 'id' } })
  expect(paths['/page'].get.security).toEqual([{ sessionCookie: [] }, {}])
  expect(paths['/page'].get.parameters).toMatchObject([{ in: 'cookie', name: 'theme' }])
  expect(paths['/page'].get.parameters[0].required).toBeFalsy()
  expect(paths['/me'].post.security).toEqual([{ sessionCookie: [] }])
  expect(Object.keys(paths['/me'].post.responses)).toEqual(expect.arrayContaining(['401', '403', '503']))
})
