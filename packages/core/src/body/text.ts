import { Buffer, isAscii } from 'node:buffer'
import { Rejection } from '../errors.js'

const utf8 = new TextDecoder('utf-8', { fatal: true })

function markedCharset(bytes: Uint8Array): string | undefined {
  const first = bytes[0]
  if (first === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8'
  if (first === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32' : 'utf-16le'
  if (first === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  if (first === 0 && bytes[1] === 0 && bytes[2] === 0xfe && bytes[3] === 0xff) return 'utf-32'
  return undefined
}

function invalidText(charset: string): Rejection {
  return new Rejection(
    400,
    `The text is not valid ${charset.toUpperCase()}. Send UTF-8, or name the real charset in Content-Type.`,
    { code: 'invalid_text' },
  )
}

function decoderFor(charset: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(charset, { fatal: true })
  } catch {
    const name = JSON.stringify(charset.slice(0, 40))
    throw new Rejection(415, `The charset ${name} is not supported. Send UTF-8.`, {
      code: 'unsupported_charset',
    })
  }
}

/**
 * Decodes text by its byte-order mark, or else by `charset`, a WHATWG label. Throws a `Rejection` for an
 * unknown charset or invalid bytes, and never substitutes U+FFFD.
 */
export function decodeText(bytes: Uint8Array, charset: string = 'utf-8'): string {
  const mark = markedCharset(bytes)
  if (mark === undefined && charset === 'utf-8' && bytes instanceof Buffer) {
    // Quicker than a strict decoder, and the same unless it had to substitute.
    const text = bytes.toString()
    if (!text.includes('\ufffd')) return text
  }
  const label = mark ?? charset.toLowerCase()
  // WHATWG reads ASCII as Windows-1252, which would accept any byte.
  if ((label === 'us-ascii' || label === 'ascii') && !isAscii(bytes)) throw invalidText(label)
  const decoder = label === 'utf-8' ? utf8 : decoderFor(label)
  try {
    // In one call, some Node releases decode Windows-1252 as Latin-1 and lose characters such as the euro sign.
    return decoder === utf8 ? utf8.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch {
    throw invalidText(label)
  }
}
