import { Rejection } from '../errors.js'
import { limitChunks } from './limit.js'

const INFLATERS = {
  gzip: 'createGunzip',
  'x-gzip': 'createGunzip',
  deflate: 'createInflate',
  br: 'createBrotliDecompress',
} as const

type Coding = keyof typeof INFLATERS

/** The coding that a `Content-Encoding` header names, or `undefined` for none. Rejects one we cannot undo. */
export function codingOf(header: string | undefined): Coding | undefined {
  if (header === undefined) return undefined
  const coding = header.trim().toLowerCase()
  if (coding === '' || coding === 'identity') return undefined
  if (Object.hasOwn(INFLATERS, coding)) return coding as Coding
  throw new Rejection(
    415,
    `The content coding ${JSON.stringify(coding.slice(0, 40))} is not supported. Use gzip, deflate, br or none.`,
    { code: 'unsupported_encoding', headers: { 'accept-encoding': 'gzip, deflate, br' } },
  )
}

/** Decompresses a body on demand. */
export async function* inflate(
  source: AsyncIterable<Uint8Array>,
  coding: Coding,
  limit: number,
): AsyncGenerator<Uint8Array> {
  // Loaded here, because most apps never get a compressed request.
  const [zlib, { Readable }] = await Promise.all([import('node:zlib'), import('node:stream')])
  // Empty blocks inflate to nothing, so the input needs a bound too. Random data grows a little when compressed.
  const input = Readable.from(limitChunks(source, limit, limit / 100 + 1024), { objectMode: false })
  const inflater = zlib[INFLATERS[coding]]()
  input.on('error', (error) => inflater.destroy(error))
  try {
    yield* input.pipe(inflater)
  } catch (error) {
    if (error === input.errored) throw error
    throw new Rejection(400, `The body is not valid ${coding} data, though Content-Encoding says so.`, {
      code: 'invalid_encoding',
      cause: error,
    })
  } finally {
    input.destroy()
  }
}
