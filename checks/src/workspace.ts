import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The repository's folder. */
export const root = fileURLToPath(new URL('../..', import.meta.url))

/** A file's text, by its path in the repository. */
export function read(path: string): string {
  return readFileSync(join(root, path), 'utf8')
}

/** The paths, in the repository, of the files below a folder that have this ending. */
export function filesIn(folder: string, ending: string): string[] {
  const names = readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
  return names
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name))
    .sort()
}

function projectsIn(parent: string) {
  return readdirSync(join(root, parent)).map((name) => {
    const folder = join(parent, name)
    const manifest = JSON.parse(read(join(folder, 'package.json')))
    return { name: manifest.name as string, folder, manifest }
  })
}

/** The published packages. */
export const packages = projectsIn('packages')

/** The examples. */
export const examples = projectsIn('examples')

/** Everything that users can import, with its source file. */
export const entryPoints = packages.flatMap(({ name, folder, manifest }) =>
  Object.entries<{ default?: string }>(manifest.exports).flatMap(([subpath, target]) =>
    target.default
      ? [{ specifier: name + subpath.slice(1), source: join(root, folder, target.default) }]
      : [],
  ),
)

/** The Markdown pages. */
export const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...filesIn('docs', '.md'),
  ...[...packages, ...examples].map(({ folder }) => join(folder, 'README.md')),
]
