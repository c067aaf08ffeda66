import { isDeepStrictEqual } from 'node:util'
import { issuePath, type Schema, type SchemaResult, stringifyJson, validator } from '@madako/core'

/** Turns a session's data into JSON and back, through its schema. */
export interface Codec<Data> {
  /** Throws unless `decode` will give back the same data. */
  encode(input: unknown): Promise<{ readonly json: string; readonly data: Data }>
  /** Gives `undefined` for data that the schema does not take. */
  decode(json: string): Promise<Data | undefined>
}

/** Leaves out the differences that JSON makes and that no reader minds: `undefined` members, and null prototypes. */
function comparable(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(comparable)
  if (typeof value !== 'object' || value === null) return value
  if (![Object.prototype, null].includes(Object.getPrototypeOf(value))) return value
  const members = Object.entries(value).filter(([, member]) => member !== undefined)
  return Object.fromEntries(members.map(([name, member]) => [name, comparable(member)]))
}

/** Whether two values hold the same data. */
export function isSameData(one: unknown, other: unknown): boolean {
  return isDeepStrictEqual(comparable(one), comparable(other))
}

/** A value as JSON, unless it has none. */
export function jsonOf(value: unknown): string | undefined {
  try {
    return stringifyJson(value)
  } catch {
    return undefined
  }
}

function firstIssue([issue]: NonNullable<SchemaResult['issues']>): string {
  const path = issue && issuePath(issue)
  return `${path ? `${path}: ` : ''}${issue?.message}`
}

/** Makes the codec of a schema. */
export function codecOf<Data>(schema: Schema<Data>): Codec<Data> {
  const validate = validator(schema)

  async function decode(json: string): Promise<Data | undefined> {
    try {
      const result = await validate(JSON.parse(json))
      return result.issues === undefined ? result.value : undefined
    } catch {
      // A transform that was not written for an earlier release's data.
      return undefined
    }
  }

  async function encode(input: unknown): ReturnType<Codec<Data>['encode']> {
    const inputJson = jsonOf(input)
    const result = await validate(input)
    if (result.issues !== undefined) {
      throw new TypeError(`The session's data fails its schema. ${firstIssue(result.issues)}`)
    }
    // The output has its defaults fixed and unknown members stripped. A transform may need the input again.
    for (const json of [jsonOf(result.value), inputJson]) {
      if (json === undefined) continue
      const data = await decode(json)
      if (data !== undefined && isSameData(data, result.value)) return { json, data }
    }
    throw new TypeError(
      "The session's data would not come back the same from JSON. Keep plain data, or have the schema revive it, as z.coerce.date() does.",
    )
  }

  return { encode, decode }
}
