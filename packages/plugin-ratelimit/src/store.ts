import type { MaybePromise } from '@madako/core'

/** A bucket holds `limit` requests, and refills evenly in `windowMs`. */
export interface Rate {
  readonly limit: number
  readonly windowMs: number
}

/** A store's decision on one request. */
export interface RateLimitResult {
  readonly allowed: boolean
  /** How many more requests would be allowed right now. */
  readonly remaining: number
  /** How long until `remaining` grows by one. */
  readonly refillMs: number
}

/** Keeps buckets where several processes can share them. */
export interface RateLimitStore {
  /** Takes one request from a bucket, atomically. A refusal takes nothing. `bucket` is unique to a limiter and a client. */
  take(bucket: string, rate: Rate): MaybePromise<RateLimitResult>
}
