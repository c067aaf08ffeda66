import type { FieldError, MaybePromise, Rejection, Schema } from '@madako/core'
import { takesAbsence, validateAbsent } from '../absence.js'
import { type Failure, invalid, validate } from '../validation.js'
import { fieldConverter, repeated, type Split } from './field.js'
import type { FormFields } from './fields.js'
import { type Notation, namesOf, objectConverter } from './object.js'
import { alternatives, inputShape, isOpen, type Shape } from './shape.js'

/** One named value of a request, and how it is refused. */
export interface NamedValue {
  readonly name: string
  readonly split: Split
  readonly failure: Failure
  readonly missing: () => Rejection
}

/** Makes the function that converts and validates one value. It is synchronous if the schema is. */
export function valueReader(
  schema: Schema | undefined,
  { name, split, failure, missing }: NamedValue,
): (sent: string | string[] | undefined) => MaybePromise<unknown> {
  if (schema === undefined) {
    return (sent) => {
      if (sent === undefined) throw missing()
      if (Array.isArray(sent)) throw invalid(failure, [repeated(name, sent.length)])
      return sent
    }
  }
  const shape = inputShape(schema)
  const convert = fieldConverter(shape, shape, !takesAbsence(schema), split)
  return (sent) => {
    const errors: FieldError[] = []
    const value = sent === undefined ? undefined : convert(sent, name, errors)
    if (errors.length > 0) throw invalid(failure, errors)
    return value === undefined ? validateAbsent(schema, missing) : validate(schema, value, failure, name)
  }
}

/** The object shapes that a schema of fields takes. Refuses a schema that no set of fields could pass. */
export function objectShapes(root: Shape, caller: string): Shape[] {
  const shapes = alternatives(root, root)
  const objects = shapes.filter(({ type }) => type === 'object')
  if (objects.length > 0 || shapes.some(isOpen)) return objects
  throw new TypeError(`${caller}() needs the schema of an object, with a property for each name.`)
}

/** Makes the function that converts and validates a set of fields. It is synchronous if the schema is. */
export function fieldsReader(
  caller: string,
  schema: Schema | undefined,
  failure: Failure,
  notation: Notation,
): (fields: FormFields) => MaybePromise<unknown> {
  if (schema === undefined) return (fields) => fields
  const root = inputShape(schema)
  const objects = objectShapes(root, caller)
  const convert = objectConverter(objects, root, notation)
  const names = namesOf(objects)
  const whenAbsent: Failure = {
    ...failure,
    isAbsent: (value) => !(names ?? Object.keys(value as object)).some((name) => name in (value as object)),
  }
  return (fields) => {
    const errors: FieldError[] = []
    return validate(schema, convert(fields, errors), whenAbsent, '', errors)
  }
}
