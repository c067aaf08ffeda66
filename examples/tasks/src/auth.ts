import { createHash, timingSafeEqual } from 'node:crypto'
import { bearerToken, extractor, key, Rejection, state } from 'madako'

export const ApiToken = key<string>('API token')

const WRONG_TOKEN = { status: 401, code: 'wrong_token' }

const digest = (text: string): Buffer => createHash('sha256').update(text).digest()

/** Lets a request through if it has the token. With accounts, look the token up here and return its user. */
export const editor = extractor(
  { sent: bearerToken(), expected: state(ApiToken) },
  ({ sent, expected }) => {
    // Digests have one length, so the time that this takes says nothing about the token.
    if (timingSafeEqual(digest(sent), digest(expected))) return
    throw new Rejection(401, 'The token is wrong.', {
      code: WRONG_TOKEN.code,
      headers: { 'www-authenticate': 'Bearer error="invalid_token"' },
    })
  },
  { rejections: [WRONG_TOKEN] },
)
