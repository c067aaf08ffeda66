import { Buffer } from 'node:buffer'
import { createHmac, createPublicKey, createSecretKey, timingSafeEqual, webcrypto } from 'node:crypto'
import { andThen, type MaybePromise } from '@madako/core'
import { mistake } from './checks.js'
import type { JwtAlgorithm, KeySource, ReadyKey } from './keys.js'

const bitsOf = (alg: JwtAlgorithm): number => Number(alg.slice(2))

/** Whoever knows a public key could sign tokens with it, if it were taken for a secret. */
function isKeyFile(bytes: Buffer): boolean {
  if (bytes.includes('-----BEGIN') || bytes.includes('"kty"')) return true
  const decoded = Buffer.from(bytes.toString(), 'base64')
  if (decoded.includes('-----BEGIN')) return true
  return [bytes, decoded].some((key) => {
    try {
      createPublicKey({ key, format: 'der', type: 'spki' })
      return true
    } catch {
      return false
    }
  })
}

function checkedSecret(secret: unknown, algorithms: readonly JwtAlgorithm[]): Buffer {
  if (typeof secret !== 'string' && !(secret instanceof Uint8Array)) {
    throw mistake('a secret is a string or bytes. For a key, use the option key.')
  }
  const bytes = Buffer.from(secret)
  if (isKeyFile(bytes)) {
    throw mistake(
      'the secret is a key in PEM, DER or JWK form. Give it as key, with its algorithm, such as RS256.',
    )
  }
  // RFC 7518, section 3.2: a secret is at least as long as the hash.
  const needed = Math.max(...algorithms.map(bitsOf)) / 8
  if (bytes.length >= needed) return bytes
  throw mistake(
    `a secret has ${bytes.length} bytes, and HS${needed * 8} needs ${needed}. Make one with "openssl rand -base64 ${needed}".`,
  )
}

/** HMAC secrets. The first signs, and all of them verify. */
export function secretSource(given: readonly unknown[], algorithms: readonly JwtAlgorithm[]): KeySource {
  const secrets = given.map((secret) => checkedSecret(secret, algorithms))
  const keyObjects = secrets.map((secret) => createSecretKey(secret))
  const imported = new Map<JwtAlgorithm, MaybePromise<ReadyKey[]>>()

  async function importAll(alg: JwtAlgorithm): Promise<ReadyKey[]> {
    const hmac = { name: 'HMAC', hash: `SHA-${bitsOf(alg)}` }
    const keys = await Promise.all(
      secrets.map((secret) => webcrypto.subtle.importKey('raw', secret, hmac, false, ['sign', 'verify'])),
    )
    imported.set(alg, keys)
    return keys
  }

  function candidates(alg: JwtAlgorithm): MaybePromise<ReadyKey[]> {
    if (!imported.has(alg)) imported.set(alg, importAll(alg))
    return imported.get(alg) as MaybePromise<ReadyKey[]>
  }

  // jose uses Web Crypto, whose trip to another thread costs several times what the HMAC does.
  function hasSigned(token: string, alg: JwtAlgorithm): boolean {
    const end = token.lastIndexOf('.')
    const given = Buffer.from(token.slice(end + 1))
    return keyObjects.some((key) => {
      const due = createHmac(`sha${bitsOf(alg)}`, key)
        .update(token.slice(0, end))
        .digest('base64url')
      return due.length === given.length && timingSafeEqual(Buffer.from(due), given)
    })
  }

  const alg = algorithms[0] as JwtAlgorithm
  return {
    candidates,
    hasSigned,
    signingKey: () => andThen(candidates(alg), ([key]) => ({ key: key as ReadyKey, alg })),
  }
}
