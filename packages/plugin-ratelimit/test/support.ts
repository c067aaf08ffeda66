import { type RateLimitOptions, rateLimit } from '@madako/plugin-ratelimit'
import { Router } from '@madako/router'
import { type Fetch, recordingLogger } from '@madako/test-support'
import { onTestFinished, vi } from 'vitest'

export const HOUR = 3_600_000

/** An app with one limiter over `GET /`. */
export function limitedApp(options: RateLimitOptions, logger = recordingLogger()): Router {
  const app = new Router({ logger }).use(rateLimit(options))
  app.get('/', () => 'ok')
  return app
}

/** The statuses of requests for these paths, sent in turn. */
export async function statuses(fetch: Fetch, ...paths: string[]): Promise<number[]> {
  const seen: number[] = []
  for (const path of paths) seen.push((await fetch(path)).status)
  return seen
}

/** Stops the limiter's clock until the test ends, and gives the function that moves it on. */
export function stopClock(): (ms: number) => void {
  vi.useFakeTimers({ toFake: ['performance'] })
  onTestFinished(() => void vi.useRealTimers())
  return (ms) => void vi.advanceTimersByTime(ms)
}
