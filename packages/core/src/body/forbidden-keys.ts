// These keys are harmless to us, but would change a prototype if the value were merged into another.
import { Rejection } from '../errors.js'
import { CLOSE_LIST, CLOSE_OBJECT, COMMA, endOfString, OPEN_LIST, OPEN_OBJECT, QUOTE } from './json-text.js'

// Only text that spells one of them, or hides a letter in an escape, can hold one.
const MAY_HOLD_FORBIDDEN_KEY = /"(?:__proto__|prototype)"|\\u00[5-7]/

/** An object or a list that is being read. */
interface Level {
  /** The key of the member that is being read. A list has none. */
  key: string | undefined
  expectsKey: boolean
  hasPrototype: boolean
  /** What was found in each member. A key that comes again replaces its member, and so what was found there. */
  found: Map<string | undefined, string> | undefined
}

function levelOf(isObject: boolean): Level {
  return { key: undefined, expectsKey: isObject, hasPrototype: false, found: undefined }
}

function note(level: Level, forbidden: string): void {
  level.found ??= new Map()
  level.found.set(level.key, forbidden)
}

function enter(level: Level, quoted: string): void {
  level.key = quoted.includes('\\') ? (JSON.parse(quoted) as string) : quoted.slice(1, -1)
  level.expectsKey = false
  level.found?.delete(level.key)
  if (level.key === '__proto__') note(level, '__proto__')
  else if (level.key === 'prototype') level.hasPrototype = true
}

function findForbiddenKey(json: string): string | undefined {
  const outer: Level[] = []
  let level = levelOf(false)
  for (let i = 0; i < json.length; i++) {
    const char = json.charCodeAt(i)
    if (char === QUOTE) {
      const start = i
      i = endOfString(json, start)
      if (level.expectsKey) enter(level, json.slice(start, i + 1))
    } else if (char === COMMA) {
      level.expectsKey = level.key !== undefined
    } else if (char === OPEN_LIST || char === OPEN_OBJECT) {
      outer.push(level)
      level = levelOf(char === OPEN_OBJECT)
    } else if (char === CLOSE_LIST || char === CLOSE_OBJECT) {
      const { found, hasPrototype } = level
      level = outer.pop() as Level
      if (found?.size) note(level, found.values().next().value as string)
      else if (hasPrototype && level.key === 'constructor') note(level, 'constructor.prototype')
    }
  }
  return level.found?.get(undefined)
}

/** Throws a `Rejection` if well-formed JSON has `__proto__`, or `prototype` within `constructor`. */
export function refuseForbiddenKeys(json: string): void {
  const forbidden = MAY_HOLD_FORBIDDEN_KEY.test(json) ? findForbiddenKey(json) : undefined
  if (forbidden !== undefined) {
    throw new Rejection(400, `The key "${forbidden}" is not allowed.`, { code: 'forbidden_key' })
  }
}
