// How an HTTP/1 request gets from its parser to the app.
import { AsyncResource } from 'node:async_hooks'
import { setImmediate } from 'node:timers'
import { HttpError, type HttpResponse } from '@madako/core'
import type { Batcher, Held, Waiting } from './batcher.js'
import type { Connection } from './connection.js'
import { MAX_PIPELINED, MAX_WAITING } from './limits.js'
import type { Pipelined } from './pipelined.js'
import { refuse, respond } from './respond.js'
import { send } from './send.js'

function dispatch(
  exchange: Pipelined,
  objection: HttpError | undefined,
  deliver?: (answer: HttpResponse) => void,
): void {
  if (exchange.pipeline.closing) return
  if (objection !== undefined) {
    refuse(exchange, objection)
  } else if (exchange.link.unanswered >= MAX_PIPELINED) {
    const detail = `More than ${MAX_PIPELINED} requests are waiting on this connection.`
    refuse(exchange, new HttpError(429, detail, { code: 'pipeline_too_deep' }))
  } else {
    respond(exchange, deliver)
  }
}

/** An exchange on its way through a batch. It keeps the async context that its request came in. */
class Arrival extends AsyncResource implements Waiting, Held {
  private readonly exchange: Pipelined
  private readonly objection: HttpError | undefined
  private readonly batcher: Batcher
  private answer: HttpResponse | undefined = undefined

  constructor(exchange: Pipelined, objection: HttpError | undefined, batcher: Batcher) {
    super('madako.arrival')
    this.exchange = exchange
    this.objection = objection
    this.batcher = batcher
  }

  start(): void {
    const { unstarted } = this.exchange.link
    if (unstarted[0] !== this) return
    unstarted.shift()
    // Not an arrow in a field, which V8 would make in old space, where it keeps the whole request from being collected.
    const deliver = (answer: HttpResponse): void => this.deliver(answer)
    this.runInAsyncScope(dispatch, undefined, this.exchange, this.objection, deliver)
  }

  release(): void {
    this.runInAsyncScope(send, undefined, this.answer as HttpResponse, this.exchange)
  }

  private deliver(answer: HttpResponse): void {
    const { exchange } = this
    const canWait =
      // The next request could change bytes.
      (typeof answer.body === 'string' || answer.body === null) &&
      // Connect middleware has its own order of events.
      exchange.writer === exchange &&
      // It may close the connection, and then no request behind it may run.
      exchange.link.unstarted.length === 0
    if (canWait && this.batcher.hold(this)) this.answer = answer
    else send(answer, exchange)
  }
}

/** Passes a request to the app, unless there is an objection to it, or its connection can take no more. */
export function admit(exchange: Pipelined, objection?: HttpError): void {
  const { link } = exchange
  const { batcher, unstarted } = link
  const isAlone = batcher?.noteRequest(link) && unstarted.length === 0
  // A connection's first request has waited to be accepted, and does not wait again.
  if (batcher === undefined || isAlone || exchange.position === 1) {
    dispatch(exchange, objection)
    return
  }
  if (unstarted.length === MAX_WAITING) unstarted[0]?.start()
  const arrival = new Arrival(exchange, objection, batcher)
  unstarted.push(arrival)
  batcher.add(arrival)
}

/** Starts the waiting requests of a connection that is lost, while their bodies are still at hand. */
export function startWaiting({ unstarted }: Connection): void {
  while (unstarted.length > 0) unstarted[0]?.start()
}

/** Puts off closing a connection until its waiting requests have had their turn. Says whether it has any. */
export function closeAfterWaiting({ batcher, unstarted, socket }: Connection, close: () => void): boolean {
  if (unstarted.length === 0) return false
  // Or else a TLS socket would end itself.
  socket.allowHalfOpen = true
  batcher?.add({ start: () => void setImmediate(() => socket.destroyed || close()) })
  return true
}
