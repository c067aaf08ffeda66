import { setTimeout as sleep } from 'node:timers/promises'
import type { BuiltApp } from '@madako/core'
import type { Trust } from './client.js'
import type { Limits } from './limits.js'
import { StallWatch } from './stall-watch.js'

/** How often a shutdown looks for work that has ended. Looking costs running requests nothing. */
const SHUTDOWN_POLL_MS = 10

/** An app as one server offers it: what all of that server's exchanges share. */
export class Service {
  readonly app: BuiltApp
  readonly limits: Limits
  readonly trust: Trust | undefined
  readonly awaitedBodies: StallWatch
  /** Handlers and response streams that have not finished, whether or not their client is still there. */
  running = 0
  /** It has been told to close, though it may still be taking requests. */
  draining = false
  shuttingDown = false
  private readonly shutdownListeners = new Set<() => void>()

  constructor(app: BuiltApp, limits: Limits, trust: Trust | undefined) {
    this.app = app
    this.limits = limits
    this.trust = trust
    this.awaitedBodies = new StallWatch(limits.bodyTimeoutMs)
  }

  /** Calls back when shutdown starts, or at once if it has. Returns a function that cancels the call. */
  onShutdown(listener: () => void): () => void {
    if (this.shuttingDown) {
      listener()
      return () => {}
    }
    this.shutdownListeners.add(listener)
    return () => this.shutdownListeners.delete(listener)
  }

  /** Goes on serving for `shutdownDelayMs`, but keeps no connection alive. Gives no promise if there is no delay. */
  drain(): Promise<void> | undefined {
    this.draining = true
    return this.limits.shutdownDelayMs > 0 ? sleep(this.limits.shutdownDelayMs) : undefined
  }

  /** Tells long-lived responses to end, then waits until nothing runs and `isQuiet`, or until the deadline. */
  async shutDown(isQuiet: () => boolean): Promise<void> {
    const deadline = performance.now() + this.limits.shutdownTimeoutMs
    this.shuttingDown = true
    for (const listener of this.shutdownListeners) listener()
    this.shutdownListeners.clear()
    while (!(isQuiet() && this.running === 0) && performance.now() < deadline) await sleep(SHUTDOWN_POLL_MS)
  }
}
