import { Buffer, isUtf8 } from 'node:buffer'
import { type Extractor, type HttpRequest, Rejection, withDescription } from '@madako/core'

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

const MISSING = { status: 401, code: 'missing_credentials', absent: true }
const INVALID = { status: 401, code: 'invalid_credentials' }
const BEARER = { name: 'bearerAuth', scheme: { type: 'http', scheme: 'bearer' } }
const BASIC = { name: 'basicAuth', scheme: { type: 'http', scheme: 'basic' } }

// Wider than RFC 6750, as issuers put characters such as "|" and ":" in their tokens.
const TOKEN = /^[!-~]+$/
const BASE64 = /^[A-Za-z0-9+/]+={0,2}$/

function refusal(cause: typeof INVALID, detail: string, challenge: string): Rejection {
  return new Rejection(401, detail, { ...cause, headers: { 'www-authenticate': challenge } })
}

/** What follows the scheme in `Authorization`, or `undefined` if the header is missing or has another scheme. */
function credentialsFor(req: HttpRequest, scheme: string): string | undefined {
  const value = req.headers.get('authorization')
  if (value === undefined) return undefined
  const space = value.search(/[ \t]|$/)
  return value.slice(0, space).toLowerCase() === scheme ? value.slice(space).trim() : undefined
}

/** The token of an `Authorization: Bearer` header. Checking it is up to you. */
export function bearerToken(): Extractor<string> {
  return withDescription(
    (req: HttpRequest) => {
      const token = credentialsFor(req, 'bearer')
      if (token === undefined)
        throw refusal(MISSING, 'Send the header "Authorization: Bearer <token>".', 'Bearer')
      if (TOKEN.test(token)) return token
      const detail = 'The bearer token is malformed. Send one token, in ASCII and without spaces.'
      throw refusal(INVALID, detail, 'Bearer error="invalid_token"')
    },
    { security: [BEARER], rejections: [MISSING, INVALID] },
  )
}

function decodeBasic(encoded: string): BasicCredentials | undefined {
  if (!BASE64.test(encoded)) return undefined
  const bytes = Buffer.from(encoded, 'base64')
  const text = bytes.toString()
  const colon = text.indexOf(':')
  if (colon === -1 || !isUtf8(bytes) || /\p{Cc}/u.test(text)) return undefined
  return { username: text.slice(0, colon), password: text.slice(colon + 1) }
}

/** The user name and password of an `Authorization: Basic` header. Checking them is up to you. */
export function basicAuth({ realm = 'Restricted' }: BasicAuthOptions = {}): Extractor<BasicCredentials> {
  if (typeof realm !== 'string' || !/^[ -~]*$/.test(realm)) {
    throw new TypeError(`basicAuth(): a realm is printable ASCII, not ${JSON.stringify(realm)}.`)
  }
  const challenge = `Basic realm="${realm.replace(/["\\]/g, '\\$&')}", charset="UTF-8"`
  return withDescription(
    (req: HttpRequest) => {
      const encoded = credentialsFor(req, 'basic')
      if (encoded === undefined) {
        throw refusal(
          MISSING,
          'Send a user name and password in an "Authorization: Basic" header.',
          challenge,
        )
      }
      const credentials = decodeBasic(encoded)
      if (credentials !== undefined) return credentials
      const detail =
        'The credentials are malformed. Send "name:password" as Base64 of UTF-8, without control characters.'
      throw refusal(INVALID, detail, challenge)
    },
    { security: [BASIC], rejections: [MISSING, INVALID] },
  )
}
