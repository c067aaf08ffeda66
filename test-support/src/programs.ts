import { accessSync, constants } from 'node:fs'
import { delimiter, join } from 'node:path'

/**
 * The full path of the first of these programs that is on PATH, for `describe.skipIf(!path)`.
 * With MADAKO_REQUIRE_PROGRAMS set, as in CI, a missing one fails the test file instead.
 */
export function findProgram(...names: string[]): string | undefined {
  for (const name of names) {
    for (const folder of (process.env.PATH ?? '').split(delimiter)) {
      try {
        accessSync(join(folder, name), constants.X_OK)
        return join(folder, name)
      } catch {
        // Not in this folder.
      }
    }
  }
  if (process.env.MADAKO_REQUIRE_PROGRAMS)
    throw new Error(`${names[0]} is not installed, and this run may not skip.`)
  console.warn(`Skipping the tests that need ${names[0]}, which is not installed.`)
  return undefined
}
