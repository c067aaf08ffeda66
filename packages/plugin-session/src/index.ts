export { type CsrfOptions, csrf } from './csrf.js'
export { type MemorySessionStoreOptions, memorySessionStore } from './memory.js'
export type { SessionCookieOptions, SessionOptions } from './options.js'
export type { ListedSession } from './revocation.js'
export type { Session } from './session.js'
export { type Sessions, sessions } from './sessions.js'
export {
  type SignedCookieAttributes,
  type SignedCookies,
  type SignedCookiesOptions,
  signedCookies,
} from './signed-cookies.js'
export type { SessionChanges, SessionStore, StoredSession } from './store.js'
