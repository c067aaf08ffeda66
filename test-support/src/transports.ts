import { randomUUID } from 'node:crypto'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import type { App } from '@madako/core'
import { testClient } from '@madako/fetch'
import { type ServeOptions, type Server, serve } from '@madako/server'
import { onTestFinished } from 'vitest'
import { type Certificate, makeCertificate } from './certificates.js'
import { http1Client, http2Client, http2Session } from './clients.js'

/** Sends a request to an app. It follows no redirect. */
export type Fetch = (path: string, init?: RequestInit) => Promise<Response>

/** One way of reaching an app. `start` serves it until the current test ends. */
export interface Transport {
  name: string
  start(app: App): Promise<Fetch>
}

/** A transport with a real server, which a test may configure and close. */
export interface SocketTransport extends Transport {
  open(app: App, options?: ServeOptions): Promise<{ server: Server; fetch: Fetch }>
}

/** The engine for each server that does not choose, and could have either. `.ci/run` tries both. */
const ENGINE = process.env.MADAKO_TEST_ENGINE as ServeOptions['engine']

/** Serves an app, on a free loopback port unless given a `path`, until the current test ends. */
export async function listen(app: App, options: ServeOptions = {}): Promise<Server> {
  const port = options.path === undefined && !options.server?.listening ? 0 : undefined
  const takesAnyEngine = ENGINE !== undefined && !options.server && !(await app.build()).nativeUses?.length
  const engine = takesAnyEngine ? ENGINE : undefined
  const server = await serve(app, { port, engine, shutdownTimeoutMs: 50, ...options })
  onTestFinished(async () => {
    // The test's clients have just left. A server that has heard of that closes with no wait.
    for (let turn = 0; turn < 3; turn++) await setImmediate()
    await server.close()
  })
  return server
}

/** Calls an app with no socket, until the current test ends. */
export async function inProcess(app: App): Promise<Fetch> {
  const client = await testClient(app)
  onTestFinished(() => client.close())
  return client.fetch
}

/** A path that no Unix socket has yet. */
export function socketPath(): string {
  return join(tmpdir(), `madako-${randomUUID().slice(0, 13)}.sock`)
}

function overSocket(
  name: string,
  optionsOf: () => ServeOptions,
  clientOf: (server: Server, options: ServeOptions) => Fetch,
): SocketTransport {
  const open: SocketTransport['open'] = async (app, more) => {
    const options = { ...optionsOf(), ...more }
    const server = await listen(app, options)
    return { server, fetch: clientOf(server, options) }
  }
  return { name, open, start: async (app) => (await open(app)).fetch }
}

let certificate: Certificate | undefined
function withTls(): ServeOptions {
  certificate ??= makeCertificate()
  return { tls: certificate }
}

const withH2c = (): ServeOptions => ({ http2: true })

function viaFetch({ url }: Server): Fetch {
  return (path, init) => fetch(url + path, { redirect: 'manual', duplex: 'half', ...init })
}

function viaHttp1({ port }: Server, { tls, path }: ServeOptions): Fetch {
  return http1Client(path === undefined ? { port, ca: tls?.cert } : { socketPath: path })
}

function viaHttp2({ url }: Server, { tls }: ServeOptions): Fetch {
  return http2Client(http2Session(url, tls?.cert as string | undefined))
}

/** On an unknown Node, these would only fall back. */
const directTransports = [
  overSocket('HTTP/1.1, direct', () => ({ engine: 'direct' }), viaHttp1),
  overSocket('HTTP/1.1 on TLS, direct', () => ({ ...withTls(), engine: 'direct' }), viaHttp1),
]

/** Every kind of real server. Only `HTTP/1.1` uses Node's `fetch`, which asks for compression and undoes it. */
export const socketTransports: SocketTransport[] = [
  overSocket('HTTP/1.1', () => ({}), viaFetch),
  overSocket('HTTP/1.1 on TLS', withTls, viaHttp1),
  overSocket('HTTP/2 on TLS', withTls, viaHttp2),
  overSocket('cleartext HTTP/2', withH2c, viaHttp2),
  overSocket('HTTP/1.1 beside cleartext HTTP/2', withH2c, viaHttp1),
  overSocket('Unix socket', () => ({ path: socketPath() }), viaHttp1),
  ...(process.env.MADAKO_TEST_UNKNOWN_NODE ? [] : directTransports),
  overSocket("user's server", () => ({ server: createServer() }), viaHttp1),
]

/** For `describe.each`: a behaviour must be the same on all of these. */
export const transports: Transport[] = [{ name: 'in process', start: inProcess }, ...socketTransports]
