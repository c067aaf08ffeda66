import {
  type Extractor,
  type HttpRequest,
  type JsonOptions,
  parseMediaType,
  Rejection,
  type Schema,
  withDescription,
} from '@madako/core'
import { takesAbsence, validateAbsent } from './absence.js'
import { checkLimits, checkSchema } from './arguments.js'
import {
  INVALID_BODY,
  MISSING_BODY,
  missingBody,
  READ_REJECTIONS,
  refuseUnlessEmpty,
  TEXT_REJECTIONS,
  WRONG_TYPE,
} from './body-refusals.js'
import { validate } from './validation.js'

const MEDIA_TYPES = ['application/json']
const JSON_TYPE = /^application\/(?:[\w!#$&^.+-]+\+)?json$/
const FAILURE = { ...INVALID_BODY, subject: 'The body' }
const UNREADABLE = [
  WRONG_TYPE,
  { status: 400, code: 'invalid_json' },
  { status: 400, code: 'json_too_deep' },
  { status: 400, code: 'forbidden_key' },
  ...TEXT_REJECTIONS,
  ...READ_REJECTIONS,
]

/** A body of type `application/json` or `application/…+json`, parsed and validated. Its values are never converted. */
export function jsonBody(schema?: undefined, options?: JsonOptions): Extractor<unknown>
export function jsonBody<T>(schema: Schema<T>, options?: JsonOptions): Extractor<T>
export function jsonBody(schema?: Schema, options: JsonOptions = {}): Extractor<unknown> {
  checkSchema('jsonBody', schema)
  checkLimits('jsonBody', options, ['limit', 'maxDepth'])
  const limits = { ...options }
  const optional = takesAbsence(schema)
  const check = schema && ((value: unknown) => validate(schema, value, FAILURE))
  const whenEmpty = (): unknown => validateAbsent(schema, () => missingBody(MEDIA_TYPES))

  function extract(req: HttpRequest): Promise<unknown> {
    const header = req.headers.get('content-type')
    if (header !== 'application/json') {
      const { type } = parseMediaType(header)
      if (!JSON_TYPE.test(type)) return refuseUnlessEmpty(req, type, MEDIA_TYPES, limits.limit, whenEmpty)
    }
    return req.json(limits).then(check, async (error: unknown) => {
      const unparsed = error instanceof Rejection && error.code === 'invalid_json'
      if (unparsed && (await req.bytes(limits)).length === 0) return whenEmpty()
      throw error
    })
  }

  return withDescription(extract, {
    bodies: [{ read: 'buffered', mediaTypes: MEDIA_TYPES, schema, optional }],
    rejections: [...(optional ? [] : [MISSING_BODY]), ...(schema ? [INVALID_BODY] : []), ...UNREADABLE],
  })
}
