// Building the values is most of what a large body costs, and 2 MiB of `{},` or of ever new keys costs several
// times what real data does. So what the schema would not look at is not built.
import { refuseForbiddenKeys } from '../body/forbidden-keys.js'
import { DEFAULT_MAX_DEPTH, parseJson } from '../body/json.js'
import { noteParts } from '../parts.js'
import type { Schema } from '../schema.js'
import { perSchema } from '../validators/run.js'
import type { Node } from '../validators/zod4-tree.js'
import { removeMarks } from './cut-marks.js'
import { ANYTHING, type Outline, outlineOf } from './outline.js'
import { Trimmer } from './trimmer.js'
import { type Zod3Node, zod3Form } from './zod3-form.js'
import { zod4Form } from './zod4-form.js'

/** The trimmer recurses, so it leaves an app that allows deeper JSON alone. */
const MAX_DEPTH = 500
/** A text that would lose fewer values is parsed whole. */
const WORTH_DROPPING = 10_000

const outlineFor = perSchema((schema: Schema): Outline => {
  try {
    return '_zod' in schema
      ? outlineOf(schema as Node, zod4Form)
      : outlineOf(schema as Schema & Zod3Node, zod3Form)
  } catch {
    // It is not built as we expect, or a getter in it throws. That is for its check to report.
    return ANYTHING
  }
})

/** As `parseJson`, but the value may lack parts that cannot change the verdict or the output of a Zod schema. */
export function parseTrimmed(text: string, schema: Schema, maxDepth: number = DEFAULT_MAX_DEPTH): unknown {
  const outline = outlineFor(schema)
  if (outline === ANYTHING || maxDepth > MAX_DEPTH) return parseJson(text, maxDepth)
  const trimmer = new Trimmer(text, maxDepth)
  trimmer.read(outline)
  refuseForbiddenKeys(text)
  const trims = trimmer.dropped >= WORTH_DROPPING
  const value: unknown = JSON.parse(trims ? trimmer.edits.applyTo(text) : text)
  if (trims && trimmer.hasCut) removeMarks(value)
  // The count of the whole text, so that however little is left, its check looks for what was cut short.
  noteParts(value, trimmer.parts)
  return value
}
