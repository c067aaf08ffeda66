import { checkOptionNames, type Extractor, type HttpRequest, isPromise, withDescription } from '@madako/core'
import { reportError } from '@madako/core/engine'
import type { Native } from './exchange.js'

/** What a Cloudflare Worker is given with each request. */
export interface CloudflareContext<Env> {
  /** The bindings: variables, secrets, KV namespaces, databases and the like. */
  readonly env: Env
  /** Keeps the Worker running after the response, until the work is done. If that fails, it is logged. */
  waitUntil(work: Promise<unknown>): void
}

/** An extractor of a Worker's bindings and `waitUntil`. `Env` types the bindings, and is not checked. */
export function cloudflare<Env = unknown>(): Extractor<CloudflareContext<Env>>
export function cloudflare(options: object = {}): Extractor<CloudflareContext<unknown>> {
  checkOptionNames('cloudflare', options, [])
  return withDescription((req: HttpRequest) => {
    const worker = (req.native as Partial<Native> | undefined)?.worker
    if (worker === undefined) {
      throw new Error(
        "cloudflare() needs all three arguments of a Worker's fetch. Write export default { fetch: await toFetchHandler(app) }, and in a test call handler(request, env, { waitUntil }).",
      )
    }
    return {
      env: worker.env,
      waitUntil(work: Promise<unknown>): void {
        if (!isPromise(work)) throw new TypeError('waitUntil() takes a promise, as in waitUntil(save()).')
        const report = (error: unknown): void => reportError(req, error, 'Work given to waitUntil failed')
        worker.ctx.waitUntil(Promise.resolve(work).catch(report))
      },
    }
  }, {})
}
