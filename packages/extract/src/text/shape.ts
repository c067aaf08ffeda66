import type { Schema } from '@madako/core'

/** The part of JSON Schema that says what text should become. */
export interface Shape {
  readonly type?: string | readonly string[]
  readonly const?: unknown
  readonly enum?: readonly unknown[]
  readonly format?: string
  readonly minimum?: number
  readonly maximum?: number
  readonly exclusiveMinimum?: number
  readonly exclusiveMaximum?: number
  readonly items?: Shape | boolean
  readonly prefixItems?: readonly Shape[]
  readonly properties?: Readonly<Record<string, Shape>>
  readonly patternProperties?: Readonly<Record<string, Shape>>
  readonly additionalProperties?: Shape | boolean
  readonly required?: readonly string[]
  readonly anyOf?: readonly Shape[]
  readonly oneOf?: readonly Shape[]
  readonly allOf?: readonly Shape[]
  readonly $ref?: string
}

interface OffersShape {
  readonly jsonSchema?: { input(options: { target: string; libraryOptions: unknown }): Shape }
}

// Without these, one Date or File would cost the whole schema its shape.
const LENIENT: Readonly<Record<string, unknown>> = {
  zod: { unrepresentable: 'any' },
  valibot: { errorMode: 'ignore' },
  arktype: { fallback: ({ base }: { base: unknown }) => base },
}

/** What a schema takes, by Standard JSON Schema. `{}`, which says nothing, if it offers no shape. */
export function inputShape(schema: Schema | undefined): Shape {
  if (schema === undefined) return {}
  const standard: Schema['~standard'] & OffersShape = schema['~standard']
  try {
    return (
      standard.jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: LENIENT[standard.vendor] }) ?? {}
    )
  } catch {
    // The standard has a converter throw for a schema that it cannot express.
    return {}
  }
}

function resolve(reference: string, root: Shape): Shape | undefined {
  let target: unknown = root
  for (const step of reference.split('/').slice(1)) {
    target = (target as Record<string, unknown> | undefined)?.[
      step.replaceAll('~1', '/').replaceAll('~0', '~')
    ]
  }
  return target as Shape | undefined
}

function intersect(left: Shape, right: Shape): Shape {
  if (left.properties === undefined || right.properties === undefined) return { ...left, ...right }
  const properties = { ...left.properties, ...right.properties }
  for (const [name, shape] of Object.entries(left.properties)) {
    properties[name] = { allOf: [shape, properties[name] as Shape] }
  }
  return { ...left, ...right, properties, required: [...(left.required ?? []), ...(right.required ?? [])] }
}

/** The plain shapes that a value may have: each has one type at most, and no reference or union. */
export function alternatives(shape: Shape | boolean | undefined, root: Shape, within: Shape[] = []): Shape[] {
  if (typeof shape !== 'object') return [{}]
  if (within.includes(shape)) return []
  const { $ref, anyOf, oneOf, allOf = [], ...own } = shape
  const expand = (inner: Shape | undefined): Shape[] => alternatives(inner, root, [...within, shape])
  const demands = [
    ...($ref === undefined ? [] : [expand(resolve($ref, root))]),
    ...[anyOf, oneOf].flatMap((union) => (union === undefined ? [] : [union.flatMap(expand)])),
    ...allOf.map(expand),
  ]
  return demands.reduce<Shape[]>(
    (found, next) => found.flatMap((left) => next.map((right) => intersect(left, right))),
    typeof own.type === 'object' ? own.type.map((type) => ({ ...own, type })) : [own],
  )
}

/** The only values that a shape allows, if it lists them. */
export function literalsOf(shape: Shape): readonly unknown[] | undefined {
  if (shape.type === 'null') return [null]
  return 'const' in shape ? [shape.const] : shape.enum
}

/** Whether a shape leaves the type open, as for `any`, a Date or a schema that offers no shape. */
export function isOpen(shape: Shape): boolean {
  return shape.type === undefined && literalsOf(shape) === undefined
}
