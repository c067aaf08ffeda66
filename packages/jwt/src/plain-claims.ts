import { Buffer } from 'node:buffer'
import type { Settings } from './options.js'

function isAmong(claim: unknown, wanted: readonly string[] | undefined): boolean {
  return wanted === undefined || wanted.includes(claim as string)
}

function parse(encoded: string): Record<string, unknown> | null | undefined {
  const text = Buffer.from(encoded, 'base64url').toString()
  // Node decodes what is not Base64, or not UTF-8, without a complaint.
  if (encoded.length % 4 === 1 || text.includes('\ufffd')) return undefined
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/**
 * The payload of a token whose signature has been checked, if its claims leave no doubt. It refuses nothing: any
 * other token is for jose to judge.
 */
export function plainlyGoodPayload(token: string, settings: Settings): Record<string, unknown> | undefined {
  const payload = parse(token.slice(token.indexOf('.') + 1, token.lastIndexOf('.')))
  if (typeof payload?.exp !== 'number') return undefined
  const { exp, nbf = 0, iat = 0, iss, aud } = payload
  const now = Math.floor(Date.now() / 1000)
  const isCurrent = exp > now && typeof nbf === 'number' && nbf <= now && typeof iat === 'number'
  const isForUs = Array.isArray(aud)
    ? aud.some((each) => isAmong(each, settings.audience))
    : isAmong(aud, settings.audience)
  return isCurrent && isForUs && isAmong(iss, settings.issuer) ? payload : undefined
}
