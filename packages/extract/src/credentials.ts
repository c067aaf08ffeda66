import { Buffer, isUtf8 } from 'node:buffer'
import {
  checkOptionNames,
  type Extractor,
  type HttpRequest,
  isToken,
  Rejection,
  type SecurityDescription,
  withDescription,
} from '@madako/core'

/** What `basicAuth` gives. Nothing has checked them yet. */
export interface BasicCredentials {
  readonly username: string
  readonly password: string
}

/** The options of `basicAuth`. */
export interface BasicAuthOptions {
  /** Names what the credentials are for; a browser remembers them by it. `Restricted` by default. */
  realm?: string | undefined
}

/** The options of `bearerToken`. */
export interface BearerTokenOptions {
  /** The word before the token, such as `Token`, in any letter case. `Bearer` by default. */
  scheme?: string | undefined
}

/** The request has no credentials of the kind that is asked for. */
export const MISSING_CREDENTIALS = { status: 401, code: 'missing_credentials', absent: true }
/** The credentials cannot be read. */
export const INVALID_CREDENTIALS = { status: 401, code: 'invalid_credentials' }
const BEARER = { name: 'bearerAuth', scheme: { type: 'http', scheme: 'bearer' } }
const BASIC = { name: 'basicAuth', scheme: { type: 'http', scheme: 'basic' } }

/** ASCII without spaces, as a token or a key is. Wider than RFC 6750, as issuers use "|" and ":" too. */
export const PRINTABLE = /^[!-~]+$/
const BASE64 = /^[A-Za-z0-9+/]+={0,2}$/

/** A name for an OpenAPI component. What it may not hold is escaped, so that names stay distinct. */
export function schemeName(text: string): string {
  return text.replace(/[^\w.-]/g, (char) => `.${char.charCodeAt(0).toString(16)}`)
}

/** A 401 with its challenge. */
export function refusal(cause: typeof INVALID_CREDENTIALS, detail: string, challenge: string): Rejection {
  return new Rejection(401, detail, { ...cause, headers: { 'www-authenticate': challenge } })
}

/** What follows the scheme in `Authorization`, or `undefined` if the header is missing or has another scheme. */
function credentialsFor(req: HttpRequest, scheme: string): string | undefined {
  const value = req.headers.get('authorization')
  if (value === undefined) return undefined
  const space = value.search(/[ \t]|$/)
  return value.slice(0, space).toLowerCase() === scheme ? value.slice(space).trim() : undefined
}

// Tools send the header for few `http` schemes, so any other is a key that the user types with its prefix.
function securityOf(scheme: string): SecurityDescription {
  if (scheme.toLowerCase() === 'bearer') return BEARER
  return {
    name: schemeName(`${scheme.toLowerCase()}Auth`),
    scheme: { type: 'apiKey', in: 'header', name: 'Authorization', description: `Send "${scheme} <token>".` },
  }
}

/** The token of an `Authorization: Bearer` header, or of one with another scheme. Checking it is up to you. */
export function bearerToken(options: BearerTokenOptions = {}): Extractor<string> {
  checkOptionNames('bearerToken', options, ['scheme'])
  const { scheme = 'Bearer' } = options
  if (!isToken(scheme)) {
    throw new TypeError(
      `bearerToken(): a scheme is one word, such as "Token", not ${JSON.stringify(scheme)}.`,
    )
  }
  const lowerCase = scheme.toLowerCase()
  return withDescription(
    (req: HttpRequest) => {
      const token = credentialsFor(req, lowerCase)
      if (token === undefined) {
        throw refusal(MISSING_CREDENTIALS, `Send the header "Authorization: ${scheme} <token>".`, scheme)
      }
      if (PRINTABLE.test(token)) return token
      const detail = 'The bearer token is malformed. Send one token, in ASCII and without spaces.'
      throw refusal(INVALID_CREDENTIALS, detail, `${scheme} error="invalid_token"`)
    },
    { security: [securityOf(scheme)], rejections: [MISSING_CREDENTIALS, INVALID_CREDENTIALS] },
  )
}

function decodeBasic(encoded: string): BasicCredentials | undefined {
  if (!BASE64.test(encoded)) return undefined
  const bytes = Buffer.from(encoded, 'base64')
  // Older clients, Python's requests among them, send Latin-1.
  const text = bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1')
  const colon = text.indexOf(':')
  if (colon === -1 || /\p{Cc}/u.test(text)) return undefined
  return { username: text.slice(0, colon), password: text.slice(colon + 1) }
}

/** The user name and password of an `Authorization: Basic` header. Checking them is up to you. */
export function basicAuth(options: BasicAuthOptions = {}): Extractor<BasicCredentials> {
  checkOptionNames('basicAuth', options, ['realm'])
  const { realm = 'Restricted' } = options
  if (typeof realm !== 'string' || !/^[ -~]*$/.test(realm)) {
    throw new TypeError(`basicAuth(): a realm is printable ASCII, not ${JSON.stringify(realm)}.`)
  }
  const challenge = `Basic realm="${realm.replace(/["\\]/g, '\\$&')}", charset="UTF-8"`
  return withDescription(
    (req: HttpRequest) => {
      const encoded = credentialsFor(req, 'basic')
      if (encoded === undefined) {
        throw refusal(
          MISSING_CREDENTIALS,
          'Send a user name and password in an "Authorization: Basic" header.',
          challenge,
        )
      }
      const credentials = decodeBasic(encoded)
      if (credentials !== undefined) return credentials
      const detail =
        'The credentials are malformed. Send "name:password" as Base64 of UTF-8, without control characters.'
      throw refusal(INVALID_CREDENTIALS, detail, challenge)
    },
    { security: [BASIC], rejections: [MISSING_CREDENTIALS, INVALID_CREDENTIALS] },
  )
}
