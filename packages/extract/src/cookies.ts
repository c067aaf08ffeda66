import { type Extractor, type HttpRequest, Rejection, type Schema, withDescription } from '@madako/core'
import { takesAbsence } from './absence.js'
import { checkName, checkSchema } from './arguments.js'
import { addField, emptyFields, type TextFields } from './text/fields.js'
import { fieldsReader, valueReader } from './text/readers.js'
import { escapeRawBytes, percentDecode } from './text/url-encoded.js'

const INVALID = { status: 400, code: 'invalid_cookie' }
const MISSING = { status: 400, code: 'missing_cookie', absent: true }
const FORBIDDEN = { status: 400, code: 'forbidden_key' }
const ENCODED = /[%\x80-\xff]/

function split(text: string): string[] {
  return text.split(',')
}

/** Spaces and tabs only: `trim()` would also take the byte 0xA0, which ends "à" in UTF-8. */
function trimmed(text: string): string {
  let start = 0
  let end = text.length
  while (text[start] === ' ' || text[start] === '\t') start++
  while (end > start && (text[end - 1] === ' ' || text[end - 1] === '\t')) end--
  return text.slice(start, end)
}

/** Percent-encoding is only a custom in cookies, so a value that does not follow it is given as it was sent. */
function decode(value: string): string {
  return ENCODED.test(value) ? (percentDecode(escapeRawBytes(value)) ?? value) : value
}

function parseCookies(req: HttpRequest, only?: string): TextFields {
  const fields: TextFields = emptyFields()
  for (const pair of req.headers.get('cookie')?.split(';') ?? []) {
    const equals = pair.indexOf('=')
    if (equals === -1) continue
    const name = trimmed(pair.slice(0, equals))
    if (only !== undefined && name !== only) continue
    const value = decode(trimmed(pair.slice(equals + 1)))
    // A browser sends a cookie once for each domain and path that it was set for.
    if (fields[name] !== value) addField(fields, name, value)
  }
  return fields
}

/** One cookie, percent-decoded and converted to what the schema asks for. */
export function cookie(name: string): Extractor<string>
export function cookie<T>(name: string, schema: Schema<T>): Extractor<T>
export function cookie(name: string, schema?: Schema): Extractor<unknown> {
  checkName('cookie', name, /^[!-:<>-~]+$/)
  checkSchema('cookie', schema)
  const optional = takesAbsence(schema)
  const read = valueReader(schema, {
    name,
    split,
    failure: { ...INVALID, subject: `The cookie "${name}"` },
    missing: () => new Rejection(400, `The cookie "${name}" is required.`, MISSING),
  })
  return withDescription((req: HttpRequest) => read(parseCookies(req, name)[name]), {
    parameters: [{ in: 'cookie', name, schema, optional }],
    rejections: optional ? [INVALID] : [MISSING, INVALID],
  })
}

/** All cookies, percent-decoded and converted to what the schema asks for. */
export function cookies(): Extractor<TextFields>
export function cookies<T>(schema: Schema<T>): Extractor<T>
export function cookies(schema?: Schema): Extractor<unknown> {
  checkSchema('cookies', schema)
  const read = fieldsReader('cookies', schema, { ...INVALID, subject: 'A cookie' }, { split })
  return withDescription((req: HttpRequest) => read(parseCookies(req)), {
    parameters: schema && [{ in: 'cookie', schema }],
    rejections: schema ? [INVALID, FORBIDDEN] : [FORBIDDEN],
  })
}
