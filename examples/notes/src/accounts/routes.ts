import { HttpError, jsonBody, Router, state, status } from 'madako'
import { rateLimit } from 'madako/ratelimit'
import { z } from 'zod'
import { Db, Text } from '../database.js'
import { login, User } from './login.js'
import { checkPassword, hashPassword } from './passwords.js'

const Credentials = z.object({ name: Text.max(40), password: z.string().min(8).max(200) })
const inputs = { body: jsonBody(Credentials), session: login.session, db: state(Db) }

const r = new Router().use(rateLimit({ limit: 10, windowMs: 60_000 }))

const signUp = r.post('/sign-up', inputs, async ({ body, session, db }) => {
  const sql = 'insert into users (name, hash) values (?, ?) on conflict do nothing returning id, name'
  const [row] = (await db.execute(sql, [body.name, await hashPassword(body.password)])).rows
  if (!row) throw new HttpError(409, 'That name is taken.', { code: 'name_taken' })
  await session.start(User.parse(row))
  return status(201, session.data)
})

const signIn = r.post('/sign-in', inputs, async ({ body, session, db }) => {
  const [row] = (await db.execute('select * from users where name = ?', [body.name])).rows
  if (!row || !(await checkPassword(body.password, String(row.hash)))) {
    throw new HttpError(401, 'The name or the password is wrong.', { code: 'wrong_password' })
  }
  await session.start(User.parse(row))
  return session.data
})

const signOut = r.post('/sign-out', { session: login.session }, async ({ session }) => {
  await session.end()
  return status(204)
})

export const accountRoutes = r.expose(signUp, signIn, signOut)
