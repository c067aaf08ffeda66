import { BINARY, type Direction, type JsonSchema } from './json-schema.js'

/** What one conversion met that JSON Schema has no word for. */
export interface Findings {
  /** The kinds of value that were written as unknown. */
  readonly unknown: Set<string>
  /** A `Date` was written as the string that JSON makes of it. */
  date: boolean
}

type LibraryOptions = (direction: Direction, findings: Findings) => Record<string, unknown>

interface ZodContext {
  readonly zodSchema: {
    readonly _zod: {
      readonly def: { readonly type: string; readonly coerce?: boolean; readonly catchall?: unknown }
      readonly bag: { readonly Class?: { readonly name: string } }
    }
  }
  readonly jsonSchema: JsonSchema
}

interface ValibotContext {
  readonly valibotSchema: { readonly type: string; readonly class?: { readonly name: string } }
  readonly valibotAction: { readonly kind: string; readonly type: string }
  readonly errors: readonly string[] | undefined
}

interface ArkTypeContext {
  readonly code: string
  readonly base: JsonSchema
  readonly domain?: string
  readonly unit?: unknown
  readonly proto?: { readonly name: string }
}

const BYTES = /^(?:file|blob|buffer|uint8array|arraybuffer)$/i
const KEEPS_TYPE =
  /^(?:trim|to_(?:lower|upper|min|max)|normalize|brand|flavor|readonly|(?:filter|sort)_items)/

/** What to write for a kind of value that JSON lacks. A request can send a date only if the schema parses text. */
function standIn(kind: string, datesAreText: boolean, findings: Findings): JsonSchema {
  if (BYTES.test(kind)) return { ...BINARY }
  if (kind === 'undefined' || kind === 'void') return { not: {} }
  if (/^date$/i.test(kind) && datesAreText) {
    findings.date = true
    return { type: 'string', format: 'date-time' }
  }
  findings.unknown.add(kind)
  return {}
}

const zod: LibraryOptions = (direction, findings) => {
  const standIns = new Map<unknown, JsonSchema>()
  return {
    unrepresentable({ zodSchema }: ZodContext): 'any' {
      const { def, bag } = zodSchema._zod
      const datesAreText = direction === 'output' || def.coerce === true
      standIns.set(zodSchema, standIn(bag.Class?.name ?? def.type, datesAreText, findings))
      return 'any'
    },
    override({ zodSchema, jsonSchema }: ZodContext): void {
      Object.assign(jsonSchema, standIns.get(zodSchema))
      // Zod closes an output object because parsing strips the rest, but a response is never parsed.
      const { type, catchall } = zodSchema._zod.def
      if (type === 'object' && catchall === undefined) delete jsonSchema.additionalProperties
    },
  }
}

const valibot: LibraryOptions = (direction, findings) => ({
  errorMode: 'ignore',
  overrideSchema: ({ valibotSchema: { type, class: instanceOf }, errors }: ValibotContext) =>
    errors && standIn(instanceOf?.name ?? type, direction === 'output', findings),
  // The converter would go on giving the type from before the transformation.
  overrideAction: ({ valibotAction: { kind, type }, errors }: ValibotContext) =>
    errors && direction === 'output' && kind === 'transformation' && !KEEPS_TYPE.test(type)
      ? standIn(type, true, findings)
      : undefined,
})

const arktype: LibraryOptions = (direction, findings) => ({
  fallback({ code, base, domain, proto, unit }: ArkTypeContext): JsonSchema {
    // With a type, all that is lost is a further check, such as a predicate.
    if ('type' in base) return base
    const kind = code === 'unit' ? typeof unit : (proto?.name ?? domain ?? code)
    return { ...standIn(kind, direction === 'output', findings), ...base }
  },
})

/** By vendor, the options without which one `Date` or `File` would cost a whole schema its shape. */
export const LIBRARIES: ReadonlyMap<string, LibraryOptions> = new Map(
  Object.entries({ zod, valibot, arktype }),
)
