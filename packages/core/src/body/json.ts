import { Rejection } from '../errors.js'
import { noteParts } from '../parts.js'

const DEFAULT_MAX_DEPTH = 128
const QUOTE = 0x22
const COMMA = 0x2c
const BACKSLASH = 0x5c

// Only text that spells one of these, or hides a letter in an escape, can hold a dangerous key.
const MAY_HOLD_FORBIDDEN_KEY = /"(?:__proto__|prototype)"|\\u00[5-7]/

/** Counts the commas between values. Too deep a text is refused here, without being built. */
function survey(text: string, maxDepth: number): number {
  let depth = 0
  let commas = 0
  for (let i = 0; i < text.length; i++) {
    const char = text.charCodeAt(i)
    if (char === QUOTE) {
      for (i++; i < text.length && text.charCodeAt(i) !== QUOTE; i++)
        if (text.charCodeAt(i) === BACKSLASH) i++
    } else if (char === COMMA) {
      commas++
    } else if (char === 0x5d || char === 0x7d) {
      depth--
    } else if ((char === 0x5b || char === 0x7b) && ++depth > maxDepth) {
      throw new Rejection(400, `The JSON is nested more than ${maxDepth} levels deep.`, {
        code: 'json_too_deep',
      })
    }
  }
  return commas
}

/** Finds a key that is harmless here, but would change a prototype if the value were merged into another. */
function findForbiddenKey(root: unknown): string | undefined {
  const pending = [root]
  while (pending.length > 0) {
    const value = pending.pop()
    if (typeof value !== 'object' || value === null) continue
    if (Object.hasOwn(value, '__proto__')) return '__proto__'
    if (Object.hasOwn(value, 'constructor') && Object.hasOwn(value.constructor ?? {}, 'prototype')) {
      return 'constructor.prototype'
    }
    for (const child of Object.values(value)) pending.push(child)
  }
  return undefined
}

function syntaxProblem(text: string, error: unknown): string {
  if (text.trim() === '') return 'The body is empty. Send a JSON value.'
  if (text.slice(0, 4).includes('\0')) {
    return 'The body looks like UTF-16 or UTF-32 without a byte-order mark. Send UTF-8.'
  }
  return `The body is not valid JSON: ${(error as Error).message}`
}

/** Parses JSON from a client, or throws a `Rejection` that names what is wrong with it. */
export function parseJson(text: string, maxDepth: number = DEFAULT_MAX_DEPTH): unknown {
  const commas = text.length > maxDepth * 2 ? survey(text, maxDepth) : 0
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch (error) {
    throw new Rejection(400, syntaxProblem(text, error), { code: 'invalid_json' })
  }
  const forbidden = MAY_HOLD_FORBIDDEN_KEY.test(text) ? findForbiddenKey(value) : undefined
  if (forbidden !== undefined) {
    throw new Rejection(400, `The key "${forbidden}" is not allowed.`, { code: 'forbidden_key' })
  }
  noteParts(value, commas)
  return value
}
