import {
  andThen,
  isPromise,
  type MaybePromise,
  type Rejection,
  type Schema,
  type SchemaResult,
  validator,
} from '@madako/core'

// A schema that coerces to a string passes undefined too, but as the word "undefined".
function standsIn(outcome: SchemaResult): outcome is { value: unknown } {
  return outcome.issues === undefined && outcome.value !== 'undefined'
}

function ignore(): void {}

const probed = new WeakMap<Schema, boolean>()

function probe(schema: Schema): boolean {
  try {
    const outcome = validator(schema, { syncOnly: true })(undefined)
    // ArkType gives the promise of an asynchronous morph as its value.
    const answer = isPromise(outcome) || outcome.issues ? outcome : outcome.value
    if (!isPromise(answer)) return standsIn(outcome as SchemaResult)
    answer.then(undefined, ignore)
  } catch {
    // An asynchronous schema, or a transform that was not written for undefined.
  }
  return false
}

/** Whether a schema is known to accept `undefined`. An asynchronous one cannot say so in time. */
export function takesAbsence(schema: Schema | undefined): boolean {
  if (schema === undefined) return false
  if (!probed.has(schema)) probed.set(schema, probe(schema))
  return probed.get(schema) === true
}

/** What a schema makes of input that was not sent, such as its default. Throws `missing()` if it needs some. */
export function validateAbsent(schema: Schema | undefined, missing: () => Rejection): MaybePromise<unknown> {
  if (schema === undefined) throw missing()
  return andThen(validator(schema)(undefined), (outcome) => {
    if (!standsIn(outcome)) throw missing()
    return outcome.value
  })
}
