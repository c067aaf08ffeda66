import {
  type BuiltApp,
  type HttpRequest,
  type HttpResponse,
  isPromise,
  type MaybePromise,
} from '@madako/core'
import { createRequest } from '@madako/core/engine'
import type { WebExchange } from './exchange.js'
import { toWebResponse } from './respond.js'

/** Passes Web requests to an app, and knows which are still running, so that it can close gracefully. */
export class Gateway {
  closed = false
  private readonly app: BuiltApp
  private readonly release: () => Promise<void>
  /** Exchanges that have outlasted the call that began them. */
  private readonly open = new Set<WebExchange>()
  /** Handlers that have not returned, whether or not their client is still there. */
  private running = 0
  private closing: Promise<void> | undefined = undefined
  private onIdle: (() => void) | undefined = undefined

  constructor(app: BuiltApp) {
    this.app = app
    this.release = app.retain()
  }

  /** Has the app answer an exchange. */
  respond(exchange: WebExchange): MaybePromise<Response> {
    const req = createRequest(exchange)
    this.running++
    const answer = this.app.handle(req)
    if (!isPromise(answer)) return this.send(answer, exchange, req)
    this.keep(exchange)
    return answer.then((settled) => this.send(settled, exchange, req))
  }

  /** Tells long-lived responses to end, cuts what is left at the deadline, then runs the `onClose` hooks. */
  close(timeoutMs: number): Promise<void> {
    this.closed = true
    this.closing ??= this.shutDown(timeoutMs)
    return this.closing
  }

  private keep(exchange: WebExchange): void {
    this.open.add(exchange)
    if (this.closed) exchange.shutDown()
  }

  private send(answer: HttpResponse, exchange: WebExchange, req: HttpRequest): Response {
    this.running--
    const response = toWebResponse(answer, exchange, req)
    if (exchange.completed !== undefined) {
      this.forget(exchange)
    } else {
      this.keep(exchange)
      exchange.onEnd(() => this.forget(exchange))
    }
    return response
  }

  private forget(exchange: WebExchange): void {
    this.open.delete(exchange)
    this.checkIdle()
  }

  private async shutDown(timeoutMs: number): Promise<void> {
    let deadline: ReturnType<typeof setTimeout> | undefined
    await new Promise<void>((resolve) => {
      deadline = setTimeout(resolve, timeoutMs)
      this.onIdle = resolve
      for (const exchange of this.open) exchange.shutDown()
      this.checkIdle()
    })
    clearTimeout(deadline)
    for (const exchange of this.open) exchange.end(false)
    await this.release()
  }

  private checkIdle(): void {
    if (this.open.size === 0 && this.running === 0) this.onIdle?.()
  }
}
