import { inspect } from 'node:util'
import { checkOptionNames, isToken } from '@madako/core'
import { type CorsOrigin, originCheck } from './origins.js'

/** The options of `cors()`. */
export interface CorsOptions {
  /** Whose pages may read responses. Any origin, `'*'`, if it is left out. */
  origin?: CorsOrigin
  /** Lets those pages send cookies and read the answers. It needs `origin`. False by default. */
  credentials?: boolean | undefined
  /** The methods that a preflight allows. By default, the one that it asks about. */
  methods?: readonly string[] | undefined
  /** The request headers that a preflight allows. By default, those that it asks about. */
  allowHeaders?: readonly string[] | undefined
  /** The response headers that a page may read, beyond the few that it always can. */
  exposeHeaders?: readonly string[] | undefined
  /** How long a browser may remember a preflight, in **seconds**, as in the header. Without it, 5 seconds. */
  maxAge?: number | undefined
}

/** Checked options, with the lists as header values. */
export interface Policy {
  /** `undefined` if every origin is allowed. */
  readonly allows: ReturnType<typeof originCheck> | undefined
  readonly credentials: boolean
  readonly methods: string | undefined
  readonly allowHeaders: string | undefined
  readonly exposeHeaders: string | undefined
  readonly maxAge: number | undefined
}

const OPTION_NAMES = ['origin', 'credentials', 'methods', 'allowHeaders', 'exposeHeaders', 'maxAge']

const DAY_IN_SECONDS = 86_400

function headerValue(
  options: CorsOptions,
  name: 'methods' | 'allowHeaders' | 'exposeHeaders',
): string | undefined {
  const list = options[name]
  if (list === undefined) return undefined
  if (!Array.isArray(list) || !list.every(isToken)) {
    const example = name === 'methods' ? "['GET', 'PUT']" : "['x-one', 'x-two']"
    throw new TypeError(`${name} is a list of names, such as ${example}, not ${inspect(list)}.`)
  }
  if (options.credentials && list.includes('*')) {
    throw new TypeError(
      `With credentials, browsers do not read '*' in ${name} as a wildcard. List the names.`,
    )
  }
  return list.join(', ')
}

/** Checks the options, and works out all that does not depend on the request. */
export function policyOf(options: CorsOptions): Policy {
  // A misspelt "origin" would otherwise open the app to every site.
  checkOptionNames('cors', options, OPTION_NAMES)
  const { credentials = false, maxAge } = options
  // An origin that is there but undefined, as from an unset variable, is refused and not read as "any".
  const origin = 'origin' in options ? (options.origin as CorsOrigin) : '*'
  if (typeof credentials !== 'boolean') {
    throw new TypeError(`credentials is true or false, not ${inspect(credentials)}.`)
  }
  if (origin === '*' && credentials) {
    throw new TypeError(
      "Credentials cannot be allowed for every origin ('*'): any site could act as your users. " +
        "List the origins, as in origin: ['https://app.example'].",
    )
  }
  if (maxAge !== undefined && !(Number.isInteger(maxAge) && maxAge >= 0 && maxAge <= DAY_IN_SECONDS)) {
    throw new RangeError(
      `maxAge is in seconds, not milliseconds: a whole number from 0 to ${DAY_IN_SECONDS}, not ${inspect(maxAge)}.`,
    )
  }
  return {
    allows: origin === '*' ? undefined : originCheck(origin, credentials),
    credentials,
    methods: headerValue(options, 'methods')?.toUpperCase(),
    allowHeaders: headerValue(options, 'allowHeaders'),
    exposeHeaders: headerValue(options, 'exposeHeaders') || undefined,
    maxAge,
  }
}
