import { Buffer } from 'node:buffer'
import { decodeText, Rejection } from '@madako/core'
import { quoted } from '../validation.js'
import { addFormField, emptyFields, type TextFields } from './fields.js'

/** The most fields in a query or a form, unless an extractor sets another limit. */
export const DEFAULT_MAX_FIELDS = 1000

const NEEDS_DECODING = /[%+]/
const BAD_ESCAPE = /%(?![0-9a-f]{2})/i

/** The refusal of a query or a form with too many fields. */
export function tooManyFields(status: 400 | 413, limit: number): Rejection {
  return new Rejection(status, `There are more than ${limit} fields. Send fewer.`, {
    code: 'too_many_fields',
  })
}

/** Escapes the bytes beyond ASCII in a target or a header, which Node gives as Latin-1 characters. */
export function escapeRawBytes(text: string): string {
  return text.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)
}

/** Undoes percent-encoding in a charset, or gives `undefined` if the text is not that. */
export function percentDecode(text: string, charset: string = 'utf-8'): string | undefined {
  try {
    // Escapes stand for UTF-8 even in a UTF-16 document.
    if (charset.startsWith('utf')) return decodeURIComponent(text)
    if (BAD_ESCAPE.test(text)) return undefined
    // Whole runs, because a charset such as Shift_JIS leaves some second bytes unescaped.
    return text.replace(/[ -~]+/g, (run) => {
      const bytes = run.replace(/%(..)/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
      return decodeText(Buffer.from(bytes, 'latin1'), charset)
    })
  } catch {
    return undefined
  }
}

function decode(text: string, field: string, charset: string = 'utf-8'): string {
  const decoded = text.includes('%')
    ? percentDecode(text.replaceAll('+', ' '), charset)
    : text.replaceAll('+', ' ')
  if (decoded !== undefined) return decoded
  const problem = BAD_ESCAPE.test(text)
    ? 'has a "%" that starts no escape. Send a percent sign as %25.'
    : `is not valid ${charset.toUpperCase()} once unescaped. Send percent-encoded UTF-8.`
  throw new Rejection(400, `The field ${quoted(field)} ${problem}`, { code: 'invalid_escape' })
}

/** Parses a query or a form. Unlike `URLSearchParams`, it refuses what it cannot decode. */
export function parseUrlEncoded(
  text: string,
  maxFields: number,
  overLimit: 400 | 413,
  charset?: string,
): TextFields {
  const fields: TextFields = emptyFields()
  const encoded = NEEDS_DECODING.test(text)
  let count = 0
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf('&', start)
    if (end === -1) end = text.length
    if (end === start) continue
    if (++count > maxFields) throw tooManyFields(overLimit, maxFields)
    const pair = text.slice(start, end)
    const equals = pair.indexOf('=')
    const name = equals === -1 ? pair : pair.slice(0, equals)
    const value = equals === -1 ? '' : pair.slice(equals + 1)
    if (encoded) addFormField(fields, decode(name, name, charset), decode(value, name, charset))
    else addFormField(fields, name, value)
  }
  return fields
}
