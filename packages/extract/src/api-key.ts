import {
  checkOptionNames,
  type Extractor,
  type HttpRequest,
  type Input,
  isToken,
  Rejection,
  withDescription,
} from '@madako/core'
import { cookie } from './cookies.js'
import { INVALID_CREDENTIALS, MISSING_CREDENTIALS, PRINTABLE, refusal, schemeName } from './credentials.js'
import type { Named } from './inputs.js'

/** Where `apiKey` finds the key: the name of one header, query field or cookie. */
export type ApiKeyOptions =
  | { header: string; query?: undefined; cookie?: undefined }
  | { query: string; header?: undefined; cookie?: undefined }
  | { cookie: string; header?: undefined; query?: undefined }

type Reader = (req: HttpRequest) => string | undefined

const PLACES = ['header', 'query', 'cookie'] as const
const NOUNS = { header: 'header', query: 'query field', cookie: 'cookie' }

function headerReader(name: string): Reader {
  const lowerCase = name.toLowerCase()
  return (req) => req.headers.get(lowerCase)
}

// Leniently, so that no other field of the query decides who gets in. A repeated key reads as malformed.
function queryReader(name: string): Reader {
  return ({ url }) => {
    const start = url.indexOf('?')
    return start === -1 ? undefined : new URLSearchParams(url.slice(start)).getAll(name).join(' ')
  }
}

function cookieReader(name: string): Reader {
  const read = cookie(name)
  return (req) => {
    try {
      return read(req) as string
    } catch (error) {
      if (error instanceof Rejection && error.absent) return undefined
      throw error
    }
  }
}

const READERS = { header: headerReader, query: queryReader, cookie: cookieReader }

/** The API key in a header, a query field or a cookie. Checking it is up to you. */
export function apiKey<Name extends string>(
  options: ApiKeyOptions & { query: Name },
): Extractor<string, Input<'query', Named<Name, string | undefined>>>
export function apiKey(options: ApiKeyOptions): Extractor<string>
export function apiKey(options: ApiKeyOptions): Extractor<string> {
  checkOptionNames('apiKey', options, PLACES)
  const [place, ...others] = PLACES.filter((candidate) => options[candidate] !== undefined)
  if (place === undefined || others.length > 0) {
    throw new TypeError("apiKey() needs one of header, query and cookie, as in { header: 'x-api-key' }.")
  }
  const name = options[place]
  if (typeof name !== 'string' || !(place === 'query' ? PRINTABLE.test(name) : isToken(name))) {
    throw new TypeError(`apiKey(): ${JSON.stringify(name)} cannot name a ${NOUNS[place]}.`)
  }
  const read = READERS[place](name)
  const where = `the ${NOUNS[place]} "${name}"`
  // No scheme is registered for API keys, but every 401 needs a challenge (RFC 9110, 15.5.2).
  const challenge = `ApiKey in="${place}", name=${JSON.stringify(name)}`
  const documented = place === 'header' ? name.toLowerCase() : name
  return withDescription(
    (req: HttpRequest) => {
      const key = read(req)
      if (!key) throw refusal(MISSING_CREDENTIALS, `Send an API key in ${where}.`, challenge)
      if (PRINTABLE.test(key)) return key
      const detail = `The API key in ${where} is malformed. Send one key, in ASCII and without spaces.`
      throw refusal(INVALID_CREDENTIALS, detail, challenge)
    },
    {
      security: [
        {
          name: schemeName(`apiKey.${place}.${documented}`),
          scheme: { type: 'apiKey', in: place, name: documented },
        },
      ],
      rejections: [MISSING_CREDENTIALS, INVALID_CREDENTIALS],
    },
  )
}
