import { Buffer } from 'node:buffer'
import type { HttpResponse } from '@madako/core'

/** Content that is all at hand. */
export type WholeBody = string | Uint8Array | null

/** Where a streamed response's content goes. */
export interface Output {
  /** Says whether there is room for more. If not, `drain` follows. */
  write(chunk: Uint8Array): boolean
  end(): unknown
  on(event: 'drain', listener: (notForUs?: true) => void): unknown
}

/** How a response reaches its client. */
export interface Writer {
  /** Sends the status and headers with all of the content. */
  send(answer: HttpResponse, body: WholeBody): void
  /** Sends the status and headers now, ahead of the content. */
  start(answer: HttpResponse): Output
  /** Forgets an attempt that threw, and says whether there can be another. */
  reset(): boolean
  /** Says whether the app is sending a response by other means, and if so disposes of this one. */
  replaces?(answer: HttpResponse): boolean
}

/** Headers are Latin-1 and text is UTF-8, so only ASCII can be joined to a head and written as one string. */
export function isAscii(text: string): boolean {
  return Buffer.byteLength(text) === text.length
}
