import { AsyncResource } from 'node:async_hooks'
import type { IncomingMessage } from 'node:http'
import type { HttpRequest } from '@madako/core'
import { encodePath, headerLines, sentHeaders } from '@madako/core/engine'
import { joinHeaders } from '../native/shared-response.js'

type Fields = Record<string, string | string[] | undefined>

/** These describe the bytes in Node's request, which stay as they are when middleware supplies another body. */
const OF_THE_BODY = new Set(['content-encoding', 'content-length', 'transfer-encoding'])

const views = new WeakMap<IncomingMessage, RequestView>()

function changedNames(before: Fields, after: Fields): string[] {
  return Object.keys({ ...before, ...after }).filter(
    (name) =>
      !OF_THE_BODY.has(name) &&
      name[0] !== ':' &&
      JSON.stringify(before[name]) !== JSON.stringify(after[name]),
  )
}

/** Keeps Node's request and ours in step, so that a check on one side cannot be passed by what the other sees. */
export class RequestView {
  /** The copy of our request that the running middleware was given. */
  req: HttpRequest
  private readonly request: IncomingMessage
  /** Each side's headers, when they were last in step. */
  private ours: Fields
  private theirs: Fields = {}
  private context: AsyncResource | undefined = undefined

  private constructor(request: IncomingMessage & { originalUrl?: string }, req: HttpRequest) {
    this.request = request
    this.req = req
    this.ours = joinHeaders(sentHeaders(req))
    // HTTP/2 has :authority in its place.
    if (request.httpVersionMajor === 2) request.headers.host = req.headers.get('host')
    // Only once, so that a later middleware sees what an earlier one has rewritten. A malformed path has no route.
    if (req.path !== '') request.url = encodePath(req.path) + req.url.slice(req.url.search(/\?|$/))
    request.originalUrl = req.basePath + request.url
  }

  /** The one view of a request. */
  static of(request: IncomingMessage, req: HttpRequest): RequestView {
    const view = views.get(request) ?? new RequestView(request, req)
    views.set(request, view)
    return view
  }

  /** Our request, for one of Node's that has a view. */
  static requestOf(request: IncomingMessage): HttpRequest {
    return (views.get(request) as RequestView).req
  }

  /** Shows Node's request what our middleware has changed. */
  lend(req: HttpRequest): void {
    const { request } = this
    const { headers } = request
    const ours = joinHeaders(req.headers)
    const changed = changedNames(this.ours, ours)
    for (const name of changed) {
      if (ours[name] === undefined) delete headers[name]
      else headers[name] = ours[name]
    }
    if (changed.length > 0) {
      request.rawHeaders.splice(0, Infinity, ...headerLines(req.headers))
      request.headersDistinct = Object.fromEntries(
        Object.keys(ours).map((name) => [name, req.headers.getAll(name)]),
      )
    }
    this.req = req
    this.ours = ours
    this.theirs = { ...headers }
  }

  /** Has the request's events come in the present async context, and not in that of its connection. */
  emitInThisContext(): void {
    const { request } = this
    const emit = request.emit as (...args: unknown[]) => boolean
    if (this.context === undefined) {
      request.emit = (...args: unknown[]) =>
        (this.context as AsyncResource).runInAsyncScope(emit, request, ...args)
    }
    this.context = new AsyncResource('madako.connect')
  }

  /** Shows our request what the Connect middleware has changed. */
  takeBack(): void {
    const { headers } = this.req
    const changed = changedNames(this.theirs, this.request.headers)
    for (const name of changed) {
      headers.delete(name)
      try {
        for (const value of [this.request.headers[name] ?? []].flat()) headers.append(name, value)
      } catch {
        // It is no header, but a value that one Connect middleware keeps there for another.
      }
    }
    if (changed.length > 0) this.ours = joinHeaders(headers)
  }
}
