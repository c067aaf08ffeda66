/** A bad value, as an error message shows it. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}

/** Refuses a misspelt option, which would otherwise leave its default in force. */
export function checkOptionNames(owner: string, options: object, known: readonly string[]): void {
  const fix = `Its options are { ${known.join(', ')} }.`
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`${owner}() takes its options as an object, not ${shown(options)}. ${fix}`)
  }
  const stray = Object.keys(options).find((name) => !known.includes(name))
  if (stray !== undefined) throw new TypeError(`${owner}() has no option "${stray}". ${fix}`)
}
