import type { Rate, RateLimitResult } from './store.js'

// The generic cell rate algorithm keeps one number for a bucket: the time at which it will be full again.
// How far off that is, is the client's debt. A request adds one interval to it, and is refused if the debt
// would pass `limit` intervals. Times are whole microseconds, so that no rounding can gain or lose a request.

/** The microseconds in which a bucket regains one request. */
export function intervalOf({ limit, windowMs }: Rate): number {
  return Math.ceil((windowMs * 1000) / limit)
}

/** The result for a client that is left with this debt. */
export function resultOf(allowed: boolean, debt: number, rate: Rate): RateLimitResult {
  const interval = intervalOf(rate)
  const used = Math.ceil(debt / interval)
  return { allowed, remaining: rate.limit - used, refillMs: (debt - (used - 1) * interval) / 1000 }
}
