import { type Client, createClient } from '@libsql/client'
import { key } from 'madako'

export type Database = Client
export const Db = key<Database>('database')

export async function openDatabase(url: string): Promise<Database> {
  const db = createClient({ url })
  await db.executeMultiple(`
    create table if not exists users (id integer primary key, name text not null unique, hash text not null);
    create table if not exists notes (id integer primary key, text text not null, owner integer references users);
  `)
  return db
}
