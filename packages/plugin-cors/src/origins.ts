import { inspect } from 'node:util'
import { andThen, type Extractor, type HttpRequest, type MaybePromise } from '@madako/core'

type OriginCheck = (origin: string, req: HttpRequest) => MaybePromise<boolean>

/** The origins whose pages may read responses: `'*'`, one origin, a RegExp, a list of those two, or a function. */
export type CorsOrigin = string | RegExp | readonly (string | RegExp)[] | OriginCheck

/** The origin of sandboxed frames and local files. Any site can make a browser send it. */
const OPAQUE = 'null'
/** A scheme, a host and a port. Its length is bounded because users' own RegExps run on it. */
const ORIGIN_SHAPE = /^[a-z][a-z\d+.-]{0,63}:\/\/(?:[\w.-]{1,254}|\[[\da-f:]{2,39}\])(?::\d{1,5})?$/

/** Text as a browser would send it in `Origin`, if it names an origin at all. */
function serialize(text: string): string | undefined {
  if (!URL.canParse(text)) return undefined
  // Not url.origin, which is "null" for the schemes of extensions and app shells.
  const { protocol, host } = new URL(text)
  const origin = `${protocol}//${host}`
  return ORIGIN_SHAPE.test(origin) ? origin : undefined
}

function checkExact(origin: unknown, credentials: boolean): void {
  if (typeof origin !== 'string') {
    throw new TypeError(
      `An origin is a string or a RegExp, not ${inspect(origin)}. For any origin, write origin: '*'.`,
    )
  }
  if (origin === OPAQUE) {
    if (!credentials) return
    throw new TypeError('Any site can send the origin "null", so it cannot have credentials. Remove it.')
  }
  if (origin.includes('*')) {
    throw new TypeError(
      `The origin ${inspect(origin)} has a wildcard. Write origin: '*' alone for any origin, ` +
        'or a RegExp such as /^https:\\/\\/[a-z0-9-]+\\.example\\.com$/.',
    )
  }
  const serialized = serialize(origin)
  if (serialized === origin) return
  throw new TypeError(
    `No browser sends the origin ${inspect(origin)}. ` +
      (serialized === undefined
        ? "Write a scheme and a host, such as 'https://app.example', and several origins as a list."
        : `Write '${serialized}'.`),
  )
}

function wholeMatch(pattern: RegExp): RegExp {
  if (!pattern.source.startsWith('^') || !pattern.source.endsWith('$')) {
    throw new TypeError(
      `The origin ${pattern} could match a part of another site's name. Start it with ^ and end it with $.`,
    )
  }
  // The group anchors every alternative. With g or y, each test would start where the last one stopped.
  return new RegExp(`^(?:${pattern.source})$`, pattern.flags.replace(/[gy]/g, ''))
}

function listCheck(entries: readonly unknown[], credentials: boolean): OriginCheck {
  const patterns = entries.filter((entry) => entry instanceof RegExp).map(wholeMatch)
  const exact = new Set(entries.filter((entry) => !(entry instanceof RegExp)))
  for (const origin of exact) checkExact(origin, credentials)
  return (origin) =>
    exact.has(origin) || (ORIGIN_SHAPE.test(origin) && patterns.some((pattern) => pattern.test(origin)))
}

function checkedVerdict(verdict: unknown): boolean {
  if (verdict === true || !verdict) return verdict === true
  throw new TypeError(`The origin function of cors() must return true or false, not ${inspect(verdict)}.`)
}

function functionCheck(check: OriginCheck): OriginCheck {
  // As an extractor it runs once for a request, however many cors() layers that passes.
  const ask: Extractor<boolean> = (req) =>
    andThen(check(req.headers.get('origin') as string, req), checkedVerdict)
  return (origin, req) => ORIGIN_SHAPE.test(origin) && URL.canParse(origin) && req.extract(ask)
}

/** Checks the `origin` option, other than `'*'`, and makes the test of a request's origin. */
export function originCheck(origin: CorsOrigin, credentials: boolean): OriginCheck {
  return typeof origin === 'function' ? functionCheck(origin) : listCheck([origin].flat(), credentials)
}
