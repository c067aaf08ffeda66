// For the servers that have no JWT support of their own.
import { jwtVerify } from 'jose'
import { secret } from './shared.js'

const bytes = new TextEncoder().encode(secret)
const key = await crypto.subtle.importKey('raw', bytes, { name: 'HMAC', hash: 'SHA-256' }, false, ['verify'])

/** The subject of the token in an `Authorization` header, if the token is good. */
export async function subjectOf(authorization) {
  if (!authorization?.startsWith('Bearer ')) return undefined
  try {
    return (await jwtVerify(authorization.slice(7), key, { algorithms: ['HS256'] })).payload.sub
  } catch {
    return undefined
  }
}
