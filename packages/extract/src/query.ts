import { type Extractor, type HttpRequest, type Schema, withDescription } from '@madako/core'
import { checkLimits, checkSchema } from './arguments.js'
import { type TextFields, withoutBrackets } from './text/fields.js'
import { fieldsReader } from './text/readers.js'
import { DEFAULT_MAX_FIELDS, escapeRawBytes, parseUrlEncoded } from './text/url-encoded.js'

/** The limits of `query`. */
export interface QueryOptions {
  /** The most `name=value` pairs to accept. 1,000 by default. */
  maxFields?: number | undefined
}

const INVALID = { status: 400, code: 'invalid_query' }
const UNREADABLE = [
  { status: 400, code: 'invalid_escape' },
  { status: 400, code: 'forbidden_key' },
  { status: 400, code: 'too_many_fields' },
]
const RAW_BYTE = /[\x80-\xff]/

function queryOf({ url }: HttpRequest): string {
  const start = url.indexOf('?')
  return start === -1 ? '' : url.slice(start + 1)
}

/** The query's fields, converted to what the schema asks for. */
export function query(schema?: undefined, options?: QueryOptions): Extractor<TextFields>
export function query<T>(schema: Schema<T>, options?: QueryOptions): Extractor<T>
export function query(schema?: Schema, options: QueryOptions = {}): Extractor<unknown> {
  checkSchema('query', schema)
  checkLimits('query', options, ['maxFields'])
  const { maxFields = DEFAULT_MAX_FIELDS } = options
  const read = fieldsReader(
    'query',
    schema,
    { ...INVALID, subject: 'The query' },
    { sentName: withoutBrackets },
  )
  return withDescription(
    (req: HttpRequest) => {
      const text = queryOf(req)
      return read(parseUrlEncoded(RAW_BYTE.test(text) ? escapeRawBytes(text) : text, maxFields, 400))
    },
    {
      parameters: schema && [{ in: 'query', schema }],
      rejections: schema ? [INVALID, ...UNREADABLE] : UNREADABLE,
    },
  )
}

/** The query as it was sent, without the `?`; empty if there is none. */
export function rawQuery(): Extractor<string> {
  return withDescription((req: HttpRequest) => queryOf(req), {})
}
