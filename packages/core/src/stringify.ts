function isCollection(value: unknown): boolean {
  return typeof value === 'object' && value !== null && Symbol.iterator in value && !('toJSON' in value)
}

/** `JSON.stringify`, except that it throws for a value that would be lost: `undefined`, `NaN`, a function, a `Map`. */
export function stringifyJson(value: unknown): string {
  const text: string | undefined = JSON.stringify(value)
  const isLost =
    text === undefined ||
    (typeof value === 'number' && !Number.isFinite(value)) ||
    (text === '{}' && isCollection(value))
  if (!isLost) return text
  const kind =
    typeof value === 'object' ? `a ${Object.prototype.toString.call(value).slice(8, -1)}` : typeof value
  throw new TypeError(`JSON cannot hold ${typeof value === 'number' ? value : kind}. Send plain data.`)
}
