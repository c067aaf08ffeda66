import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Description, HttpRequest } from '@madako/core'

/** Node's own request and response. On HTTP/2 they are the compatibility objects, which mirror these. */
export interface NodeObjects<Request extends IncomingMessage = IncomingMessage> {
  readonly request: Request
  readonly response: ServerResponse
}

/**
 * Node's own request and response, for code that needs them. It is also an extractor. `Added` types what Connect
 * middleware has put on the request, such as `{ user: User }`.
 */
export function nodeObjects<Added extends object = object>(
  req: HttpRequest,
): NodeObjects<IncomingMessage & Added> {
  const native = req.native as Partial<NodeObjects> | undefined
  if (native?.response !== undefined) return native as NodeObjects<IncomingMessage & Added>
  throw new Error(
    "Connect middleware, like all that uses Node's request and response, needs a Node server, which testClient(), toFetchHandler() and the direct engine do not have. Use serve(app, { port: 0 }).",
  )
}
nodeObjects.description = { native: ['nodeObjects'] } as Description
