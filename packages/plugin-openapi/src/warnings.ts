import type { Logger, RouteInfo } from '@madako/core'

/** Reports where the document falls short of the app. */
export type Warn = (message: string) => void

// Keyed by route table, so that an app whose document is made twice hears each warning once.
const given = new WeakMap<readonly RouteInfo[], Set<string>>()

/** Logs each different warning about an app once. */
export function warnings(routes: readonly RouteInfo[], logger: Logger): Warn {
  const messages = given.get(routes) ?? new Set()
  given.set(routes, messages)
  return (message) => {
    if (messages.has(message)) return
    messages.add(message)
    logger.warn({ plugin: 'openapi' }, message)
  }
}
