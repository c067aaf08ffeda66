import { hasMoreParts } from '../parts.js'
import { andThen } from '../promise.js'
import type { Schema } from '../schema.js'
import { type Rebuildable, withWatchedCallbacks } from './arktype-callbacks.js'
import { type Check, ISSUE_BUDGET } from './run.js'

/** One walk of ArkType over a value. After an error, it goes on unless `failFast` is set. */
interface Traversal {
  readonly errN: number
  readonly failFast: boolean
}

type Node = Schema & Rebuildable & { $?: { traversal?(): Traversal } }

/** The check for a schema of ArkType. It stops early only if ArkType is built as we expect. */
export function arkTypeCheck(original: Node): Check {
  const schema = withWatchedCallbacks(original)
  const sample = schema.$?.traversal?.()
  if (typeof sample?.errN !== 'number' || sample.failFast !== false)
    return (value) => schema['~standard'].validate(value)
  const traversals = Object.getPrototypeOf(sample)
  return (value) => {
    if (!hasMoreParts(value, ISSUE_BUDGET) || Object.hasOwn(traversals, 'failFast'))
      return schema['~standard'].validate(value)
    // ArkType can only be told to stop early for a whole scope, so we tell it for this synchronous call.
    let partial = false
    Object.defineProperty(traversals, 'failFast', {
      configurable: true,
      get(this: Traversal): boolean {
        if (this.errN <= ISSUE_BUDGET) return Reflect.get(Object.getPrototypeOf(traversals), 'failFast', this)
        partial = true
        return true
      },
    })
    try {
      return andThen(schema['~standard'].validate(value), (result) =>
        result.issues ? { issues: result.issues, partial } : result,
      )
    } finally {
      delete traversals.failFast
    }
  }
}
