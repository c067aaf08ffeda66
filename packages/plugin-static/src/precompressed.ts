import type { HttpRequest } from '@madako/core'
import Negotiator from 'negotiator'
import { type Located, locateBelow } from './locate.js'

/** The library's published types lack its `preferred` option. */
interface RankingNegotiator {
  encodings(offered: string[], options: { preferred: string[] }): string[]
}

const EXTENSIONS: Readonly<Record<string, string>> = { br: '.br', zstd: '.zst', gzip: '.gz' }
const OFFERED = [...Object.keys(EXTENSIONS), 'identity']

/** Some compressors copy the original's time only to the second. */
function seconds({ stats }: Located): number {
  return Math.floor(stats.mtimeMs / 1000)
}

/** Finds the compressed copy of a file that suits the client best. One older than the file is out of date. */
export async function findPrecompressed(
  req: HttpRequest,
  root: string,
  name: string,
  original: Located,
): Promise<{ path: string; coding: string } | undefined> {
  const accepted = req.headers.get('accept-encoding')
  // A piece of a compressed copy could not be decoded.
  if (accepted === undefined || (req.method === 'GET' && req.headers.has('range'))) return undefined
  const client: RankingNegotiator = new Negotiator({
    headers: { 'accept-encoding': accepted.replace(/\bx-gzip/gi, 'gzip') },
  })
  for (const coding of client.encodings(OFFERED, { preferred: OFFERED })) {
    if (coding === 'identity') break
    const copy = await locateBelow(root, (name + EXTENSIONS[coding]).split('/'))
    if (copy?.stats.isFile() && seconds(copy) >= seconds(original)) return { path: copy.path, coding }
  }
  return undefined
}
