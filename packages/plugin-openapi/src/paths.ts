import type { RouteInfo } from '@madako/core'
import type { Warn } from './warnings.js'

/** A route, at its place in the document. */
export interface Placement {
  readonly route: RouteInfo
  /** In upper case, and never `*`. */
  readonly method: string
  /** The path template, which may be that of an earlier route with other names for its parameters. */
  readonly template: string
  /** The template's name for each of `route.params`. */
  readonly names: readonly string[]
}

const PARAMETER = /\{\*?([^}]+)\}/g
const METHODS_OF_ANY = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']

/** Whether a route's last parameter takes the rest of the path. */
export function hasWildcard({ pattern }: RouteInfo): boolean {
  return pattern.includes('{*')
}

function shapeOf({ pattern }: RouteInfo): string {
  return pattern.replace(/\{(\*?)[^}]+\}/g, '{$1}')
}

/** Gives each visible route its template and methods. OpenAPI allows one template of a shape, and no wildcard. */
export function placeRoutes(routes: readonly RouteInfo[], warn: Warn): Placement[] {
  const declared = new Set(routes.map((route) => `${route.method} ${shapeOf(route)}`))
  const firstOfShape = new Map<string, RouteInfo>()
  const placed = new Map<string, Placement>()

  for (const route of routes.filter(({ docs }) => !docs.hidden)) {
    const shape = route.pattern.replace(PARAMETER, '{}')
    const first = firstOfShape.get(shape) ?? route
    firstOfShape.set(shape, first)
    const template = first.pattern.replace(PARAMETER, '{$1}')
    const methods =
      route.method === '*'
        ? METHODS_OF_ANY.filter((method) => !declared.has(`${method} ${shapeOf(route)}`))
        : [route.method]

    for (const method of methods) {
      const rival = placed.get(`${method} ${shape}`)?.route
      if (rival !== undefined) {
        const [wild, plain] = hasWildcard(route) ? [route, rival] : [rival, route]
        warn(
          `${wild.method} ${wild.pattern} is left out, as OpenAPI cannot tell it from ${plain.pattern}. ` +
            'Hide one with .describe({ hidden: true }).',
        )
        if (wild === route) continue
      }
      placed.set(`${method} ${shape}`, { route, method, template, names: first.params })
    }
  }
  return [...placed.values()]
}
