// Installing this repository by its git URL installs the root package, and runs this as its `prepare` script.
// It bundles the meta-package, with all of our packages inside, into the root's dist/.
import { readdirSync, readFileSync } from 'node:fs'

// pnpm also runs `prepare` when it sets up a checkout, which needs no bundle.
if (/pnpm[^/\\]*$/.test(process.env.npm_execpath ?? '')) process.exit(0)

const { build } = await import('tsup')

/** A package's import specifiers, each with its source file. */
function entryPoints(folder) {
  const { name, exports } = JSON.parse(readFileSync(`packages/${folder}/package.json`, 'utf8'))
  return Object.entries(exports)
    .filter(([, target]) => target.default)
    .map(([subpath, target]) => [name + subpath.slice(1), `./packages/${folder}/${target.default.slice(2)}`])
}

// npm has not linked the workspace, so both the bundler and the compiler are told where our packages are.
const sources = Object.fromEntries(readdirSync('packages').flatMap(entryPoints))
const paths = Object.fromEntries(Object.entries(sources).map(([specifier, file]) => [specifier, [file]]))

await build({
  config: false,
  entry: entryPoints('madako').map(([, file]) => file),
  tsconfig: 'tsconfig.base.json',
  format: 'esm',
  target: 'node20',
  sourcemap: true,
  clean: true,
  removeNodeProtocol: false,
  dts: { compilerOptions: { baseUrl: '.', paths, noCheck: true } },
  esbuildOptions(options) {
    options.alias = sources
  },
})
