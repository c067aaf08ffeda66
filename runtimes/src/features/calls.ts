import { once } from 'node:events'
import { request } from 'node:http'
import { buffer } from 'node:stream/consumers'
import type { Host } from '../programs.js'

/** Throws unless a runtime behaves in one way. */
export type Check = (host: Host) => Promise<void>

/** The checks behind rows of the table in docs/runtimes.md: by row, then by what a cell says, then by name. */
export type Features = Record<string, Record<string, Record<string, Check>>>

export const get = (host: Host, path: string, init?: RequestInit) => fetch(host.url + path, init)
export const post = (host: Host, path: string, body?: RequestInit['body'], headers = {}) =>
  get(host, path, { method: 'POST', body, headers, duplex: 'half' })
export const json = async (response: Promise<Response>) => (await response).json()
export const text = async (response: Promise<Response>) => (await response).text()
export const noteOf = async (host: Host, name: string) => (await json(get(host, `/notes/${name}`))).note

/** A request that `fetch` would tidy, or whose response it would decode. */
export async function plainGet(host: Host, path: string, headers: Record<string, string>) {
  const [response] = await once(request(host.url + path, { headers, agent: false }).end(), 'response')
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) }
}

/** Reads a response's text until it holds something, and leaves the rest. */
export async function readUntil(response: Response, wanted: string): Promise<string> {
  let seen = ''
  for await (const chunk of response.body.values({ preventCancel: true })) {
    seen += Buffer.from(chunk)
    if (seen.includes(wanted)) break
  }
  return seen
}

/** Both ways in which a client's address may be claimed. */
export const FORWARDED = { headers: { 'x-forwarded-for': '192.0.2.7', 'cf-connecting-ip': '192.0.2.8' } }
