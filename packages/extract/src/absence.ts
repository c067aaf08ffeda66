import { andThen, isPromise, type MaybePromise, type Rejection, type Schema } from '@madako/core'
import type { Outcome } from './validation.js'

// A schema that coerces to a string passes undefined too, but as the word "undefined".
function standsIn(outcome: Outcome): outcome is { value: unknown } {
  return outcome.issues === undefined && outcome.value !== 'undefined'
}

/** Whether a schema is known to accept `undefined`. An asynchronous one cannot say so in time. */
export function takesAbsence(schema: Schema | undefined): boolean {
  try {
    const outcome = schema?.['~standard'].validate(undefined)
    if (!isPromise(outcome)) return outcome !== undefined && standsIn(outcome)
    outcome.then(undefined, () => {})
  } catch {
    // A transform that was not written for undefined.
  }
  return false
}

/** What a schema makes of input that was not sent, such as its default. Throws `missing()` if it needs some. */
export function validateAbsent(schema: Schema | undefined, missing: () => Rejection): MaybePromise<unknown> {
  if (schema === undefined) throw missing()
  return andThen(schema['~standard'].validate(undefined), (outcome) => {
    if (!standsIn(outcome)) throw missing()
    return outcome.value
  })
}
