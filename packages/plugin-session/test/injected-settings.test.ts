import { extractor, handler, key } from '@madako/core'
import { state } from '@madako/extract'
import { memorySessionStore, sessions } from '@madako/plugin-session'
import { Router } from '@madako/router'
import { inProcess } from '@madako/test-support'
import { expect, it } from 'vitest'
import { z } from 'zod'
import { OTHER_SECRET, SECRET, Visitor } from './support.js'

const Login = key('login')
const user = extractor({ login: state(Login) }, ({ login }, req) => req.extract(login.signedIn))
const me = handler({ user }, ({ user }) => user)

function createApp(secret, store) {
  const login = sessions({ schema: z.object({ id: z.int() }), secrets: [secret], store })
  const app = new Router().state(Login, login).use(login)
  app.post('/', { session: login.session }, ({ session }) => session.start({ id: 7 }))
  app.get('/', me)
  return inProcess(app)
}

it('lets one handler serve apps that are each given their secret and store', async () => {
  const [one, other] = [await createApp(SECRET, memorySessionStore()), await createApp(OTHER_SECRET)]
  const visitor = new Visitor(one)
  expect((await visitor.get('/')).status).toBe(401)
  await visitor.post('/')
  expect(await (await visitor.get('/')).json()).toEqual({ id: 7 })
  expect((await new Visitor(other, visitor.cookie).get('/')).status).toBe(401)
})
