import type { JsonWebKey, KeyObject, webcrypto } from 'node:crypto'
import type { Logger, MaybePromise } from '@madako/core'
import { mistake, stringsOf } from './checks.js'

const SECRET = 'a secret'
const RSA = 'an RSA key of 2048 bits or more'
const ED25519 = 'an Ed25519 key'

/** What each algorithm needs, in the words of `kindOf`. */
const NEEDS = {
  HS256: SECRET,
  HS384: SECRET,
  HS512: SECRET,
  RS256: RSA,
  RS384: RSA,
  RS512: RSA,
  PS256: RSA,
  PS384: RSA,
  PS512: RSA,
  ES256: 'a P-256 key',
  ES384: 'a P-384 key',
  ES512: 'a P-521 key',
  EdDSA: ED25519,
  Ed25519: ED25519,
}
const CURVES: Record<string, string> = { prime256v1: 'P-256', secp384r1: 'P-384', secp521r1: 'P-521' }

/** A signature algorithm. Those that begin with `HS` take a secret, and the rest a key. */
export type JwtAlgorithm = keyof typeof NEEDS

/** A public or private key: PEM as text or bytes, a JWK, a `KeyObject` or a `CryptoKey`. */
export type JwtKey =
  string | Uint8Array | webcrypto.JsonWebKey | Record<string, unknown> | KeyObject | webcrypto.CryptoKey

/** A key that jose need not import for each token: it remembers what it made of a `KeyObject`. */
export type ReadyKey = KeyObject | webcrypto.CryptoKey

/** What tokens are signed with. */
export interface SigningKey {
  readonly key: ReadyKey
  readonly alg: JwtAlgorithm
  readonly kid?: string | undefined
}

/** Where keys come from: secrets, given keys or a key server. */
export interface KeySource {
  /** The keys that may have signed a token with this header. */
  candidates(alg: JwtAlgorithm, kid: unknown, logger: Logger): MaybePromise<readonly ReadyKey[]>
  /** Whether a token's signature is good, where that can be told at once. */
  hasSigned?(token: string, alg: JwtAlgorithm): boolean
  /** Throws if there is nothing to sign with. */
  signingKey(): MaybePromise<SigningKey>
}

/** Names a key's type and size. */
export function kindOf({ asymmetricKeyType: type, asymmetricKeyDetails: details }: KeyObject): string {
  const { modulusLength = 0, namedCurve = '' } = details ?? {}
  if (type === 'rsa') return modulusLength >= 2048 ? RSA : `an RSA key of only ${modulusLength} bits`
  if (type === 'ec') return `a ${CURVES[namedCurve] ?? namedCurve} key`
  return type === 'ed25519' ? ED25519 : `a key of type ${type}`
}

/** Says what an algorithm takes, for an error message. */
export function needOf(alg: JwtAlgorithm): string {
  return `${alg} needs ${NEEDS[alg]}`
}

/** Those of the algorithms that a key can check, less what its JWK rules out (RFC 7517, section 4). */
export function fitting(
  algorithms: readonly JwtAlgorithm[],
  key: KeyObject,
  jwk?: JsonWebKey,
): JwtAlgorithm[] {
  const { alg: only, use = 'sig', key_ops: operations = ['verify'] } = jwk ?? {}
  const signs = Array.isArray(operations) && (operations.includes('verify') || operations.includes('sign'))
  if (use !== 'sig' || !signs) return []
  return algorithms.filter((alg) => NEEDS[alg] === kindOf(key) && (only === undefined || only === alg))
}

/** Checks the `algorithms` option against the option that gives the keys. */
export function pinnedAlgorithms(algorithms: unknown, source: 'secret' | 'key' | 'jwksUrl'): JwtAlgorithm[] {
  const suitable = Object.entries(NEEDS).flatMap(([alg, need]) =>
    (need === SECRET) === (source === 'secret') ? [alg] : [],
  )
  if (!Array.isArray(algorithms)) {
    throw mistake(
      `list the algorithms that your tokens are signed with, as in algorithms: ['${suitable[0]}'].`,
    )
  }
  for (const alg of stringsOf('algorithms', algorithms)) {
    if (suitable.includes(alg)) continue
    const fault = Object.hasOwn(NEEDS, alg)
      ? needOf(alg as JwtAlgorithm)
      : `"${alg}" is not an algorithm to trust`
    throw mistake(`${fault}. With ${source}, choose from ${suitable.join(', ')}.`)
  }
  return [...new Set<JwtAlgorithm>(algorithms)]
}
