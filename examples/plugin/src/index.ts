import { monitorEventLoopDelay } from 'node:perf_hooks'
import { HttpResponse, type Key, key, type Middleware, type Plugin } from '@madako/core'
import { type Counters, createCounters } from './counters.js'

export type { Counters, Labels } from './counters.js'

/** How `metrics()` is reached. */
export interface MetricsOptions {
  /** Where Prometheus reads the metrics, below the router's prefix. `/metrics` by default. */
  path?: string | undefined
}

/** The plugin's counters, for handlers to add their own: `{ counters: state(Metrics) }`. */
export const Metrics: Key<Counters> = key('metrics')

const CONTENT_TYPE = 'text/plain; version=0.0.4; charset=utf-8'

function countRequests(counters: Counters): Middleware {
  return async function metrics(req, next) {
    // No try/catch: whatever was thrown further in is a response by now.
    const response = await next(req)
    // By pattern and not by path, so that clients cannot make the list grow.
    counters.increment('http_requests_total', { route: req.pattern ?? 'none', status: response.status })
    return response
  }
}

/** Counts requests by route and status, watches the event loop, and serves both to Prometheus. */
export function metrics({ path = '/metrics' }: MetricsOptions = {}): Plugin {
  return {
    name: 'metrics',
    setup(host) {
      // Thrown here, a mistake is listed with the app's other start-up problems.
      if (typeof path !== 'string' || !path.startsWith('/')) {
        throw new TypeError(`path is ${JSON.stringify(path)}. Start it with a slash, as in '/metrics'.`)
      }

      // Made here, so that each use of the plugin has its own.
      const counters = createCounters()
      const delay = monitorEventLoopDelay()
      delay.enable()
      host.onClose(() => delay.disable())

      function report(): HttpResponse {
        const gauge = 'event_loop_delay_max_seconds'
        const text = `${counters.render()}# TYPE ${gauge} gauge\n${gauge} ${delay.max / 1e9}\n`
        // Each report covers the time since the one before.
        delay.reset()
        return new HttpResponse(text, {
          headers: { 'content-type': CONTENT_TYPE, 'cache-control': 'no-store' },
        })
      }

      host.state(Metrics, counters)
      host.use(countRequests(counters))
      host.route('GET', path, report).describe({ hidden: true })
    },
  }
}
