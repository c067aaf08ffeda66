import { isObject, type JsonSchema, mapChildren } from './json-schema.js'

/** A part of a schema that has a name, or that is referred to. */
export interface Definition {
  readonly name: string | undefined
  /** Each `$ref` in it that was local is now a `Definition`. */
  body: JsonSchema
}

const DEFINED = /^#\/(?:\$defs|definitions)\/[^/]+$/
// What Zod, Valibot and ArkType call a recursive schema that was given no name.
const MADE_UP = /^(?:__schema|intersection|union|alias)?\d+$/

function stepsOf(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'))
}

/** Libraries differ on whether they percent-encode a pointer, so both readings are tried. */
function follow(pointer: string, root: JsonSchema): { target: JsonSchema; name: string | undefined } {
  let target: unknown = root
  let name = ''
  for (const step of stepsOf(pointer)) {
    const parent = Object(target) as JsonSchema
    name = Object.hasOwn(parent, step) ? step : decodeURIComponent(step)
    target = Object.hasOwn(parent, name) ? parent[name] : undefined
  }
  if (!/^#(?:\/|$)/.test(pointer) || !isObject(target))
    throw new Error(`The reference ${pointer} leads nowhere.`)
  return { target, name: DEFINED.test(pointer) && !MADE_UP.test(name) ? name : undefined }
}

function ownName({ id, title, type }: JsonSchema): string | undefined {
  if (typeof id === 'string') return id
  return type === 'object' && typeof title === 'string' ? title : undefined
}

/** Without the keywords that only make sense in a file of the schema's own. */
function content({ $schema, $id, $defs, definitions, id, ...rest }: JsonSchema): JsonSchema {
  return rest
}

/** A copy of a schema in which each named or recursive part is `{ $ref: Definition }`. */
export function separateDefinitions(root: JsonSchema): JsonSchema {
  // By text, because Valibot writes a recursive schema twice: in place, and as a definition.
  const found = new Map<string, Definition>()
  const keyOf = (schema: JsonSchema, name: string | undefined): string =>
    JSON.stringify([name, content(schema)])

  function define(schema: JsonSchema, name: string | undefined): Definition {
    let definition = found.get(keyOf(schema, name))
    if (definition === undefined) {
      definition = { name, body: {} }
      found.set(keyOf(schema, name), definition)
      definition.body = rewrite(schema)
    }
    return definition
  }

  function rewrite(schema: JsonSchema): JsonSchema {
    const copy = mapChildren(content(schema), place)
    if (typeof copy.$ref !== 'string' || !copy.$ref.startsWith('#')) return copy
    const { target, name } = follow(copy.$ref, root)
    return { ...copy, $ref: define(target, name ?? ownName(target)) }
  }

  function place(schema: JsonSchema): JsonSchema {
    const name = ownName(schema)
    return name === undefined ? rewrite(schema) : { $ref: define(schema, name) }
  }

  const placed = place(root)
  const itself = found.get(keyOf(root, undefined))
  return itself === undefined ? placed : { $ref: itself }
}

/** A text that two definitions share if they, and all that they refer to, are alike. */
export function fingerprint(start: Definition): string {
  const reached = new Map([[start, 0]])
  function numbered(schema: JsonSchema): JsonSchema {
    const copy = mapChildren(schema, numbered)
    if (!isObject(copy.$ref)) return copy
    const target = copy.$ref as unknown as Definition
    if (!reached.has(target)) reached.set(target, reached.size)
    return { ...copy, $ref: reached.get(target) }
  }
  // The loop also visits the keys that it adds.
  return JSON.stringify(Array.from(reached.keys(), ({ name, body }) => [name, numbered(body)]))
}
