import type { PluginHost } from '@madako/core'
import type { RateLimitOptions } from './options.js'

/** The names claimed in each app, and by which limiter. An app is known by its route table. */
const claimsByApp = new WeakMap<object, Map<string, object>>()

function claim(host: PluginHost, name: string, claimant: object, problem: string): void {
  host.onReady((routes) => {
    const claims = claimsByApp.get(routes) ?? new Map<string, object>()
    claimsByApp.set(routes, claims)
    if ((claims.get(name) ?? claimant) !== claimant) throw new Error(`${host.location}: ${problem}`)
    claims.set(name, claimant)
  })
}

/**
 * What sets a limiter's buckets apart in a store: the same in every process, whatever other limiters a
 * deploy adds. Twins stop start-up, as numbering them would hand one's buckets to another when the order changes.
 */
export function claimIdentity(host: PluginHost, options: RateLimitOptions, limiter: object): string {
  const { name, limit, windowMs, store } = options
  // An encoded location always has a "%", which a name cannot have.
  const identity = `${name ?? encodeURIComponent(host.location)}:${limit}:${windowMs}`
  if (name !== undefined) {
    const fix = 'Rename one. To share buckets, call rateLimit() once and use the result in both places.'
    claim(host, name, limiter, `two limiters are named "${name}". ${fix}`)
  } else if (store !== undefined) {
    const twins = `two limiters of ${limit} requests in ${windowMs} ms`
    claim(host, identity, host, `${twins} would share their buckets in the store. Give the new one a name.`)
  }
  return identity
}
