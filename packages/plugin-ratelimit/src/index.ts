export type { RateLimitOptions } from './options.js'
export { rateLimit } from './rate-limit.js'
export type { Rate, RateLimitResult, RateLimitStore, RateLimitWait } from './store.js'
