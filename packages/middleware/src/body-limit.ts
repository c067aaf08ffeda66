import type { Middleware } from '@madako/core'
import { shown } from './options.js'

/** Sets the most body bytes that a read accepts. The one nearest the handler wins, be it higher or lower. */
export function bodyLimit(bytes: number): Middleware {
  if (!(Number.isSafeInteger(bytes) && bytes >= 0) && bytes !== Number.POSITIVE_INFINITY) {
    throw new RangeError(
      `bodyLimit() needs a whole number of bytes, such as 10 * 1024 * 1024, not ${shown(bytes)}.`,
    )
  }
  // Refusing is left to the read, because a layer further in may still raise the limit.
  return function bodyLimit(req, next) {
    req.bodyLimit = bytes
    return next(req)
  }
}
