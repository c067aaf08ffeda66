import { intervalOf, resultOf } from './gcra.js'
import type { Rate, RateLimitResult } from './store.js'

const FIRST_SWEEP_SIZE = 1024
/** A full table frees this share of its room at once, so that the cost of choosing is spread over many requests. */
const EVICTED_SHARE = 0.1

/** One limiter's buckets in this process, at most `maxKeys` of them. */
export class MemoryBuckets {
  private readonly rate: Rate
  private readonly interval: number
  private readonly maxKeys: number
  /** When each client's bucket will be full again. A full bucket needs no entry. */
  private readonly fullAt = new Map<string, number>()
  private sweepSize = 0

  constructor(rate: Rate, maxKeys: number) {
    this.rate = rate
    this.interval = intervalOf(rate)
    this.maxKeys = maxKeys
  }

  take(client: string): RateLimitResult {
    const { interval, rate } = this
    // Monotonic, so that setting the system's clock neither frees nor locks out anyone.
    const now = Math.floor(performance.now() * 1000)
    const fullAt = this.fullAt.get(client)
    if (fullAt === undefined && this.fullAt.size >= this.sweepSize) this.makeRoom(now)
    const debt = Math.max((fullAt ?? now) - now, 0)
    if (debt + interval > interval * rate.limit) return resultOf(false, debt, rate)
    this.fullAt.set(client, now + debt + interval)
    return resultOf(true, debt + interval, rate)
  }

  private makeRoom(now: number): void {
    for (const [client, fullAt] of this.fullAt) if (fullAt <= now) this.fullAt.delete(client)
    const excess = this.fullAt.size - Math.floor(this.maxKeys * (1 - EVICTED_SHARE))
    if (excess > 0) this.evict(excess)
    this.sweepSize = Math.min(Math.max(this.fullAt.size * 2, FIRST_SWEEP_SIZE), this.maxKeys)
  }

  /** Forgets the clients that owe least. Going by age would let one-off keys push out a client that is limited. */
  private evict(count: number): void {
    const times = Float64Array.from(this.fullAt.values()).sort()
    const cutoff = times[count - 1] as number
    let ties = count - times.indexOf(cutoff)
    for (const [client, fullAt] of this.fullAt) {
      if (fullAt < cutoff || (fullAt === cutoff && ties-- > 0)) this.fullAt.delete(client)
    }
  }
}
