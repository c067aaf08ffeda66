import { type Client, createClient } from '@libsql/client'
import { key } from 'madako'
import { z } from 'zod'

export type Database = Client
export const Db = key<Database>('database')

/** Text that comes back as it went in. The driver would cut it at a NUL, and replace a lone surrogate. */
export const Text = z
  .string()
  .trim()
  .min(1)
  .refine((text) => !/[\0\p{Cs}]/u.test(text), 'It has a character that cannot be stored')

export async function openDatabase(url: string): Promise<Database> {
  const db = createClient({ url })
  await db.executeMultiple(`
    create table if not exists users (id integer primary key, name text not null unique, hash text not null);
    create table if not exists notes (id integer primary key, text text not null, owner integer references users);
  `)
  return db
}
