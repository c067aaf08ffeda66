import type { MaybePromise } from '../promise.js'
import type { Schema } from '../schema.js'

/** An issue before Zod has given it a message. */
export interface RawIssue {
  code?: string
  path?: PropertyKey[]
  keys?: string[]
  [detail: string]: unknown
}

/** A value on its way through a schema. */
export interface Payload {
  value: unknown
  issues: RawIssue[]
}

/** What a schema or a check was made from. Other members hold the schemas within it. */
export interface Def {
  type?: string
  check?: string
  checks?: Node[]
  shape?: Record<PropertyKey, Node>
  fn?: (value: unknown) => unknown
  transform?: (value: unknown, payload: Payload) => unknown
  [member: string]: unknown
}

/** One step of a parse. */
export type Step<Context = never> = (payload: Payload, context: Context) => MaybePromise<Payload>

/** A schema or a check of Zod 4 or Zod Mini, as far as we rely on it. */
export interface Node extends Schema {
  _zod: {
    def: Def
    constr: new (def: Def) => Node
    run: Step<object>
    parse: Step<object>
    check?: (payload: Payload) => unknown
    onattach?: unknown[]
    innerType?: Node
    values?: ReadonlySet<unknown>
  }
}

/** The members of a definition that hold a schema or a list of them, apart from `shape`. */
const CHILDREN =
  'element items rest catchall keyType valueType options left right innerType in out schema'.split(' ')

/** Makes no promise, and no more issues than it has parts. */
export const FIXED = 0
/** Makes no promise, but as many issues as the input has parts. */
const UNBOUNDED = 1
/** Calls the user's code, recurses or is unknown to us. */
export const MAY_WAIT = 2

const MAX_DEPTH = 32
const PLAIN_TYPE =
  /^(string|number|boolean|bigint|symbol|undefined|null|void|never|any|unknown|date|nan|enum|literal|file|template_literal|object|array|tuple|record|map|set|union|intersection|optional|nullable|default|prefault|nonoptional|catch|readonly|success|pipe)$/
const PLAIN_CHECK = /^(max_|min_)|_(than|format|equals)$|^(multiple_of|mime_type|overwrite|describe|meta)$/
const kinds = new WeakMap<Node, number>()

function ownKind(def: Def): number {
  const callsUser = [def, ...(def.checks ?? []).map(({ _zod }) => _zod.def)].some(
    ({ fn, transform, check }) => fn || transform || (check !== undefined && !PLAIN_CHECK.test(check)),
  )
  if (callsUser || !PLAIN_TYPE.test(def.type ?? '')) return MAY_WAIT
  return def.element || def.rest || def.catchall || def.valueType ? UNBOUNDED : FIXED
}

function childrenOf(def: Def): Node[] {
  const { shape = {} } = def
  const members = CHILDREN.flatMap((name) => def[name] ?? [])
  return [...members, ...Reflect.ownKeys(shape).map((key) => shape[key])] as Node[]
}

/** The most that a schema and those within it can do: `FIXED`, `UNBOUNDED` or `MAY_WAIT`. */
export function kindOf(node: Node, depth: number = 0): number {
  const known = kinds.get(node)
  if (known !== undefined) return known
  // What a cycle finds. It also stays if a getter names a schema that is not defined yet.
  kinds.set(node, MAY_WAIT)
  try {
    let kind = depth < MAX_DEPTH ? ownKind(node._zod.def) : MAY_WAIT
    for (const child of kind === MAY_WAIT ? [] : childrenOf(node._zod.def)) {
      kind = Math.max(kind, kindOf(child, depth + 1))
      if (kind === MAY_WAIT) break
    }
    kinds.set(node, kind)
    return kind
  } catch {
    return MAY_WAIT
  }
}

/** A new schema like `node`, with `replace` applied to each schema directly within it. */
export function rebuild(node: Node, replace: (child: Node, member?: string) => Node, changes: Def): Node {
  const { def, constr } = node._zod
  const members: Def = { ...changes }
  for (const name of CHILDREN) {
    const child = def[name] as Node | Node[] | null | undefined
    if (child)
      members[name] = Array.isArray(child) ? child.map((item) => replace(item)) : replace(child, name)
  }
  if (def.type === 'lazy') {
    members.getter = () => replace(node._zod.innerType as Node)
    members._cachedInner = undefined
  }
  if (def.shape) {
    members.shape = { ...def.shape }
    for (const key of Reflect.ownKeys(def.shape)) members.shape[key] = replace(def.shape[key] as Node)
  }
  // By descriptors, since a default is a getter that must run for each value.
  const descriptors = {
    ...Object.getOwnPropertyDescriptors(def),
    ...Object.getOwnPropertyDescriptors(members),
  }
  return new constr(Object.defineProperties({}, descriptors))
}
