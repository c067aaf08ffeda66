import { HttpError, type HttpRequest, type MaybePromise } from '@madako/core'

/** The methods that a Web `Request` cannot have. */
const FORBIDDEN_METHODS = ['CONNECT', 'TRACE', 'TRACK']

/** The URL, with the characters escaped that its parser would read differently from our router. */
function urlOf(req: HttpRequest): string {
  const encode = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase()}`
  const target = (req.basePath + req.url).replace(/[\\#\x80-\xff]/g, encode)
  return `${req.protocol}://${req.host || 'localhost'}${target}`
}

/** A stream that asks the client for nothing until it is read. */
function lazyBody(req: HttpRequest, onFailure: (error: unknown) => void): ReadableStream<Uint8Array> {
  const chunks = req.stream()[Symbol.asyncIterator]()
  return new ReadableStream(
    {
      async pull(controller) {
        const step = await chunks.next().catch((error) => {
          onFailure(error)
          throw error
        })
        if (step.done) controller.close()
        else controller.enqueue(step.value)
      },
      // Not awaited, as it would wait for a read that is waiting for the client.
      cancel: () => void chunks.return?.().catch(onFailure),
    },
    { highWaterMark: 0 },
  )
}

/**
 * Makes a route's handler from any function of a Web `Request`, such as a Hono app's `fetch`. The function gets
 * the whole URL, and the body decompressed and under `req.bodyLimit`.
 */
export function fromFetch(
  handler: (request: Request) => MaybePromise<Response>,
): (req: HttpRequest) => Promise<Response> {
  if (typeof handler !== 'function') {
    throw new TypeError('fromFetch() takes a function from a Request to a Response, such as app.fetch.')
  }
  return async (req) => {
    const { method } = req
    if (FORBIDDEN_METHODS.includes(method)) throw new HttpError(501, `This route cannot take ${method}.`)
    const headers = new Headers([...req.headers])
    // Headers would join the lines of an HTTP/2 client with commas.
    if (headers.has('cookie')) headers.set('cookie', req.headers.get('cookie') as string)
    if (headers.has('content-encoding')) {
      headers.delete('content-encoding')
      headers.delete('content-length')
    }

    let bodyFailure: unknown
    const hasBody = method !== 'GET' && method !== 'HEAD' && headers.get('content-length') !== '0'
    const body = hasBody
      ? lazyBody(req, (error) => {
          bodyFailure = error
        })
      : null
    const request = new Request(urlOf(req), { method, headers, body, signal: req.signal, duplex: 'half' })
    // Holds the Request, whose signal stops following ours once it has been collected.
    req.onEnd(() => request)
    const response = await handler(request)
    if (typeof response?.status !== 'number') throw new TypeError('The fetch handler returned no Response.')
    // The handler cannot know that our error stands for a 413 or the like, and would blame itself.
    if (bodyFailure instanceof HttpError && response.status >= 400) throw bodyFailure
    return response
  }
}
