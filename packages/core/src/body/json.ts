import { Rejection } from '../errors.js'
import { noteParts } from '../parts.js'
import { refuseForbiddenKeys } from './forbidden-keys.js'
import { CLOSE_LIST, CLOSE_OBJECT, COMMA, endOfString, OPEN_LIST, OPEN_OBJECT, QUOTE } from './json-text.js'

/** How deep JSON may nest, unless `maxDepth` says otherwise. */
export const DEFAULT_MAX_DEPTH = 128

/** The refusal of JSON that nests too deep. */
export function tooDeep(maxDepth: number): Rejection {
  return new Rejection(400, `The JSON is nested more than ${maxDepth} levels deep.`, {
    code: 'json_too_deep',
  })
}

/** The refusal of text that is not JSON. */
export function notJson(text: string, problem: string): Rejection {
  return new Rejection(400, syntaxProblem(text, problem), { code: 'invalid_json' })
}

function syntaxProblem(text: string, problem: string): string {
  if (text.trim() === '') return 'The body is empty. Send a JSON value.'
  if (text.slice(0, 4).includes('\0')) {
    return 'The body looks like UTF-16 or UTF-32 without a byte-order mark. Send UTF-8.'
  }
  return `The body is not valid JSON: ${problem}`
}

/** Counts the commas between values. Too deep a text is refused here, without being built. */
function survey(text: string, maxDepth: number): number {
  let depth = 0
  let commas = 0
  for (let i = 0; i < text.length; i++) {
    const char = text.charCodeAt(i)
    if (char === QUOTE) i = endOfString(text, i)
    else if (char === COMMA) commas++
    else if (char === CLOSE_LIST || char === CLOSE_OBJECT) depth--
    else if ((char === OPEN_LIST || char === OPEN_OBJECT) && ++depth > maxDepth) throw tooDeep(maxDepth)
  }
  return commas
}

/** Parses JSON from a client, or throws a `Rejection` that names what is wrong with it. */
export function parseJson(text: string, maxDepth: number = DEFAULT_MAX_DEPTH): unknown {
  const commas = text.length > maxDepth * 2 ? survey(text, maxDepth) : 0
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    throw notJson(text, (error as Error).message)
  }
  refuseForbiddenKeys(text)
  noteParts(value, commas)
  return value
}
