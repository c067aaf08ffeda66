import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { staticFiles } from '@madako/plugin-static'
import { Router } from '@madako/router'
import { inProcess } from '@madako/test-support'
import { onTestFinished } from 'vitest'

/** Makes a folder of files that lasts until the test ends. A name may start with `../`, to lie outside it. */
export function folder(files: Record<string, string | Uint8Array>): string {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), 'madako-static-')))
  onTestFinished(() => rmSync(parent, { recursive: true }))
  const root = join(parent, 'public')
  mkdirSync(root)
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), content)
  }
  return root
}

/** Serves these files in process. */
export async function site(files, options = {}) {
  const root = folder(files)
  const fetch = await inProcess(new Router().use(staticFiles({ root, ...options })))
  return { root, fetch, get: (path: string, headers = {}) => fetch(path, { headers }) }
}

/** The body of a 200, or else the status. */
export async function outcome(pending: Promise<Response>): Promise<string | number> {
  const response = await pending
  const text = await response.text()
  return response.status === 200 ? text : response.status
}

/** Text of this length in which no stretch repeats. */
export function counting(length: number): string {
  return Array.from({ length }, (_, number) => number)
    .join(' ')
    .slice(0, length)
}
