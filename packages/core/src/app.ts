import type { Logger } from './logger.js'
import type { MaybePromise } from './promise.js'
import type { HttpRequest } from './request.js'
import type { HttpResponse } from './response.js'
import type { RouteInfo } from './route-info.js'

/** What servers and adapters accept. A `Router` is one. */
export interface App {
  /** Sets up plugins, runs the start-up checks and composes the chains, once. */
  build(): Promise<BuiltApp>
}

/** An app that is ready to answer. */
export interface BuiltApp {
  readonly logger: Logger
  readonly routes: readonly RouteInfo[]
  /** Each place that is described as reading `req.native`, in words. */
  readonly nativeUses?: readonly string[]
  /** Answers a request that a transport has made. It never throws or rejects. */
  handle(req: HttpRequest): MaybePromise<HttpResponse>
  /** The pattern of the route that a request would reach, without running anything. */
  match?(method: string, url: string): string | undefined
  /**
   * Counts the caller as a user of the app, until it calls the returned function. When the last user has
   * done so, the `onClose` hooks run in reverse order, once; one that throws is logged.
   */
  retain(): () => Promise<void>
}
