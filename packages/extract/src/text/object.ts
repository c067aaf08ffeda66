import type { FieldError } from '@madako/core'
import { fieldConverter, type Split } from './field.js'
import { emptyFields, type FormFields, type Sent } from './fields.js'
import type { Convert } from './scalar.js'
import { alternatives, literalsOf, type Shape } from './shape.js'

/** How one part of a request writes its fields. */
export interface Notation {
  readonly split?: Split
  /** The name under which a schema's property is sent, if that may differ. */
  readonly sentName?: (property: string) => string
}

/** Converts a set of fields to the object that a schema asks for. */
export type ConvertFields = (fields: FormFields, errors: FieldError[]) => Record<string, unknown>

interface Property {
  readonly name: string
  readonly convert: Convert<Sent>
}

const NESTED = 'Indexed and nested names are not supported. For a list, repeat the plain name.'

function extraShapes({ additionalProperties, patternProperties = {} }: Shape): Shape[] {
  return [
    ...Object.values(patternProperties),
    ...(typeof additionalProperties === 'object' ? [additionalProperties] : []),
  ]
}

function propertiesOf(objects: readonly Shape[], root: Shape, notation: Notation): Map<string, Property> {
  const properties = new Map<string, Property>()
  for (const name of new Set(objects.flatMap((object) => Object.keys(object.properties ?? {})))) {
    const owners = objects.filter((object) => Object.hasOwn(object.properties ?? {}, name))
    const anyOf = owners.map((object) => object.properties?.[name] as Shape)
    const required = owners.every((object) => object.required?.includes(name))
    const convert = fieldConverter({ anyOf }, root, required, notation.split)
    properties.set(notation.sentName?.(name) ?? name, { name, convert })
  }
  return properties
}

function mergedConverter(objects: readonly Shape[], root: Shape, notation: Notation): ConvertFields {
  const properties = propertiesOf(objects, root, notation)
  const convertExtra = fieldConverter({ anyOf: objects.flatMap(extraShapes) }, root, false, notation.split)
  return (fields, errors) => {
    const converted = emptyFields<unknown>()
    for (const sentName of Object.keys(fields)) {
      const property = properties.get(sentName)
      const name = property?.name ?? sentName
      // The schema would drop tag[0] as an unknown name, and the client would never learn of it.
      const bracket = property === undefined ? name.indexOf('[') : -1
      if (bracket > 0 && properties.has(name.slice(0, bracket))) errors.push({ path: name, message: NESTED })
      const value = (property?.convert ?? convertExtra)(fields[sentName] as Sent, name, errors)
      if (value !== undefined) converted[name] = value
    }
    return converted
  }
}

/** Makes the test of whether fields may be meant for one member of a union: none contradicts its literals. */
function memberTest(object: Shape, root: Shape, notation: Notation): (fields: FormFields) => boolean {
  const tags = [...propertiesOf([object], root, notation)].flatMap(([sentName, { name, convert }]) => {
    const allowed = alternatives(object.properties?.[name], root).map(literalsOf)
    return allowed.includes(undefined) ? [] : [{ sentName, convert, allowed: allowed.flat() }]
  })
  const required = (object.required ?? []).map((name) => notation.sentName?.(name) ?? name)
  return (fields) =>
    required.every((name) => name in fields) &&
    tags.every(({ sentName, convert, allowed }) => {
      const sent = fields[sentName]
      const value = sent === undefined ? undefined : convert(sent, sentName, [])
      return value === undefined || allowed.includes(value)
    })
}

/** Makes the converter for these alternatives. In a union, the one member that fits decides the types. */
export function objectConverter(objects: readonly Shape[], root: Shape, notation: Notation): ConvertFields {
  const merged = mergedConverter(objects, root, notation)
  if (objects.length <= 1) return merged
  const members = objects.map((object) => ({
    fits: memberTest(object, root, notation),
    convert: mergedConverter([object], root, notation),
  }))
  return (fields, errors) => {
    const [only, another] = members.filter(({ fits }) => fits(fields))
    return (only !== undefined && another === undefined ? only.convert : merged)(fields, errors)
  }
}

/** The names that these alternatives ask for, or `undefined` if any name concerns them. */
export function namesOf(objects: readonly Shape[]): string[] | undefined {
  const takesAnyName = (object: Shape): boolean =>
    object.properties === undefined || object.additionalProperties === false
  if (objects.length === 0 || objects.some(takesAnyName)) return undefined
  return objects.flatMap((object) => Object.keys(object.properties ?? {}))
}
