/** Something that waits for a client. It sets `quietTicks` to 0 whenever the client makes progress. */
export interface Waiter {
  quietTicks: number
  /** Its index among the waiters, or -1. Only the watch changes it. */
  slot: number
  onStall(): void
}

/** A time limit is checked this many times over its length, so it may run over by that fraction. */
export const TICKS_PER_TIMEOUT = 4

/**
 * Times out any number of waits with one timer. It counts ticks and not the clock, so a blocked event loop
 * is not held against a client.
 */
export class StallWatch {
  private readonly tickMs: number
  // Not a Set: one that changes with every request keeps its old tables, and so their requests, alive.
  private readonly waiters: Waiter[] = []
  private timer: NodeJS.Timeout | undefined = undefined

  constructor(timeoutMs: number) {
    this.tickMs = Math.ceil(timeoutMs / TICKS_PER_TIMEOUT)
  }

  add(waiter: Waiter): void {
    waiter.quietTicks = 0
    if (waiter.slot === -1) waiter.slot = this.waiters.push(waiter) - 1
    this.timer ??= setInterval(this.tick.bind(this), this.tickMs).unref()
  }

  delete(waiter: Waiter): void {
    if (waiter.slot === -1) return
    const last = this.waiters.at(-1) as Waiter
    last.slot = waiter.slot
    this.waiters[last.slot] = last
    this.waiters.pop()
    waiter.slot = -1
  }

  private tick(): void {
    for (const waiter of this.waiters.filter((each) => ++each.quietTicks > TICKS_PER_TIMEOUT)) {
      this.delete(waiter)
      waiter.onStall()
    }
    if (this.waiters.length > 0) return
    clearInterval(this.timer)
    this.timer = undefined
  }
}

/** Measures how long a count has stood still, from a sweep that reads it now and then. */
export class Standstill {
  private count: number | undefined = undefined
  private ms = 0

  /** Takes the count, or `undefined` when nothing is awaited, and gives how long it has been the same. */
  measure(count: number | undefined, sweepMs: number): number {
    this.ms = count !== undefined && count === this.count ? this.ms + sweepMs : 0
    this.count = count
    return this.ms
  }
}
