import Negotiator from 'negotiator'
import type { Codec } from './codecs.js'

/** The coding that suits a client best. */
export interface Choice {
  readonly codec: Codec
  /** The client refuses an uncompressed body, so even a small one is compressed. */
  readonly required: boolean
}

/** The library's published types lack its `preferred` option. */
interface RankingNegotiator {
  encodings(offered: string[], options: { preferred: string[] }): string[]
}

/** Clients send few distinct headers, so remembering this many spares nearly all parsing. */
const REMEMBERED_HEADERS = 64

function choose(header: string, codecs: readonly Codec[]): Choice | undefined {
  const headers = { 'accept-encoding': header.replace(/(^|[\s,])x-gzip/gi, '$1gzip') }
  const offered = [...codecs.map(({ name }) => name), 'identity']
  // The client's weights come first; `preferred` settles ties, in our order.
  const client: RankingNegotiator = new Negotiator({ headers })
  const ranked = client.encodings(offered, { preferred: offered })
  const codec = codecs.find(({ name }) => name === ranked[0])
  return codec && { codec, required: !ranked.includes('identity') }
}

/** Makes a function from an `Accept-Encoding` header to a choice, or to `undefined` for no compression. */
export function negotiator(codecs: readonly Codec[]): (header: string | undefined) => Choice | undefined {
  const choices = new Map<string, Choice | undefined>()
  return (header) => {
    if (header === undefined) return undefined
    if (!choices.has(header)) {
      if (choices.size === REMEMBERED_HEADERS) choices.clear()
      choices.set(header, choose(header, codecs))
    }
    return choices.get(header)
  }
}
