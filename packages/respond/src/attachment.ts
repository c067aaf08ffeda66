import { Buffer } from 'node:buffer'
import type { Reply } from '@madako/core'
import { withHeaders } from './headers.js'

/** Encodes a name by RFC 8187. */
function extendedValue(name: string): string {
  const escapeBytes = (text: string): string =>
    Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&')
  return `UTF-8''${name.replace(/[^\w!#$&+\-.^`|~]+/g, escapeBytes)}`
}

/** Has the browser save a responder's body as a file of this name, which may be in any script. */
export function attachment<R>(responder: R, filename: string): Reply<R> {
  // Clients disagree on quotes, backslashes and percent signs in the plain form, so those use the extended one.
  const plain = filename.replace(/[^\x20-\x7e]|["\\%]/gu, '_')
  const extended = plain === filename ? '' : `; filename*=${extendedValue(filename)}`
  return withHeaders(responder, { 'content-disposition': `attachment; filename="${plain}"${extended}` })
}
