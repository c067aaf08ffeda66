import { extname } from 'node:path'
import mime from 'mime'

const TEXT = /^text\/|^application\/json$/
/** Many of these have extensions that also end ordinary names, such as `.com` and `.org`. */
const NONSTANDARD = /\/(?:x-|vnd\.)/

function typeOf(name: string): string | null {
  // Given the whole name, the library would take a file called "html" for an HTML file.
  return mime.getType(extname(name))
}

/** The `Content-Type` for a file name. */
export function contentTypeOf(name: string): string {
  const type = typeOf(name) ?? 'application/octet-stream'
  return TEXT.test(type) ? `${type}; charset=utf-8` : type
}

/** Whether a name ends like a file's, as `app.js` does and `jane.doe` does not. */
export function looksLikeFile(name: string): boolean {
  const type = typeOf(name)
  return type !== null && !NONSTANDARD.test(type)
}
