// Bundles the script that it is given, and prints where. A program, as esbuild takes plugins only in its async API.
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'

const FOLDER = fileURLToPath(new URL('../node_modules/.cache/scripts/', import.meta.url))

/** Leaves other people's packages for Node to load, from where they are installed. */
function leaveLibraries({ onResolve, resolve }) {
  onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
    if (pluginData?.isResolving || /^(node:|@madako\/|madako($|\/))/.test(path)) return undefined
    const found = await resolve(path, { kind, resolveDir, pluginData: { isResolving: true } })
    return found.path.includes('node_modules')
      ? { path: pathToFileURL(found.path).href, external: true }
      : found
  })
}

/** Lets each file find its neighbours, though the bundle is elsewhere. */
function keepImportMeta({ onLoad }) {
  onLoad({ filter: /\.ts$/ }, async ({ path }) => {
    const meta = JSON.stringify({ url: pathToFileURL(path), filename: path, dirname: dirname(path) })
    return { contents: `const __meta = ${meta};${await readFile(path, 'utf8')}`, loader: 'ts' }
  })
}

const { outputFiles } = await build({
  entryPoints: [process.argv[2]],
  outdir: FOLDER,
  entryNames: '[name]-[hash]',
  outExtension: { '.js': '.mjs' },
  write: false,
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  // Resolves as Node does, without the "module" condition.
  conditions: [],
  mainFields: ['main'],
  keepNames: true,
  define: { 'import.meta': '__meta' },
  plugins: [leaveLibraries, keepImportMeta].map((setup) => ({ name: setup.name, setup })),
})

// Renamed into place, as another test may be starting the same bundle.
const [{ path, contents }] = outputFiles
await mkdir(FOLDER, { recursive: true })
await writeFile(`${path}.${process.pid}`, contents)
await rename(`${path}.${process.pid}`, path)
console.log(path)
