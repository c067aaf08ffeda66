import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { inspect } from 'node:util'

/** A path or a `file:` URL, as an absolute path. */
export function absolutePath(name: string, value: unknown): string {
  if (value instanceof URL && value.protocol === 'file:') return resolve(fileURLToPath(value))
  if (typeof value === 'string' && value !== '') return resolve(value)
  const shown = inspect(value instanceof URL ? value.href : value)
  throw new TypeError(
    `${name} is ${shown}. Give a path, or a URL such as new URL('./public', import.meta.url).`,
  )
}

/** Refuses a `Cache-Control` value that cannot be sent. */
export function checkCacheControl(value: unknown): void {
  if (value === undefined || (typeof value === 'string' && /^[ -~]+$/.test(value))) return
  throw new TypeError(`cacheControl is ${inspect(value)}. Give a header value, such as 'max-age=3600'.`)
}
