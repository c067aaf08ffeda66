import { cpSync, existsSync } from 'node:fs'
import { mkdir, mkdtemp, readFile, rename, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { PGlite } from '@electric-sql/pglite'

const modules = fileURLToPath(new URL('../node_modules', import.meta.url))
const { version } = JSON.parse(await readFile(join(modules, '@electric-sql/pglite/package.json'), 'utf8'))
const template = join(modules, '.cache', `empty-database-${version}`)

async function makeTemplate(): Promise<void> {
  await mkdir(dirname(template), { recursive: true })
  const draft = await mkdtemp(`${template}-`)
  await (await PGlite.create(draft)).close()
  // Another test file may have been quicker.
  await rename(draft, template).catch(() => rm(draft, { recursive: true }))
}

/**
 * The folder of a database with no tables, until `afterAll` or `onTestFinished` removes it.
 * It is a copy, as Postgres takes seconds to set up a new one.
 */
export async function emptyDatabase(afterwards: (remove: () => Promise<void>) => void): Promise<string> {
  if (!existsSync(template)) await makeTemplate()
  const folder = await mkdtemp(join(tmpdir(), 'madako-tasks-'))
  afterwards(() => rm(folder, { recursive: true }))
  cpSync(template, folder, { recursive: true })
  return folder
}
