import { hash } from 'node:crypto'
import { intervalOf, resultOf } from './gcra.js'
import type { RateLimitStore } from './store.js'

/** What `redisStore` needs of a client. An ioredis `Redis` or `Cluster` fits. */
export interface RedisScriptClient {
  eval(script: string, keyCount: number, ...keysAndArguments: string[]): Promise<unknown>
  evalsha(sha: string, keyCount: number, ...keysAndArguments: string[]): Promise<unknown>
}

/** The options of `redisStore()`. */
export interface RedisStoreOptions {
  /** Starts every key. Apps that share a Redis database each need their own. `madako` by default. */
  prefix?: string | undefined
}

/** Releases that run side by side share these keys. Any change to a key's form or its value needs a new version. */
const FORMAT = 'ratelimit:v1'

// The steps of gcra.ts, on Redis's clock. Lua would print a time with too few digits, hence the formats.
const SCRIPT = `
local interval, most = tonumber(ARGV[1]), tonumber(ARGV[1]) * tonumber(ARGV[2])
local time = redis.call('TIME')
local now = time[1] * 1000000 + time[2]
local debt = math.max((tonumber(redis.call('GET', KEYS[1])) or now) - now, 0)
local allowed = debt + interval <= most
-- Only a clock that was set back leaves more debt than a bucket can hold.
if allowed or debt > most then
  debt = math.min(debt + interval, most)
  redis.call('SET', KEYS[1], string.format('%.0f', now + debt), 'PX', string.format('%.0f', math.ceil(debt / 1000)))
end
return { allowed and 1 or 0, debt }
`

function checkedPrefix(options: RedisStoreOptions): string {
  const { prefix = 'madako', ...stray } = options
  if (typeof prefix === 'string' && prefix !== '' && Object.keys(stray).length === 0) return prefix
  throw new TypeError("redisStore() has one option, a prefix that is not empty: { prefix: 'my-app' }.")
}

/** Keeps buckets in Redis, so that every process of an app counts against one limit. The client stays yours to close. */
export function redisStore(redis: RedisScriptClient, options: RedisStoreOptions = {}): RateLimitStore {
  if (typeof redis?.evalsha !== 'function' || typeof redis.eval !== 'function') {
    throw new TypeError('redisStore() needs an ioredis client, as in redisStore(new Redis(url)).')
  }
  const prefix = checkedPrefix(options)
  const sha = hash('sha1', SCRIPT)

  async function run(...keysAndArguments: string[]): Promise<unknown> {
    try {
      return await redis.evalsha(sha, 1, ...keysAndArguments)
    } catch (error) {
      // Redis forgets scripts when it restarts. After any other error, the script may have run.
      if (!String((error as Error | undefined)?.message).startsWith('NOSCRIPT')) throw error
      return redis.eval(SCRIPT, 1, ...keysAndArguments)
    }
  }

  return {
    async take(bucket, rate) {
      const reply = await run(`${prefix}:${FORMAT}:${bucket}`, String(intervalOf(rate)), String(rate.limit))
      // A client may be set to give integers as strings.
      const [allowed, debt] = (reply as unknown[]).map(Number)
      return resultOf(allowed === 1, debt as number, rate)
    },
  }
}
