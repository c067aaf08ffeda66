import { type Form, Kind, tupleForm } from './form.js'

type Length = { readonly value: number } | null

/** A schema of Zod 3. Which members its definition has depends on `typeName`. */
export interface Zod3Node {
  readonly _def: {
    readonly typeName: string
    readonly coerce?: boolean
    readonly value: unknown
    readonly effect: { readonly type: string }
    readonly shape: () => Record<string, Zod3Node>
    readonly unknownKeys: string
    readonly rest: Zod3Node | null
  } & Readonly<
    Record<'innerType' | 'type' | 'in' | 'schema' | 'left' | 'right' | 'catchall' | 'valueType', Zod3Node> &
      Record<'options' | 'items', Zod3Node[]> &
      Record<'minLength' | 'maxLength' | 'exactLength', Length>
  >
}

const KINDS: Readonly<Record<string, number>> = {
  ZodString: Kind.string,
  ZodEnum: Kind.string,
  ZodNumber: Kind.number,
  ZodBoolean: Kind.boolean,
  ZodNull: Kind.null,
  ZodNativeEnum: Kind.scalar,
  ZodUndefined: Kind.absent,
  ZodVoid: Kind.absent,
  ZodNever: Kind.none,
  ZodBigInt: Kind.none,
  ZodDate: Kind.none,
}

/** What each wrapper takes, besides what the schema within it does, and the member that holds that schema. */
const WRAPPERS: Readonly<Record<string, readonly [number, 'innerType' | 'type' | 'in']>> = {
  ZodOptional: [Kind.absent, 'innerType'],
  ZodDefault: [Kind.absent, 'innerType'],
  ZodNullable: [Kind.null, 'innerType'],
  ZodReadonly: [Kind.none, 'innerType'],
  ZodBranded: [Kind.none, 'type'],
  ZodPipeline: [Kind.none, 'in'],
}

const KEEPS_ANYTHING = { _def: { typeName: 'ZodUnknown' } } as Zod3Node

function objectForm({ shape, catchall, unknownKeys }: Zod3Node['_def']): Form<Zod3Node> {
  const fields = new Map(Object.entries(shape()))
  if (catchall._def.typeName !== 'ZodNever') return { fields, others: catchall, isRecord: false }
  const others = unknownKeys === 'strip' ? 'ignored' : unknownKeys === 'strict' ? 'refused' : KEEPS_ANYTHING
  return { fields, others, isRecord: false }
}

/** What a schema of Zod 3 does with JSON. A lazy one has no form, since Zod 3 makes it anew for each value. */
export function zod3Form({ _def: def }: Zod3Node): Form<Zod3Node> {
  const [kinds, wrapper] = [KINDS[def.typeName], WRAPPERS[def.typeName]]
  if (def.coerce) return undefined
  if (kinds !== undefined) return { kinds }
  if (wrapper !== undefined) return { kinds: wrapper[0], or: [def[wrapper[1]]] }
  switch (def.typeName) {
    case 'ZodLiteral':
      return { kinds: def.value === undefined ? Kind.absent : Kind.scalar }
    case 'ZodUnion':
    case 'ZodDiscriminatedUnion':
      return { kinds: Kind.none, or: def.options }
    case 'ZodIntersection':
      return { kinds: Kind.none, or: [def.left, def.right] }
    case 'ZodEffects':
      return def.effect.type === 'preprocess' ? undefined : { kinds: Kind.none, or: [def.schema] }
    case 'ZodArray': {
      const fewest = Math.max(def.exactLength?.value ?? 0, def.minLength?.value ?? 0)
      return { items: [def.type], fewest, most: (def.exactLength ?? def.maxLength)?.value ?? Infinity }
    }
    case 'ZodTuple':
      return tupleForm(def.items, def.rest)
    case 'ZodObject':
      return objectForm(def)
    case 'ZodRecord':
      return { fields: new Map(), others: def.valueType, isRecord: true }
    default:
      return undefined
  }
}
