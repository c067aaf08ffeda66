/** About how many parts a parsed value has, where its parser has counted very many. */
const counted = new WeakMap<object, number>()
const WORTH_NOTING = 10_000
const cutShort = new WeakSet<object>()

/** Spares `hasMoreParts` a walk, which for an object with very many keys begins by sorting them all. */
export function noteParts(value: unknown, parts: number): void {
  if (parts >= WORTH_NOTING && typeof value === 'object' && value !== null) counted.set(value, parts)
}

/** Notes that a list or a record lacks its last members, since it had failed before them. */
export function noteCutShort(value: object): void {
  cutShort.add(value)
}

/** Whether a parser has left out the last members of this value. */
export function isCutShort(value: unknown): boolean {
  return cutShort.has(value as object)
}

function partsLeft(value: unknown, allowed: number): number {
  let left = allowed - 1
  if (typeof value !== 'object' || value === null || left < 0) return left
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length && left >= 0; i++) left = partsLeft(value[i], left)
    return left
  }
  for (const key in value) {
    const member = value[key as never]
    left = typeof member === 'object' ? partsLeft(member, left) : left - 1
    if (left < 0) break
  }
  return left
}

/** Whether a value has more than so many parts, at any depth. */
export function hasMoreParts(value: unknown, parts: number): boolean {
  return (counted.get(value as object) ?? 0) > parts || partsLeft(value, parts) < 0
}
