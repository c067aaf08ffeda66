import type { Schema } from '@madako/core'
import { type Direction, isObject, type JsonSchema } from './json-schema.js'
import { type Findings, LIBRARIES } from './libraries.js'

/** A schema as its library writes it, with references of its own. */
export interface Conversion {
  readonly root: JsonSchema
  readonly hasDate: boolean
  /** Why all or part of it is unknown, and the fix. */
  readonly shortfall?: string | undefined
}

interface OffersJsonSchema {
  readonly jsonSchema?: Record<Direction, (options: { target: string; libraryOptions: unknown }) => unknown>
}

/** The conversion of a schema that says nothing. */
export function unknownBecause(reason: string): Conversion {
  return { root: {}, hasDate: false, shortfall: `a schema is documented as unknown. ${reason}` }
}

/** Asks a schema for its JSON Schema. Throws what the library throws. */
export function convert(schema: Schema, direction: Direction): Conversion {
  const standard: Schema['~standard'] & OffersJsonSchema = schema['~standard']
  if (standard.jsonSchema === undefined) {
    return unknownBecause(
      standard.vendor === 'valibot'
        ? 'Wrap it in toStandardJsonSchema(), from @valibot/to-json-schema.'
        : `This ${standard.vendor} schema does not offer Standard JSON Schema. Use a version or an adapter that does.`,
    )
  }
  const findings: Findings = { unknown: new Set(), date: false }
  const libraryOptions = LIBRARIES.get(standard.vendor)?.(direction, findings)
  // The copy is plain JSON: a BigInt or a cycle among the examples fails here, and not in the whole document.
  const root: unknown = JSON.parse(
    JSON.stringify(standard.jsonSchema[direction]({ target: 'draft-2020-12', libraryOptions })),
  )
  const kinds = [...findings.unknown].join(', ')
  return {
    root: isObject(root) ? root : {},
    hasDate: findings.date,
    shortfall:
      kinds === ''
        ? undefined
        : `part of a schema is documented as unknown, as JSON Schema cannot express: ${kinds}. Describe the value as it is sent.`,
  }
}
