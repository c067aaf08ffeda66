import type { BuiltApp, HttpRequest } from '@madako/core'
import { clientClosed, createRequest, frameResponse, reportError } from '@madako/core/engine'
import type { WebExchange } from './exchange.js'

function toWebStream(
  chunks: AsyncIterableIterator<Uint8Array>,
  exchange: WebExchange,
  req: HttpRequest,
): ReadableStream<Uint8Array> {
  return new ReadableStream<Uint8Array>(
    {
      start(controller) {
        req.onEnd((completed) => {
          if (!completed) controller.error(clientClosed())
          return chunks.return?.()
        })
      },
      async pull(controller) {
        try {
          const step = await chunks.next()
          if (exchange.completed !== undefined) return
          if (!step.done) return controller.enqueue(step.value)
          controller.close()
          exchange.end(true)
        } catch (error) {
          reportError(req, error, 'A response stream failed')
          controller.error(error)
          exchange.end(false)
        }
      },
      cancel: () => exchange.end(false),
    },
    // The source is read only when the client asks for more.
    { highWaterMark: 0 },
  )
}

/** Has the app answer an exchange with a Web `Response`. */
export async function respond(app: BuiltApp, exchange: WebExchange): Promise<Response> {
  const req = createRequest(exchange)
  const answer = await app.handle(req)
  const body = frameResponse(answer, exchange.method)
  const init = { status: answer.status, headers: [...answer.headers] }
  if (body !== null && typeof body === 'object' && Symbol.asyncIterator in body) {
    return new Response(toWebStream(body, exchange, req), init)
  }
  exchange.end(true)
  // As bytes, because Response would give a string a content type that middleware may have removed.
  return new Response(typeof body === 'string' ? new TextEncoder().encode(body) : body, init)
}
