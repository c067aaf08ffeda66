import type { JsonOptions } from '../request.js'
import { parseJson } from './json.js'

/** However it is written, a shorter text is parsed in a few milliseconds. */
const WORTH_TRIMMING = 64 * 1024

/** The value of `req.json`, or a promise of it. The code that trims is loaded by the first body that needs it. */
export function parseBody(text: string, options: JsonOptions | undefined): unknown {
  const schema = options?.trimFor
  if (text.length < WORTH_TRIMMING || schema?.['~standard'].vendor !== 'zod') {
    return parseJson(text, options?.maxDepth)
  }
  return import('../trimming/parse.js').then(({ parseTrimmed }) =>
    parseTrimmed(text, schema, options?.maxDepth),
  )
}
