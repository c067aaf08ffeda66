import type { Def, Node } from '../validators/zod4-tree.js'
import { type Form, Kind, type ListForm, tupleForm } from './form.js'

const KINDS: Readonly<Record<string, number>> = {
  string: Kind.string,
  template_literal: Kind.string,
  number: Kind.number,
  boolean: Kind.boolean,
  null: Kind.null,
  undefined: Kind.absent,
  void: Kind.absent,
  never: Kind.none,
  bigint: Kind.none,
  date: Kind.none,
}

/** What each wrapper takes, besides what the schema within it does. */
const WRAPPERS: Readonly<Record<string, number>> = {
  optional: Kind.absent,
  default: Kind.absent,
  prefault: Kind.absent,
  nullable: Kind.null,
  nonoptional: Kind.none,
  readonly: Kind.none,
}

function listForm({ element, checks = [] }: Def): ListForm<Node> {
  let [fewest, most, isAsSent] = [0, Infinity, true]
  for (const { _zod } of checks) {
    const { check = '', length, minimum = length, maximum = length } = _zod.def
    // Any other check could change the list before the next sees it.
    if (!check.includes('length')) isAsSent = false
    else if (typeof minimum === 'number') fewest = Math.max(fewest, minimum)
    if (isAsSent && typeof maximum === 'number') most = Math.min(most, maximum)
  }
  return { items: [element as Node], fewest, most }
}

/** What a schema of Zod 4 or Zod Mini does with JSON. */
export function zod4Form({ _zod }: Node): Form<Node> {
  const { def } = _zod
  const { type = '' } = def
  if (def.coerce) return undefined
  if (KINDS[type] !== undefined) return { kinds: KINDS[type] }
  if (WRAPPERS[type] !== undefined) return { kinds: WRAPPERS[type], or: [def.innerType as Node] }
  switch (type) {
    case 'enum':
    case 'literal':
      return { kinds: Kind.scalar | (_zod.values?.has(undefined) ? Kind.absent : Kind.none) }
    case 'union':
      return { kinds: Kind.none, or: def.options as Node[] }
    // What neither side takes is refused, as in a union.
    case 'intersection':
      return { kinds: Kind.none, or: [def.left as Node, def.right as Node] }
    case 'pipe':
      return { kinds: Kind.none, or: [def.in as Node] }
    case 'lazy':
      // Zod would remember a failure, as of naming a schema that is not defined yet, so we try it first.
      ;(def.getter as () => Node)()
      return { kinds: Kind.none, or: [_zod.innerType as Node] }
    case 'array':
      return listForm(def)
    case 'tuple':
      return tupleForm(def.items as Node[], def.rest as Node | null)
    case 'object': {
      const catchall = def.catchall as Node | undefined
      const others = catchall?._zod.def.type === 'never' ? 'refused' : (catchall ?? 'ignored')
      return { fields: new Map(Object.entries(def.shape ?? {})), others, isRecord: false }
    }
    case 'record': {
      if (def.mode === 'loose') return undefined
      const isRecord = (def.keyType as Node)._zod.values === undefined
      return { fields: new Map(), others: def.valueType as Node, isRecord }
    }
    default:
      return undefined
  }
}
