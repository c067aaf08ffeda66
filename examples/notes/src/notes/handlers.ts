import { extractor, HttpError, handler, jsonBody, param, query, state, status } from 'madako'
import { z } from 'zod'
import { login } from '../accounts/login.js'
import { Db, Text } from '../database.js'

export const Note = z.object({ id: z.int(), text: z.string() })
const NewNote = z.object({ text: Text.max(1000) })
const Page = z.object({ limit: z.int().min(1).max(100).default(20) })

/** What every handler here needs. */
const shared = { user: login.signedIn, db: state(Db) }

/** The note that the path names, if it is this user's. */
const note = extractor({ ...shared, id: param('id', z.int()) }, async ({ user, db, id }) => {
  const [row] = (await db.execute('select * from notes where id = ? and owner = ?', [id, user.id])).rows
  if (!row) throw new HttpError(404, 'You have no such note.', { code: 'no_such_note' })
  return Note.parse(row)
})

export const listNotes = handler({ ...shared, page: query(Page) }, async ({ user, db, page }) => {
  const sql = 'select * from notes where owner = ? order by id desc limit ?'
  return Note.array().parse((await db.execute(sql, [user.id, page.limit])).rows)
})

export const addNote = handler({ ...shared, body: jsonBody(NewNote) }, async ({ user, db, body }) => {
  const sql = 'insert into notes (text, owner) values (?, ?) returning *'
  return status(201, Note.parse((await db.execute(sql, [body.text, user.id])).rows[0]))
})

export const getNote = handler({ note }, ({ note }) => note)

export const deleteNote = handler({ ...shared, note }, async ({ db, note }) => {
  await db.execute('delete from notes where id = ?', [note.id])
  return status(204)
})
