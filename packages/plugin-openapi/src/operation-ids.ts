import { claim } from './names.js'
import type { Placement } from './paths.js'
import type { Warn } from './warnings.js'

/** The id of each operation that was given one. No two are the same, as OpenAPI demands. */
export function operationIds(placements: readonly Placement[], warn: Warn): Map<Placement, string> {
  const wanted = new Map<Placement, string>()
  for (const [i, placement] of placements.entries()) {
    const { docs } = placement.route
    if (docs.operationId === undefined) continue
    // The methods of one route are neighbours in the table, and share its docs.
    const hasSiblings = [placements[i - 1], placements[i + 1]].some((other) => other?.route.docs === docs)
    wanted.set(placement, docs.operationId + (hasSiblings ? `_${placement.method.toLowerCase()}` : ''))
  }

  const taken = new Set(wanted.values())
  const seen = new Set<string>()
  for (const [placement, id] of wanted) {
    if (seen.has(id)) {
      // Not a start-up error, because a router that is mounted twice repeats its ids.
      const free = claim(id, taken)
      wanted.set(placement, free)
      const { method, route } = placement
      warn(
        `${method} ${route.pattern}: the operation id "${id}" is taken, so this one is ${free}. Give each its own.`,
      )
    }
    seen.add(id)
  }
  return wanted
}
