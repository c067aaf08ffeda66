import { type Logger, logSafely } from '@madako/core'
import { catchListenerFailures } from './listener-failures.js'

/** It fails by throwing, by rejecting or by giving `false`. The signal aborts when its time is up. */
export type HealthCheck = (signal: AbortSignal) => unknown

/** All that a probe is told about a check. */
export type Verdict = 'ok' | 'failed' | 'timed_out'

/** With this many calls overdue, a check is left alone, so that it cannot use up a pool. */
const MAX_OVERDUE = 3
/** It is still tried this often, as a call may be lost for good while the service is back. */
const RETRY_MS = 30_000

/** Runs one check for any number of probes, and logs when its verdict changes. */
export class ReadinessCheck {
  readonly name: string
  private readonly check: HealthCheck
  private readonly timeoutMs: number
  private readonly logger: Logger
  private running: Promise<Verdict> | undefined = undefined
  private verdict: Verdict = 'ok'
  private overdue = 0
  private calledAt = 0

  constructor(name: string, check: HealthCheck, timeoutMs: number, logger: Logger) {
    this.name = name
    this.check = check
    this.timeoutMs = timeoutMs
    this.logger = logger
  }

  /** Joins the call that is under way, or makes one. It never rejects. */
  async run(): Promise<Verdict> {
    const isStuck = this.verdict === 'timed_out' && this.overdue >= MAX_OVERDUE
    if (isStuck && this.running === undefined && performance.now() - this.calledAt < RETRY_MS) {
      return this.verdict
    }
    this.running ??= this.call().then(({ verdict, err }) => {
      this.running = undefined
      if (verdict !== this.verdict) this.report(verdict, err)
      this.verdict = verdict
      return verdict
    })
    return this.running
  }

  private call(): Promise<{ verdict: Verdict; err?: unknown }> {
    this.calledAt = performance.now()
    const controller = new AbortController()
    catchListenerFailures(controller.signal, (err) =>
      logSafely(this.logger, 'error', { check: this.name, err }, "A readiness check's abort listener failed"),
    )
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        const err = new Error(`The check "${this.name}" took more than ${this.timeoutMs} ms.`)
        this.overdue++
        resolve({ verdict: 'timed_out', err })
        controller.abort(err)
      }, this.timeoutMs)
      const { check } = this
      void new Promise((settle) => settle(check(controller.signal)))
        .then(
          (value) => resolve({ verdict: value === false ? 'failed' : 'ok' }),
          (err) => resolve({ verdict: 'failed', err }),
        )
        .then(() => {
          clearTimeout(timer)
          if (controller.signal.aborted) this.overdue--
        })
    })
  }

  private report(verdict: Verdict, err: unknown): void {
    const check = this.name
    if (verdict === 'ok') logSafely(this.logger, 'info', { check }, 'A readiness check passes again')
    else
      logSafely(
        this.logger,
        'warn',
        err === undefined ? { check } : { check, err },
        'A readiness check failed',
      )
  }
}
