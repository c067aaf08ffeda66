import { checkOptionNames, type Middleware, type Plugin } from '@madako/core'
import type { Registry, RegistryContentType } from 'prom-client'

/** A registry in either of Prometheus's text formats. */
export type AnyRegistry = Registry<RegistryContentType>

/** The options of `metrics()`. */
export interface MetricsOptions {
  /** Where Prometheus scrapes, below the router's prefix. `/metrics` by default; `false` adds no route. */
  path?: string | false | undefined
  /** Holds the metrics, and is what a scrape gives. prom-client's global one by default. */
  registry?: AnyRegistry | undefined
  /** Middleware for the scrape's route alone, such as a guard. */
  use?: readonly (Middleware | Plugin)[] | undefined
  /** The upper bounds of the duration's buckets. From 0.005 to 10 by default. */
  bucketSeconds?: readonly number[] | undefined
}

function isRising(bounds: readonly number[]): boolean {
  return bounds.every((bound, i) => Number.isFinite(bound) && bound > (bounds[i - 1] ?? 0))
}

/** Throws for an option that cannot work. */
export function checkOptions(options: MetricsOptions): void {
  checkOptionNames('metrics', options, ['path', 'registry', 'use', 'bucketSeconds'])
  const { path, registry, use, bucketSeconds } = options
  if (path !== undefined && path !== false && !(typeof path === 'string' && path.startsWith('/'))) {
    throw new TypeError(
      `path is ${JSON.stringify(path)}. Start it with a slash, as in '/metrics', or give false.`,
    )
  }
  if (registry !== undefined && typeof registry?.getSingleMetric !== 'function') {
    throw new TypeError("registry must be one of prom-client's, as in new Registry().")
  }
  if (use !== undefined && !Array.isArray(use)) {
    throw new TypeError('use must be a list of middleware, as in [guard(token)].')
  }
  if (use !== undefined && path === false) {
    throw new TypeError('With path: false there is no route for use to guard. Add it to your own route.')
  }
  if (
    bucketSeconds !== undefined &&
    !(Array.isArray(bucketSeconds) && bucketSeconds.length > 0 && isRising(bucketSeconds))
  ) {
    throw new TypeError(
      'bucketSeconds must be a list of seconds that rise from above 0, as in [0.01, 0.1, 1].',
    )
  }
}
