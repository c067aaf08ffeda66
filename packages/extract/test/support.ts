import { once } from 'node:events'
import { connect } from 'node:net'
import type { Extractor } from '@madako/core'
import { Router } from '@madako/router'
import { type Fetch, inProcess } from '@madako/test-support'
import { onTestFinished } from 'vitest'

/** The value that the handler got, or the problem that the client got. */
export interface Outcome {
  status: number
  value?: unknown
  code?: string
  detail?: string
  errors?: { path: string; message: string }[]
}

export type Probe = (path?: string, init?: RequestInit) => Promise<Outcome>

/** Serves one extractor. Every refusal that it gives must be one that its description lists. */
export async function probe(
  extractor: Extractor<unknown>,
  pattern = '/',
  start: (app: Router) => Promise<Fetch> = inProcess,
): Promise<Probe> {
  const app = new Router()
  let seen: unknown
  app.any(pattern, { value: extractor }, ({ value }) => {
    seen = value
  })
  const fetch = await start(app)
  return async (path = '/', init = {}) => {
    const response = await fetch(path, init)
    if (response.ok) return { status: response.status, value: seen }
    const problem = (await response.json()) as Outcome
    const listed = extractor.description?.rejections ?? []
    if (!listed.some(({ status, code }) => status === problem.status && code === problem.code)) {
      throw new Error(`The description does not list ${JSON.stringify(problem)}`)
    }
    return problem
  }
}

export const ok = (value: unknown): Outcome => ({ status: 200, value })
export const badPaths = ({ errors }: Outcome) => errors?.map(({ path }) => path)

export const JSON_TYPE = 'application/json'
export const FORM_TYPE = 'application/x-www-form-urlencoded'
export const MULTIPART_TYPE = 'multipart/form-data; boundary=XyZ'

export function post(
  body: RequestInit['body'],
  type?: string,
  headers: Record<string, string> = {},
): RequestInit {
  return {
    method: 'POST',
    body,
    headers: type === undefined ? headers : { 'content-type': type, ...headers },
  }
}

/** A body that arrives in these chunks, without a declared length. */
export function chunked(...chunks: (string | Uint8Array)[]): ReadableStream<Uint8Array> {
  return ReadableStream.from(chunks.map((chunk) => Buffer.from(chunk)))
}

/** A multipart body, from what follows `form-data; ` in each part's headers, and its content. */
export function multipart(...parts: [head: string | Buffer, content: string | Uint8Array][]): Buffer {
  const pieces = parts.flatMap(([head, content]) => [
    '--XyZ\r\nContent-Disposition: form-data; ',
    head,
    '\r\n\r\n',
    content,
    '\r\n',
  ])
  return Buffer.concat([...pieces, '--XyZ--\r\n'].map((piece) => Buffer.from(piece)))
}

/** Sends the head of a POST to a loopback port, and leaves the body to the test. */
export async function startPost(port: number, path: string, ...headerLines: string[]) {
  const socket = connect(port, '127.0.0.1')
  onTestFinished(() => void socket.destroy())
  let received = ''
  socket
    .on('error', () => {})
    .on('data', (chunk) => {
      received += chunk
    })
  await once(socket, 'connect')
  socket.write([`POST ${path} HTTP/1.1`, 'Host: localhost', ...headerLines, '', ''].join('\r\n'))
  return { socket, received: () => received }
}
