import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { outcome, site } from './support.js'

// As on macOS and Windows: any letter case finds the file, and realpath gives the stored spelling.
vi.mock('node:fs/promises', async (importOriginal) => {
  const fs = await importOriginal<typeof import('node:fs/promises')>()
  const stored = (path: string) => path.replace(/\/public\/.*/, (below) => below.toLowerCase())
  return { ...fs, realpath: (path) => fs.realpath(stored(path)), readdir: (path) => fs.readdir(stored(path)) }
})

test('a file has only its stored spelling, which is the one that a guard knows', async () => {
  const { root, get } = await site({ 'admin/x': 'file' })
  symlinkSync('admin', join(root, 'link'))
  for (const path of ['/admin/x', '/link/x']) expect(await outcome(get(path))).toBe('file')
  for (const path of ['/ADMIN/x', '/admin/X', '/LINK/x']) expect(await outcome(get(path))).toBe(404)
})
