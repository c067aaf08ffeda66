import { copyFileSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { defineConfig } from 'tsup'

// Shared by every package: tsup runs in the package's folder and builds what its `exports` names.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
const targets: (string | { default: string })[] = Object.values(manifest.exports)
const entry = targets.flatMap((target) => (typeof target === 'string' ? [] : [target.default]))

// The meta-package's files only re-export, so they are their own declarations. Bundled, the first would import the
// types of all the others, and need every optional peer.
const onlyReExports = manifest.name === 'madako'
async function copyDeclarations(): Promise<void> {
  for (const file of entry) copyFileSync(file, `dist/${basename(file, '.ts')}.d.ts`)
}

export default defineConfig({
  entry,
  tsconfig: '../../tsconfig.base.json',
  format: 'esm',
  target: 'node20',
  // `pnpm typecheck` does the checking, once for all packages.
  dts: !onlyReExports && { compilerOptions: { noCheck: true } },
  onSuccess: onlyReExports ? copyDeclarations : undefined,
  sourcemap: true,
  clean: true,
  // Deno resolves built-in modules only by their `node:` names.
  removeNodeProtocol: false,
})
