import { HttpError, type HttpRequest, HttpResponse, type MaybePromise } from '@madako/core'
import { ANY_METHOD } from './definition.js'
import type { Endpoint } from './endpoint.js'
import { type Layout, lineage, type Mount } from './layout.js'
import type { Match, Matcher } from './matcher.js'
import { MethodTable, type Target } from './method-table.js'
import { canonicalPath, encodePath, pathOf } from './path.js'
import { BELOW_PREFIX, prefixMatcher, unmatchedEndpoint } from './unmatched.js'

function allowHeader(methods: Iterable<string>): { allow: string } {
  return { allow: [...new Set([...methods, 'OPTIONS'])].sort().join(', ') }
}

function optionsResponse(methods: Iterable<string>): HttpResponse {
  return new HttpResponse(null, { status: 204, headers: allowHeader(methods) })
}

/** The innermost router that encloses all of these routes. */
function commonMount(matches: readonly Match<Target>[]): Mount {
  const lineages = matches.map(({ value }) => lineage(value.route.mount))
  return lineages[0]?.find((mount) => lineages.every((other) => other.includes(mount))) as Mount
}

/** Sends each request to its route, or to the router that owes it a redirect, a 404 or a 405. */
export class Dispatcher {
  private readonly table: MethodTable
  private readonly prefixes: Matcher<Mount>
  private readonly unmatched: ReadonlyMap<Mount, Endpoint>
  private readonly root: Mount

  constructor({ routes, mounts }: Layout, prefixOwners: readonly Mount[]) {
    this.table = new MethodTable(routes)
    this.prefixes = prefixMatcher(prefixOwners)
    this.unmatched = new Map(mounts.map((mount) => [mount, unmatchedEndpoint(mount)]))
    this.root = mounts[0] as Mount
  }

  dispatch(req: HttpRequest): MaybePromise<HttpResponse> {
    const path = canonicalPath(pathOf(req.url))
    if (path === undefined) return this.malformed(req)
    const match = this.table.find(req.method, path)
    const preflight = req.method === 'OPTIONS' ? this.preflight(req, path, match) : undefined
    if (preflight !== undefined) return preflight
    if (match !== undefined) return match.value.endpoint.run(req, path, match.params)
    return this.redirect(req, path) ?? this.wrongMethod(req, path) ?? this.notFound(req, path)
  }

  private endpointOf(mount: Mount): Endpoint {
    return this.unmatched.get(mount) as Endpoint
  }

  private malformed(req: HttpRequest): MaybePromise<HttpResponse> {
    const answer =
      req.method === 'OPTIONS' && req.url === '*'
        ? new HttpResponse(null, { status: 204 })
        : new HttpError(
            400,
            'The path must start with "/", and be percent-encoded UTF-8 without NUL or "#".',
            {
              code: 'invalid_path',
            },
          )
    return this.endpointOf(this.root).answer(req, '', undefined, answer)
  }

  /** A CORS preflight passes through the middleware of the route it asks about, so CORS works on one route. */
  private preflight(
    req: HttpRequest,
    path: string,
    optionsMatch: Match<Target> | undefined,
  ): MaybePromise<HttpResponse> | undefined {
    const method = req.headers.get('access-control-request-method')
    if (method === undefined || !req.headers.has('origin')) return undefined
    if (optionsMatch?.value.route.methods.includes('OPTIONS')) return undefined
    const match = this.table.find(method, path)
    if (match === undefined || match.value.route.methods.includes(ANY_METHOD)) return undefined
    return match.value.endpoint.answer(
      req,
      path,
      match.params,
      optionsResponse(this.table.findAll(path).keys()),
    )
  }

  private redirect(req: HttpRequest, path: string): MaybePromise<HttpResponse> | undefined {
    const other = path.endsWith('/') ? path.slice(0, -1) : `${path}/`
    // To a browser, a Location that starts with two slashes names another site.
    if (other === '' || (req.basePath + other).startsWith('//')) return undefined
    const match = this.table.find(req.method, other)
    if (!match?.value.route.scope.redirectsTrailingSlash) return undefined
    const location = req.basePath + encodePath(other) + req.url.slice(pathOf(req.url).length)
    const answer = new HttpResponse(null, { status: 307, headers: { location } })
    return this.endpointOf(match.value.route.mount).answer(req, path, match.params, answer)
  }

  private wrongMethod(req: HttpRequest, path: string): MaybePromise<HttpResponse> | undefined {
    const found = this.table.findAll(path)
    if (found.size === 0) return undefined
    const matches = [...found.values()]
    const answer =
      req.method === 'OPTIONS'
        ? optionsResponse(found.keys())
        : new HttpError(405, `This path does not take ${req.method}.`, { headers: allowHeader(found.keys()) })
    return this.endpointOf(commonMount(matches)).answer(req, path, matches[0]?.params, answer)
  }

  private notFound(req: HttpRequest, path: string): MaybePromise<HttpResponse> {
    // The outermost prefix matches every path.
    const match = this.prefixes.find(path) as Match<Mount>
    const { [BELOW_PREFIX]: _, ...params } = match.params ?? {}
    return this.endpointOf(match.value).run(req, path, params)
  }
}
