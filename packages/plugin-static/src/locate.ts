import type { Stats } from 'node:fs'
import { readdir, realpath, stat } from 'node:fs/promises'
import { isAbsolute, join, relative, sep } from 'node:path'

/** A file or folder that exists. */
export interface Located {
  /** Its path, without symbolic links. */
  readonly path: string
  readonly stats: Stats
}

const MISSING = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP'])
const UNSAFE_SEGMENT = /^$|^\.|[/\\\p{Cc}]/u

/** For `catch`: a file that is not there is an answer, and any other failure is a fault. */
export function ifMissing(error: NodeJS.ErrnoException): undefined {
  if (!MISSING.has(error.code ?? '')) throw error
}

/** Whether path segments stay below a root, and name nothing hidden. `.well-known/` is public by RFC 8615. */
export function isServable(segments: readonly string[]): boolean {
  const isWellKnown = segments[0] === '.well-known' && segments.length > 1
  return !segments.slice(isWellKnown ? 1 : 0).some((segment) => UNSAFE_SEGMENT.test(segment))
}

/** macOS and Windows find `admin` as `ADMIN` too, a spelling that a guard on the path would let through. */
async function isSpelledAsStored(root: string, segments: readonly string[]): Promise<boolean> {
  let folder = root
  for (const segment of segments) {
    if (!(await readdir(folder)).includes(segment)) return false
    folder = join(folder, segment)
  }
  return true
}

async function isAllowedDetour(root: string, segments: readonly string[], target: string): Promise<boolean> {
  // Resolved each time, because a deployment may point the root's link at a new release.
  const below = relative(await realpath(root), target)
  if (below === segments.join(sep)) return true
  return !isAbsolute(below) && isServable(below.split(sep)) && isSpelledAsStored(root, segments)
}

/** Looks up a path that the app chose, following any links. */
export async function locate(path: string): Promise<Located | undefined> {
  if (path.includes('\0')) return undefined
  try {
    const target = await realpath(path)
    return { path: target, stats: await stat(target) }
  } catch (error) {
    return ifMissing(error as NodeJS.ErrnoException)
  }
}

/** Looks up a name that a client chose. What is hidden or outside the root, even by way of a link, is not found. */
export async function locateBelow(root: string, segments: readonly string[]): Promise<Located | undefined> {
  if (!isServable(segments)) return undefined
  const path = join(root, segments.join(sep))
  const found = await locate(path)
  if (found === undefined || found.path === path) return found
  return (await isAllowedDetour(root, segments, found.path).catch(ifMissing)) ? found : undefined
}
