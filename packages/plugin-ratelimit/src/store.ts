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

/** A request's wait for a store's decision. */
export interface RateLimitWait {
  /** When the wait ends, on the clock of `performance.now()`. */
  readonly deadline: number
  /** Becomes true when the request is answered without the decision. It must then cost its client nothing. */
  readonly abandoned: boolean
}

/** A store is within reach, but has no decision on this request. The next one need not wait to try it. */
export class NoDecision extends Error {}

/** Keeps buckets where several processes can share them. */
export interface RateLimitStore {
  /** Takes one request from a bucket, atomically. A refusal takes nothing. `bucket` is unique to a limiter and a client. */
  take(bucket: string, rate: Rate, wait?: RateLimitWait): MaybePromise<RateLimitResult>
}
