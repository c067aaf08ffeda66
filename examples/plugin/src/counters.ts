/** What tells the series of one counter apart. Keep the values few: each combination is stored. */
export type Labels = Readonly<Record<string, string | number>>

/** Numbers that only go up. */
export interface Counters {
  /** Adds one to a counter, such as `signups_total`. */
  increment(name: string, labels?: Labels): void
  /** All counters, in Prometheus's text format. */
  render(): string
}

const NAME = /^[A-Za-z_]\w*$/

function checkedName(name: string): string {
  if (NAME.test(name)) return name
  throw new TypeError(
    `${JSON.stringify(name)} is no name for a metric or label. Use letters, digits and "_".`,
  )
}

function formatLabels(labels: Labels): string {
  const pairs = Object.keys(labels)
    .sort()
    .map((name) => {
      const value = String(labels[name]).replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')
      return `${checkedName(name)}="${value}"`
    })
  return pairs.length === 0 ? '' : `{${pairs.join(',')}}`
}

/** Makes an empty set of counters. */
export function createCounters(): Counters {
  const counters = new Map<string, Map<string, number>>()
  return {
    increment(name, labels = {}) {
      const id = formatLabels(labels)
      const series = counters.get(checkedName(name)) ?? new Map<string, number>()
      counters.set(name, series.set(id, (series.get(id) ?? 0) + 1))
    },
    render() {
      let text = ''
      for (const [name, series] of counters) {
        text += `# TYPE ${name} counter\n`
        for (const [labels, count] of series) text += `${name}${labels} ${count}\n`
      }
      return text
    },
  }
}
