import type { HttpResponse, Plugin } from '@madako/core'
import { register } from 'prom-client'
import { instrumentsOf } from './instruments.js'
import { measure } from './measure.js'
import { checkOptions, type MetricsOptions } from './options.js'
import { scrape, shareWithWorkers } from './scrape.js'

const COMMON_METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']

/** The plugin that `metrics()` makes. */
export interface Metrics extends Plugin {
  /** The handler of the scrape's route, for serving it elsewhere, such as on a private port. */
  readonly scrape: () => Promise<HttpResponse>
}

/** Workers run one program, so the order of the calls tells their plugins apart. */
let calls = 0

/** Measures requests by method, route and status, and serves a prom-client registry to Prometheus. */
export function metrics(options: MetricsOptions = {}): Metrics {
  const topic = `metrics ${++calls}`
  let workers: ReturnType<typeof shareWithWorkers>
  const plugin: Metrics = {
    name: 'metrics',
    scrape: () => scrape(options.registry ?? register, workers),
    setup(host) {
      checkOptions(options)
      const { path = '/metrics', registry = register, use = [], bucketSeconds } = options
      const methods = new Set(COMMON_METHODS)
      host.onReady((routes) => {
        for (const { method } of routes) if (method !== '*') methods.add(method)
      })
      host.use(measure(instrumentsOf(registry, bucketSeconds), methods))

      const channel = shareWithWorkers(registry, topic)
      workers = channel
      host.onClose(() => channel?.close())
      if (path === false) return
      host
        .route('GET', path, plugin.scrape)
        .use(...use)
        .describe({ probe: true, hidden: true })
    },
  }
  return plugin
}
