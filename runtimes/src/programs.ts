import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { type BuildOptions, build } from 'esbuild'
import { inject } from 'vitest'
import { type Child, startProgram } from '../../test-support/src/child.js'

/** A runtime that is serving an app. */
export interface Host {
  readonly url: string
  /** All that it has printed. */
  output(): string
  /** Its process, if it has one of its own. */
  readonly child?: Child
  stop(): Promise<void>
}

/** The folder where the packages are installed, beside the programs of app/. */
export const project: string = inject('project')

/** The path of a file among this folder's own dependencies. */
export const installed = (path: string): string =>
  fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url))

/** The command that runs a file on Bun. */
export const BUN = [installed('bun/bin/bun.exe'), '--no-install']
/** Deno, and what it must be allowed. */
export function deno(command: 'run' | 'serve'): string[] {
  return [installed('deno/deno'), command, '--allow-net', '--allow-env', '--allow-read']
}

/** The command that runs a file on the latest release of a major version of Node. */
export function node(major: number): string[] {
  return [
    execFileSync('npx', ['-y', `node@${major}`, '-p', 'process.execPath'], {
      cwd: project,
      encoding: 'utf8',
    }).trim(),
  ]
}

/** Runs a program in the project, until it says where it listens. */
export async function startHost(command: string[], env: Record<string, string> = {}): Promise<Host> {
  const child = startProgram('sh', ['-c', 'cd "$0" && exec "$@"', project, ...command], env)
  const [, url] = await child.waitFor(/(?:Listening on|server:) (http:\/\/[\d.:]+)/)
  return { url, child, output: child.output, stop: child.stop }
}

/** Bundles a program of the project, and gives the code. */
export async function bundle(file: string, options: BuildOptions): Promise<string> {
  const entryPoints = [join(project, file)]
  const { outputFiles } = await build({ ...options, entryPoints, bundle: true, format: 'esm', write: false })
  return outputFiles[0].text
}
