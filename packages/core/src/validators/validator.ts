import type { MaybePromise } from '../promise.js'
import type { Schema, SchemaResult } from '../schema.js'
import { arkTypeCheck } from './arktype.js'
import { type Check, perSchema } from './run.js'
import { valibotCheck } from './valibot.js'
import { zod3Check } from './zod3.js'
import { zod4Check } from './zod4.js'

/** The options of `validator`. */
export interface ValidatorOptions {
  /** Throws rather than start what is declared `async`, where the library lets us see it. */
  syncOnly?: boolean | undefined
}

function libraryCheck(schema: Schema, isProbe: boolean): Check | undefined {
  const { vendor } = schema['~standard']
  if (vendor === 'zod') return zod4Check(schema, isProbe) ?? zod3Check(schema, isProbe)
  if (vendor === 'valibot') return valibotCheck(schema, isProbe)
  return vendor === 'arktype' ? arkTypeCheck(schema) : undefined
}

function prepare(schema: Schema, isProbe: boolean): Check {
  return libraryCheck(schema, isProbe) ?? ((value) => schema['~standard'].validate(value))
}

const checkOf = perSchema((schema: Schema) => prepare(schema, false))

/**
 * Prepares the function that checks values against a schema. It runs each callback once, throws or rejects
 * as a callback does, and makes no promise unless one does. It stops early on a value with many issues.
 */
export function validator<T>(
  schema: Schema<T>,
  options?: ValidatorOptions,
): (value: unknown) => MaybePromise<SchemaResult<T>> {
  return (options?.syncOnly ? prepare(schema, true) : checkOf(schema)) as Check<T>
}
