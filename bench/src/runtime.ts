import { execFileSync } from 'node:child_process'

/** The program that runs the servers: some release of Node, or Bun. */
export interface Runtime {
  /** The binary itself, so that no launcher stands between the runner and a server. */
  readonly path: string
  readonly isBun: boolean
  readonly label: string
}

/** Asks a command what it is. */
export function identify(command: string): Runtime {
  const question = 'JSON.stringify({ path: process.execPath, ...process.versions })'
  const { path, bun, node } = JSON.parse(execFileSync(command, ['-p', question], { encoding: 'utf8' }))
  return { path, isBun: bun !== undefined, label: bun === undefined ? `Node ${node}` : `Bun ${bun}` }
}
