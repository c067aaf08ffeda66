import type { App } from '@madako/core'
import { testClient } from '@madako/fetch'
import { type ServeOptions, type Server, serve } from '@madako/server'
import { onTestFinished } from 'vitest'

/** Sends a request to an app. It follows no redirect. */
export type Fetch = (path: string, init?: RequestInit) => Promise<Response>

/** One way of reaching an app. `start` serves it until the current test ends. */
export interface Transport {
  name: string
  start(app: App): Promise<Fetch>
}

/** Serves an app on a free loopback port until the current test ends. */
export async function listen(app: App, options: ServeOptions = {}): Promise<Server> {
  const server = await serve(app, { port: 0, shutdownTimeoutMs: 50, ...options })
  onTestFinished(() => server.close())
  return server
}

/** Calls an app with no socket, until the current test ends. */
export async function inProcess(app: App): Promise<Fetch> {
  const client = await testClient(app)
  onTestFinished(() => client.close())
  return client.fetch
}

async function overHttp1(app: App): Promise<Fetch> {
  const { url } = await listen(app)
  return (path, init) => fetch(url + path, { redirect: 'manual', duplex: 'half', ...init })
}

/** For `describe.each`: a behaviour must be the same on all of these. */
export const transports: Transport[] = [
  { name: 'in process', start: inProcess },
  { name: 'HTTP/1.1', start: overHttp1 },
]
