import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { quantile, type Row, withSpread } from './measure.js'
import type { Runtime } from './runtime.js'

const SCRIPT = fileURLToPath(new URL('../servers/refusal.js', import.meta.url))

interface Cost {
  readonly ms: number
  readonly mib: number
}

function run<T>(runtime: Runtime, ...args: string[]): T {
  const flags = ['--conditions=madako-dist', '--max-old-space-size=256', SCRIPT]
  return JSON.parse(execFileSync(runtime.path, [...flags, ...args], { encoding: 'utf8' }))
}

const KINDS = ['valid', 'refused', 'parsed'] as const
type Round = Record<(typeof KINDS)[number], Cost>

/** What one 2 MiB body costs a fresh process: a valid one, a refused one, and the refused one with no schema. */
export function measureRefusals(rounds: number, runtime: Runtime): Row[] {
  return run<string[]>(runtime).map((Schema) => {
    const results = Array.from(
      { length: rounds },
      () => Object.fromEntries(KINDS.map((kind) => [kind, run<Cost>(runtime, Schema, kind)])) as Round,
    )
    const median = (pick: (round: Round) => number): string => quantile(results.map(pick), 0.5).toFixed(0)
    const told = (kind: keyof Round): string =>
      `${median((round) => round[kind].ms)} ms, ${median((round) => round[kind].mib)} MiB`
    const ratios = results.map(({ valid, refused }) => refused.ms / valid.ms)
    return {
      Schema,
      Valid: told('valid'),
      Refused: told('refused'),
      'Times the valid': withSpread(ratios, 1),
      'With no schema': told('parsed'),
    }
  })
}
