import { once } from 'node:events'
import { request } from 'node:http'
import zlib from 'node:zlib'
import { compress } from '@madako/plugin-compress'
import { Router } from '@madako/router'
import { inProcess } from '@madako/test-support'

export const TEXT = 'Eight arms, three hearts, one beak. '.repeat(100)
export const PLAIN = { 'content-type': 'text/plain' }

const decoders = {
  zstd: zlib.createZstdDecompress,
  br: zlib.createBrotliDecompress,
  gzip: zlib.createGunzip,
  deflate: zlib.createInflate,
}
export const hasZstd = decoders.zstd !== undefined
export const codings = Object.keys(decoders).filter((name) => decoders[name])

/** The body as bytes, undoing the coding that the response names. It rejects if the coding is cut short. */
export async function decodedBytes(response: Response): Promise<Buffer> {
  const bytes = Buffer.from(await response.arrayBuffer())
  const coding = response.headers.get('content-encoding')
  return coding === null ? bytes : Buffer.concat(await decoders[coding]().end(bytes).toArray())
}

export async function decoded(response: Response): Promise<string> {
  return (await decodedBytes(response)).toString()
}

/** Serves one handler behind compress(), and gives a function that asks for it. */
export async function compressing(handler, options?) {
  const app = new Router().use(compress(options))
  app.get('/', handler)
  const fetch = await inProcess(app)
  return (accept?: string, { method = 'GET', headers = {} } = {}) =>
    fetch('/', {
      method,
      headers: accept === undefined ? headers : { 'accept-encoding': accept, ...headers },
    })
}

/** Asks over a socket, and decodes the body as it arrives. */
export async function openStream(url: string, coding: string) {
  const outgoing = request(url, { headers: { 'accept-encoding': coding }, agent: false }).end()
  const [response] = await once(outgoing, 'response')
  const seen = { text: '', error: undefined }
  const keep = (error) => {
    seen.error ??= error
  }
  const decoder = response.on('error', keep).pipe(decoders[coding]()).on('error', keep)
  decoder.on('data', (chunk) => {
    seen.text += chunk
  })
  return { response, seen, leave: () => outgoing.destroy() }
}
