import { Component } from './components.js'
import { combine, isObject, type JsonSchema } from './json-schema.js'

/** One property of an object schema. */
export interface Field {
  readonly name: string
  readonly schema: JsonSchema
  readonly required: boolean
}

function listed(value: unknown): JsonSchema[] {
  return Array.isArray(value) ? value.filter(isObject) : []
}

/** The schemas that must also hold, and those of which one must. A cycle adds nothing the second time round. */
function partsOf(
  schema: JsonSchema,
  within: readonly JsonSchema[],
): { all: JsonSchema[]; any: JsonSchema[] } {
  if (within.includes(schema)) return { all: [], any: [] }
  const { $ref, allOf, anyOf, oneOf } = schema
  return {
    all: [...($ref instanceof Component ? [$ref.body] : []), ...listed(allOf)],
    any: [...listed(anyOf), ...listed(oneOf)],
  }
}

function typeOfValue(value: unknown): string {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value
}

/** The JSON types that a schema names, through references and unions. None if it leaves the type open. */
export function typesOf(schema: JsonSchema, within: readonly JsonSchema[] = []): string[] {
  if (schema.type !== undefined) return [schema.type].flat() as string[]
  if ('const' in schema) return [typeOfValue(schema.const)]
  if (Array.isArray(schema.enum)) return schema.enum.map(typeOfValue)
  const { all, any } = partsOf(schema, within)
  return [...all, ...any].flatMap((part) => typesOf(part, [...within, schema]))
}

function merge(groups: readonly Field[][], keyword: 'allOf' | 'anyOf'): Field[] {
  const fields = groups.flat()
  return [...new Set(fields.map(({ name }) => name))].map((name) => {
    const namesakes = fields.filter((field) => field.name === name)
    const demands = namesakes.filter(({ required }) => required).length
    const schemas = namesakes.map(({ schema }) => schema)
    return {
      name,
      schema: combine(keyword, schemas),
      required: demands >= (keyword === 'allOf' ? 1 : groups.length),
    }
  })
}

/** The properties of an object schema. In a union, one is required only if every member requires it. */
export function fieldsOf(schema: JsonSchema, within: readonly JsonSchema[] = []): Field[] {
  const { properties, required } = schema
  const own = Object.entries(isObject(properties) ? properties : {}).map(([name, property]) => ({
    name,
    schema: isObject(property) ? property : {},
    required: Array.isArray(required) && required.includes(name),
  }))
  const { all, any } = partsOf(schema, within)
  const inner = (part: JsonSchema): Field[] => fieldsOf(part, [...within, schema])
  return merge([own, ...all.map(inner), merge(any.map(inner), 'anyOf')], 'allOf')
}
