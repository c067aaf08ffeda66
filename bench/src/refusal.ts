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

const SCREENING_ROUNDS = 3

function median(costs: readonly Cost[], of: keyof Cost): number {
  return quantile(
    costs.map((cost) => cost[of]),
    0.5,
  )
}

function told(costs: readonly Cost[]): string {
  return `${median(costs, 'ms').toFixed(0)} ms, ${median(costs, 'mib').toFixed(0)} MiB`
}

/** What one 2 MiB body costs a fresh process: a valid one, `[{},{},…]`, and the slowest of those that are refused. */
export function measureRefusals(rounds: number, runtime: Runtime): Row[] {
  const { schemas, bodies } = run<Record<'schemas' | 'bodies', string[]>>(runtime)
  return schemas.map((Schema) => {
    const costOf = (body: string): Cost => run<Cost>(runtime, Schema, body)
    const screened = bodies.map((body) => Array.from({ length: SCREENING_ROUNDS }, () => costOf(body)))
    const times = screened.map((costs) => median(costs, 'ms'))
    const slowest = bodies[times.indexOf(Math.max(...times))] as string
    const results = Array.from({ length: rounds }, () => ({
      valid: costOf('valid'),
      empty: costOf('empty objects'),
      worst: costOf(slowest),
    }))
    return {
      Schema,
      Valid: told(results.map(({ valid }) => valid)),
      'Empty objects': told(results.map(({ empty }) => empty)),
      'Slowest refusal': told(results.map(({ worst }) => worst)),
      'Times the valid': withSpread(
        results.map(({ valid, worst }) => worst.ms / valid.ms),
        1,
      ),
      'Its body': slowest,
      'Most MiB': Math.max(...screened.map((costs) => median(costs, 'mib'))).toFixed(0),
    }
  })
}
