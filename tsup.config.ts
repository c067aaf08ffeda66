import { readFileSync } from 'node:fs'
import { defineConfig } from 'tsup'

// Shared by every package: tsup runs in the package's folder and builds what its `exports` names.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
const targets: (string | { default: string })[] = Object.values(manifest.exports)

export default defineConfig({
  entry: targets.flatMap((target) => (typeof target === 'string' ? [] : [target.default])),
  tsconfig: '../../tsconfig.base.json',
  format: 'esm',
  target: 'node20',
  dts: true,
  sourcemap: true,
  clean: true,
  // Deno resolves built-in modules only by their `node:` names.
  removeNodeProtocol: false,
})
