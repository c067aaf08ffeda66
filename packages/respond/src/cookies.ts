import { checkOptionNames, type Reply } from '@madako/core'
import { serialize } from 'cookie'
import { withHeaders } from './headers.js'

/** The attributes of a cookie. */
export interface CookieOptions {
  /** How long the cookie lasts, rounded up to whole seconds. By default, until the browser closes. */
  maxAgeMs?: number | undefined
  expires?: Date | undefined
  domain?: string | undefined
  /** `/` by default. */
  path?: string | undefined
  /** On by default: scripts cannot read the cookie. */
  httpOnly?: boolean | undefined
  /** Off by default, unless browsers would refuse the cookie without it. */
  secure?: boolean | undefined
  /** `lax` by default. */
  sameSite?: 'strict' | 'lax' | 'none' | undefined
  partitioned?: boolean | undefined
}

const OPTION_NAMES = [
  'maxAgeMs',
  'expires',
  'domain',
  'path',
  'httpOnly',
  'secure',
  'sameSite',
  'partitioned',
]

// Browsers drop a larger cookie, and say nothing.
const MAX_COOKIE_BYTES = 4096

function cookieLine(name: string, value: string, options: CookieOptions): string {
  checkOptionNames('setCookie', options, OPTION_NAMES)
  if (typeof value !== 'string') {
    throw new TypeError(
      `A cookie's value must be a string, not ${typeof value}: setCookie(responder, name, value).`,
    )
  }
  const { maxAgeMs, expires, domain, path = '/', httpOnly = true, sameSite = 'lax', partitioned } = options
  const needsSecure = sameSite === 'none' || partitioned === true || /^__(?:secure|host)-/i.test(name)
  const secure = options.secure ?? needsSecure
  if (needsSecure && !secure) {
    throw new TypeError(`Browsers refuse the cookie "${name}" unless it is secure. Remove secure: false.`)
  }
  if (/^__host-/i.test(name) && (domain !== undefined || path !== '/')) {
    throw new TypeError(`Browsers refuse the cookie "${name}" with a domain or a path. Remove them.`)
  }
  if (name.length + encodeURIComponent(value).length > MAX_COOKIE_BYTES) {
    throw new RangeError(`The cookie "${name}" is over the ${MAX_COOKIE_BYTES} bytes that browsers keep.`)
  }
  const maxAge = maxAgeMs === undefined ? undefined : Math.ceil(maxAgeMs / 1000)
  return serialize(name, value, { maxAge, expires, domain, path, httpOnly, secure, sameSite, partitioned })
}

/** Adds a cookie to a responder's response. The value is percent-encoded. */
export function setCookie<const R>(
  responder: R,
  name: string,
  value: string,
  options: CookieOptions = {},
): Reply<R> {
  return withHeaders(responder, { 'set-cookie': cookieLine(name, value, options) })
}

/** Has the browser remove a cookie. Give the `domain` and `path` that it was set with. */
export function clearCookie<const R>(
  responder: R,
  name: string,
  options: Omit<CookieOptions, 'maxAgeMs' | 'expires'> = {},
): Reply<R> {
  return setCookie(responder, name, '', { ...options, maxAgeMs: 0, expires: new Date(0) })
}
