import {
  type Handler,
  type HttpRequest,
  type HttpResponse,
  key,
  type MaybePromise,
  type Params,
} from '@madako/core'
import { bindRoute, type RouteContext } from '@madako/core/engine'
import { type Chain, compose } from './chain.js'
import type { Layer, Scope } from './scope.js'

const RouterAnswer = key<unknown>("the router's own answer")

/** A place where requests land: a route, or the unmatched paths of a router. */
export class Endpoint {
  private readonly scope: Scope
  private readonly context: RouteContext
  private readonly chain: Chain
  private answerChain: Chain | undefined

  /** `innerLayers` run after the scope's middleware, and only on the way to the handler. */
  constructor(
    scope: Scope,
    pattern: string | undefined,
    handler: Handler,
    innerLayers: readonly Layer[] = [],
  ) {
    this.scope = scope
    this.context = { pattern, state: scope.state, logger: scope.logger }
    this.chain = compose([...scope.layers, ...innerLayers], handler, scope.errorHandlers)
  }

  /** Runs the middleware and the handler. */
  run(req: HttpRequest, path: string, params: Params | undefined): MaybePromise<HttpResponse> {
    bindRoute(req, this.context, path, params)
    return this.chain(req)
  }

  /** Runs the middleware around an answer of the router's own, such as a 405, in place of the handler. */
  answer(
    req: HttpRequest,
    path: string,
    params: Params | undefined,
    answer: unknown,
  ): MaybePromise<HttpResponse> {
    this.answerChain ??= compose(
      this.scope.layers,
      (inner) => inner.get(RouterAnswer),
      this.scope.errorHandlers,
    )
    bindRoute(req, this.context, path, params)
    req.set(RouterAnswer, answer)
    return this.answerChain(req)
  }
}
