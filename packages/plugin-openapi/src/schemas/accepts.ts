import { isPromise, type Schema, validator } from '@madako/core'

/** Whether a schema is known to accept a value. An asynchronous one cannot say so in time. */
export function accepts(schema: Schema, value: undefined | null): boolean {
  try {
    const outcome = validator(schema, { syncOnly: true })(value)
    if (!isPromise(outcome)) return !outcome.issues?.length
    outcome.then(undefined, () => {})
  } catch {
    // An asynchronous check, or a transform that was not written for this value.
  }
  return false
}
