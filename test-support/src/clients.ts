import { once } from 'node:events'
import { Agent, request as httpRequest, type IncomingMessage } from 'node:http'
import { type ClientHttp2Session, connect } from 'node:http2'
import { Agent as HttpsAgent, request as httpsRequest, type RequestOptions } from 'node:https'
import { Readable, type Writable } from 'node:stream'
import { createSecureContext, type SecureContext } from 'node:tls'
import { onTestFinished } from 'vitest'
import type { Fetch } from './transports.js'

// Node's fetch speaks no HTTP/2, and takes neither a certificate nor a Unix socket without a further package.

interface Outgoing {
  request: Request
  path: string
  headers: Record<string, string>
  body: Buffer | Readable | undefined
}

let latest: { ca: RequestOptions['ca']; context: SecureContext } | undefined

/** A context that trusts a certificate. Making one costs more than most tests do. */
function trusting(ca: RequestOptions['ca']): SecureContext | undefined {
  if (ca === undefined) return undefined
  if (latest?.ca !== ca) latest = { ca, context: createSecureContext({ ca }) }
  return latest?.context
}

function ignore(): void {}

async function prepare(path: string, init: RequestInit = {}): Promise<Outgoing> {
  const request = new Request(`http://localhost${path}`, { duplex: 'half', ...init })
  const { pathname, search } = new URL(request.url)
  const headers = Object.fromEntries(request.headers)
  let body: Outgoing['body']
  if (request.body !== null && Symbol.asyncIterator in Object(init.body)) {
    body = Readable.fromWeb(request.body)
  } else if (request.body !== null) {
    body = Buffer.from(await request.arrayBuffer())
    headers['content-length'] = String(body.length)
  }
  request.signal.throwIfAborted()
  return { request, path: pathname + search, headers, body }
}

/** Sends the body, and ties the request to its signal. */
function transmit({ body }: Outgoing, signal: RequestInit['signal'], target: Writable): void {
  const cut = (error: Error): void => void target.destroy(error)
  target.on('error', ignore)
  signal?.addEventListener('abort', () => cut(signal.reason))
  if (!(body instanceof Readable)) return void target.end(body)
  body.on('error', cut).pipe(target)
  target.on('close', () => body.destroy())
}

function toResponse(
  { request }: Outgoing,
  status: number,
  raw: string[],
  source: Readable,
  isWhole: () => boolean,
): Response {
  const headers = new Headers()
  for (let i = 0; i < raw.length; i += 2) {
    if (raw[i]?.[0] !== ':') headers.append(raw[i] as string, raw[i + 1] as string)
  }
  source.on('error', ignore)
  if (request.method === 'HEAD' || [204, 205, 304].includes(status)) {
    source.resume()
    return new Response(null, { status, headers })
  }
  const chunks = source.iterator({ destroyOnReturn: false })
  const body = new ReadableStream({
    async pull(controller) {
      const step = await chunks.next()
      if (!step.done) controller.enqueue(new Uint8Array(step.value))
      else if (isWhole()) controller.close()
      else controller.error(new Error('The response was cut.'))
    },
    cancel: () => void source.destroy(new Error('The response was cancelled.')),
  })
  return new Response(body, { status, headers })
}

/** A client for HTTP/1.1: over TLS if `ca` is given, and to a Unix socket if `socketPath` is. */
export function http1Client(options: RequestOptions): Fetch {
  const send = options.ca === undefined ? httpRequest : httpsRequest
  const secureContext = trusting(options.ca)
  const agent = new (secureContext ? HttpsAgent : Agent)({ keepAlive: true, secureContext })
  onTestFinished(() => agent.destroy())
  return async (path, init) => {
    const outgoing = await prepare(path, init)
    const { request, headers, body } = outgoing
    const streamed = body instanceof Readable
    if (streamed && headers['content-length'] === undefined) headers['transfer-encoding'] = 'chunked'
    const call = send({
      host: '127.0.0.1',
      agent,
      ...options,
      method: request.method,
      path: outgoing.path,
      headers,
    })
    // Node stops listening once the response is read, when a refused body may still be going out.
    call.on('socket', (socket) => socket.off('error', ignore).on('error', ignore))
    if (streamed) call.flushHeaders()
    transmit(outgoing, init?.signal, call)
    const [response] = (await once(call, 'response')) as [IncomingMessage]
    const { statusCode = 0, rawHeaders } = response
    return toResponse(outgoing, statusCode, rawHeaders, response, () => response.complete)
  }
}

/** Opens an HTTP/2 session until the current test ends. */
export function http2Session(url: string, ca?: string): ClientHttp2Session {
  const session = connect(url, { secureContext: trusting(ca) }).on('error', ignore)
  onTestFinished(() => session.destroy())
  return session
}

/** A client for HTTP/2, on one session. */
export function http2Client(session: ClientHttp2Session): Fetch {
  return async (path, init) => {
    const outgoing = await prepare(path, init)
    const { host, ...headers } = outgoing.headers
    const stream = session.request(
      { ...headers, ':method': outgoing.request.method, ':path': outgoing.path, ':authority': host },
      { endStream: outgoing.body === undefined },
    )
    transmit(outgoing, init?.signal, stream)
    return new Promise((resolve, reject) => {
      stream.on('error', reject).on('close', () => reject(new Error('The stream closed with no response.')))
      stream.on('response', (...event: unknown[]) => {
        const [fields, , raw] = event as [{ ':status': number }, number, string[]]
        resolve(toResponse(outgoing, fields[':status'], raw, stream, () => !stream.rstCode))
      })
    })
  }
}
