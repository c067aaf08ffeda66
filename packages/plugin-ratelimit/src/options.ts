import { inspect } from 'node:util'
import { checkOptionNames, type Extractor } from '@madako/core'
import type { RateLimitStore } from './store.js'

/** The options of `rateLimit()`. */
export interface RateLimitOptions {
  /** How many requests a client may make at once, and regains in each window. */
  limit: number
  windowMs: number
  /** Tells clients apart. Any extractor fits. Without it, or where it gives nothing, their address does. */
  key?: Extractor<string | number | bigint | null | undefined> | undefined
  /** Names the limiter in headers and in the store. A named limiter has one set of buckets wherever it is used. */
  name?: string | undefined
  /** Shares the buckets between processes. Without it, they are in this process's memory. */
  store?: RateLimitStore | undefined
  /** What happens to requests while the store fails or is slow: `allow`, the default, or `deny` with a 503. */
  onStoreError?: 'allow' | 'deny' | undefined
  /** How long a request waits for the store. 500 by default. */
  storeTimeoutMs?: number | undefined
  /** How many clients are remembered, when there is no `store`. 100,000 by default. */
  maxKeys?: number | undefined
}

const YEAR_MS = 366 * 24 * 60 * 60 * 1000

/** What a value must be, in words and as a test. */
type Rule = readonly [wanted: string, fits: (value: unknown) => boolean]

function wholeNumber(unit: string, most: number): Rule {
  return [
    `a whole number of ${unit} from 1 to ${most}`,
    (value) => Number.isInteger(value) && (value as number) >= 1 && (value as number) <= most,
  ]
}

const RULES: Readonly<Record<keyof RateLimitOptions, Rule>> = {
  // These two bounds keep every time in microseconds an exact integer.
  limit: wholeNumber('requests', 1e12),
  windowMs: wholeNumber('milliseconds', YEAR_MS),
  key: ['a function of the request', (value) => typeof value === 'function'],
  name: [
    'up to 64 letters, digits, dots, hyphens and underscores',
    (value) => typeof value === 'string' && /^[\w.-]{1,64}$/.test(value),
  ],
  store: [
    'a store, such as redisStore(redis)',
    (value) => typeof (value as RateLimitStore | null)?.take === 'function',
  ],
  onStoreError: ["'allow' or 'deny'", (value) => value === 'allow' || value === 'deny'],
  storeTimeoutMs: wholeNumber('milliseconds', 60_000),
  maxKeys: wholeNumber('clients', 10_000_000),
}

/** Throws unless the options are sound. */
export function checkOptions(options: RateLimitOptions): void {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('rateLimit() needs options, such as { limit: 100, windowMs: 60_000 }.')
  }
  checkOptionNames('rateLimit', options, Object.keys(RULES))
  for (const [name, [wanted, fits]] of Object.entries(RULES)) {
    const value = options[name as keyof RateLimitOptions]
    if (fits(value) || (value === undefined && name !== 'limit' && name !== 'windowMs')) continue
    // A Redis client or its URL, given in place of a store, holds a password.
    const found = name === 'store' ? `this ${typeof value}` : inspect(value, { depth: -1 })
    throw new TypeError(`${name} must be ${wanted}, not ${found}.`)
  }
  if (options.store !== undefined && options.maxKeys !== undefined) {
    throw new TypeError('maxKeys bounds the buckets in memory, and has no effect on a store. Remove it.')
  }
}
