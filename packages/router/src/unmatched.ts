import { HttpError } from '@madako/core'
import { Endpoint } from './endpoint.js'
import { lineage, type Mount } from './layout.js'
import { Matcher } from './matcher.js'
import { type Pattern, parsePattern } from './pattern.js'
import type { Layer } from './scope.js'

function notFound(): HttpError {
  return new HttpError(404, 'No route matches this path.')
}

function hasFallback(mount: Mount): boolean {
  return mount.fallbacks.length > 0 || mount.fallbackMiddleware.length > 0
}

/**
 * Chooses which router gets the unmatched paths below each prefix. Of several at one prefix, it is the one
 * with a fallback, or else the first, so a merged router's middleware does not take over its parent's 404s.
 */
export function prefixOwners(mounts: readonly Mount[], report: (problem: string) => void): Mount[] {
  const owners = new Map<string, Mount>()
  for (const mount of mounts) {
    const rival = owners.get(mount.prefix.shape)
    if (rival !== undefined && !hasFallback(mount)) continue
    if (rival !== undefined && hasFallback(rival)) {
      const bothHaveHandlers = rival.fallbacks.length > 0 && mount.fallbacks.length > 0
      if (bothHaveHandlers || !lineage(mount).includes(rival)) {
        report(
          `${mount.scope.location}: two routers at this prefix both answer the paths that no route matches.\n` +
            'Keep the fallback, and any plugin that serves such paths, on one of them.',
        )
      }
    }
    owners.set(mount.prefix.shape, mount)
  }
  return [...owners.values()]
}

function fallbackLayers({ prefix, scope, fallbackMiddleware }: Mount): Layer[] {
  const depth = prefix.text === '/' ? 0 : prefix.segments.length
  const prefixText = new RegExp(`^(?:/[^/]*){${depth}}`)
  return fallbackMiddleware.map((middleware) => ({
    middleware: (req, next) => middleware(req, next, req.path.replace(prefixText, '')),
    label: `plugin's fallback on ${scope.location}`,
  }))
}

/** The endpoint for a router's unmatched paths. It inherits the fallbacks of the routers around it. */
export function unmatchedEndpoint(mount: Mount): Endpoint {
  const outward = lineage(mount)
  const nearest = outward.findIndex(({ fallbacks }) => fallbacks.length > 0)
  const consulted = nearest === -1 ? outward : outward.slice(0, nearest + 1)
  const handler = outward[nearest]?.fallbacks[0] ?? notFound
  return new Endpoint(mount.scope, undefined, handler, consulted.flatMap(fallbackLayers))
}

/** The name of the wildcard that stands for all below a prefix. It is removed from `req.params`. */
export const BELOW_PREFIX = '$below-prefix'

/** Matches each router's prefix, and every path below it. */
export function prefixMatcher(owners: readonly Mount[]): Matcher<Mount> {
  return new Matcher(
    owners.flatMap((mount) => {
      const base = mount.prefix.text === '/' ? '' : mount.prefix.text
      const sources = new Set([mount.prefix.text, `${base}/`, `${base}/{*${BELOW_PREFIX}}`])
      return [...sources].map((source): [Pattern, Mount] => [parsePattern(source), mount])
    }),
  )
}
