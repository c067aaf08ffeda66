import type { Params } from '@madako/core'
import FindMyWay from 'find-my-way'
import { type Pattern, type Segment, spell } from './pattern.js'

/** A value that a path led to, with the parameters on the way. */
export interface Match<T> {
  readonly value: T
  readonly params: Params | undefined
}

interface Stored<T> {
  readonly value: T
  readonly names: readonly string[]
  readonly trieNames: readonly string[]
}

// find-my-way lets a wildcard match nothing, as in /files/. So in the trie, and in the paths given to it, a
// trailing slash is spelled as NUL, which no canonical path holds.
const TRAILING_SLASH = '\0'

function markTrailingSlash(path: string): string {
  return path[path.length - 1] === '/' ? path.slice(0, -1) + TRAILING_SLASH : path
}

/** A parameter is never empty. After another in its segment, it excludes their separator: matching stays linear. */
function parameterRegex({ literals }: Segment, index: number): string {
  if (index === 0) return '([^\\0]+)'
  const separator = (literals[index] as string).replace(/[$()+.[\]^|]/g, '\\$&')
  return `((?:(?!${separator})[^\\0])+)`
}

/** Spells a pattern for find-my-way, with names of our own, since it reads "-" as the end of a name. */
function forTrie({ segments, names }: Pattern): { path: string; trieNames: string[] } {
  const trieNames = names.map((_, i) => (segments.at(-1)?.wildcard && i === names.length - 1 ? '*' : `p${i}`))
  let count = 0
  const texts = segments.map((segment) =>
    spell(
      segment,
      (index) => (segment.wildcard ? '*' : `:p${count++}${parameterRegex(segment, index)}`),
      (literal) => literal.replaceAll(':', '::'),
    ),
  )
  return { path: markTrailingSlash(`/${texts.join('/')}`), trieNames }
}

/** The trie tries a segment's alternatives in the order they were added, so the most literal must come first. */
function bySpecificity(a: Pattern, b: Pattern): number {
  for (let i = 0; i < Math.min(a.segments.length, b.segments.length); i++) {
    const left = (a.segments[i] as Segment).literals
    const right = (b.segments[i] as Segment).literals
    const difference = right.join('').length - left.join('').length
    if (difference !== 0) return difference
    if (left.join('/') !== right.join('/')) return left.join('/') < right.join('/') ? -1 : 1
  }
  return a.segments.length - b.segments.length
}

function ignore(): void {}

/** Finds the value whose pattern fits a canonical path best: static before parameter before wildcard. */
export class Matcher<T> {
  private readonly exact = new Map<string, Match<T>>()
  private readonly trie = FindMyWay({
    // The server's limit on header size bounds the path.
    maxParamLength: Number.POSITIVE_INFINITY,
    // Its check would refuse the lookahead in parameterRegex.
    allowUnsafeRegex: true,
    querystringParser: ignore,
  })

  /** No two of the patterns may have the same shape. */
  constructor(entries: Iterable<readonly [Pattern, T]>) {
    const dynamic: (readonly [Pattern, T])[] = []
    for (const [pattern, value] of entries) {
      if (pattern.names.length === 0) this.exact.set(pattern.text, { value, params: undefined })
      else dynamic.push([pattern, value])
    }
    for (const [pattern, value] of dynamic.sort(([a], [b]) => bySpecificity(a, b))) {
      const { path, trieNames } = forTrie(pattern)
      this.trie.on('GET', path, ignore, { value, names: pattern.names, trieNames } satisfies Stored<T>)
    }
  }

  find(path: string): Match<T> | undefined {
    const exact = this.exact.get(path)
    if (exact !== undefined || path === '/') return exact
    const found = this.trie.find('GET', markTrailingSlash(path))
    if (found === null) return undefined

    const { value, names, trieNames } = found.store as Stored<T>
    const params: Record<string, string> = {}
    for (let i = 0; i < names.length; i++) {
      const trieName = trieNames[i] as string
      const text = found.params[trieName] as string
      params[names[i] as string] = trieName === '*' ? text.replace(TRAILING_SLASH, '/') : text
    }
    return { value, params }
  }
}
