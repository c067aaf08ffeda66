import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { quantile, type Row } from './measure.js'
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

function median(costs: readonly Cost[], name: keyof Cost): number {
  return quantile(
    costs.map((cost) => cost[name]),
    0.5,
  )
}

/** What one 2 MiB body costs a fresh process: a valid one, a refused one, and the refused one with no schema. */
export function measureRefusals(rounds: number, runtime: Runtime): Row[] {
  return run<string[]>(runtime).map((Schema) => {
    const [valid, refused, parsed] = ['valid', 'refused', 'parsed'].map((kind) => {
      const costs = Array.from({ length: rounds }, () => run<Cost>(runtime, Schema, kind))
      return { ms: median(costs, 'ms'), mib: median(costs, 'mib') }
    }) as [Cost, Cost, Cost]
    const told = ({ ms, mib }: Cost): string => `${ms.toFixed(0)} ms, ${mib.toFixed(0)} MiB`
    return {
      Schema,
      Valid: told(valid),
      Refused: told(refused),
      'Times the valid': (refused.ms / valid.ms).toFixed(1),
      'With no schema': told(parsed),
    }
  })
}
