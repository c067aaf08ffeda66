import { hasMoreParts } from '../parts.js'
import { andThen, type MaybePromise } from '../promise.js'
import type { Schema, SchemaResult } from '../schema.js'
import { type Check, ISSUE_BUDGET } from './run.js'

interface Node extends Schema {
  type?: string
  async?: boolean
  entries?: Record<string, Node>
  '~run'?(dataset: { value: unknown }, config: { abortEarly: boolean }): MaybePromise<SchemaResult>
}

/**
 * The schema that `toStandardJsonSchema` has wrapped. Only its converter still knows it: that converts
 * the definitions first, and then looks the schema up among them.
 */
function unwrapped(wrapper: Schema): Node | undefined {
  const standard: Schema['~standard'] & { jsonSchema?: { input(options: object): unknown } } =
    wrapper['~standard']
  let found: Node | undefined
  function overrideSchema({ referenceMap }: { referenceMap: { get(schema: Node): void } }): void {
    referenceMap.get = (schema) => {
      found = schema
      throw new Error('Found.')
    }
  }
  try {
    const libraryOptions = { definitions: { first: { kind: 'schema', type: 'any' } }, overrideSchema }
    standard.jsonSchema?.input({ target: 'draft-07', libraryOptions })
  } catch {
    // Ours, which spares the conversion; or the converter is not as we expect.
  }
  return found?.['~standard']?.validate === standard.validate ? found : undefined
}

const CHILDREN = ['pipe', 'wrapped', 'item', 'items', 'rest', 'key', 'value', 'options']
const DROPS_PROMISES = /^(intersect|record|map)$/
const visited = new WeakSet<Node>()
const observed = new WeakSet<Node>()

/** Marks a schema's promises as handled. Whoever awaits one still sees it reject. */
function observe(node: Node): void {
  const run = node['~run']
  if (observed.has(node)) return
  observed.add(node)
  Reflect.set(node, '~run', function (this: Node, ...args: Parameters<NonNullable<typeof run>>) {
    const result = run?.apply(this, args)
    if (result instanceof Promise) result.catch(() => {})
    return result
  })
}

/** Some schemas drop the promise of one part when the next throws. Pipes keep us from making a copy. */
function observeDropped(node: Node): void {
  if (visited.has(node)) return
  visited.add(node)
  const members = CHILDREN.flatMap((name) => Reflect.get(node, name) as Node | undefined)
  for (const child of [...members, ...Object.values(node.entries ?? {})]) {
    if (!child?.async) continue
    if (DROPS_PROMISES.test(node.type ?? '')) observe(child)
    observeDropped(child)
  }
}

/** The check for a schema of Valibot, or `undefined` if it is not built as we expect. */
export function valibotCheck(given: Schema, isProbe: boolean): Check | undefined {
  const schema: Node | undefined = '~run' in given ? (given as Node) : unwrapped(given)
  const run = schema?.['~run']?.bind(schema)
  if (schema === undefined || run === undefined) return undefined
  if (schema.async) observeDropped(schema)
  return (value) => {
    if (isProbe && schema.async) throw new Error('The schema is asynchronous.')
    if (!hasMoreParts(value, ISSUE_BUDGET)) return schema['~standard'].validate(value)
    // Valibot finds all issues or only the first.
    return andThen(run({ value }, { abortEarly: true }), (result) => ({ ...result, partial: true }))
  }
}
