import {
  type HttpRequest,
  type HttpResponse,
  isPromise,
  key,
  type MaybePromise,
  type Next,
  type Plugin,
} from '@madako/core'
import { answerPreflight, isPreflight, share } from './headers.js'
import { type CorsOptions, type Policy, policyOf } from './options.js'

// Kept as state, so that the policy nearest a route wins even where an outer cors() answers the preflight.
const NearestPolicy = key<Policy>('CORS policy')

function respond(
  req: HttpRequest,
  next: Next,
  policy: Policy,
  allowedOrigin: string | undefined,
): MaybePromise<HttpResponse> {
  if (isPreflight(req)) return answerPreflight(req, policy, allowedOrigin)
  return next(req).then((response) => share(response, policy, allowedOrigin))
}

function applyCors(req: HttpRequest, next: Next): MaybePromise<HttpResponse> {
  const policy = req.state(NearestPolicy)
  // Every request gets the same answer, so there is no header to read and nothing for a cache to vary by.
  if (policy.allows === undefined) return respond(req, next, policy, '*')
  const origin = req.headers.get('origin')
  const allowed = origin !== undefined && policy.allows(origin, req)
  if (!isPromise(allowed)) return respond(req, next, policy, allowed ? origin : undefined)
  return allowed.then((settled) => respond(req, next, policy, settled ? origin : undefined))
}

/** Lets pages of other origins call these routes. Add it ahead of guards and limits. By default: any origin, no credentials. */
export function cors(options: CorsOptions = {}): Plugin {
  return {
    name: 'cors',
    setup(host): void {
      host.state(NearestPolicy, policyOf(options))
      host.use(applyCors)
    },
  }
}
