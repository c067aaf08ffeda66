import { Buffer } from 'node:buffer'
import { decodeText, Rejection } from '@madako/core'
import { tooManyFields } from '../text/url-encoded.js'
import { quoted } from '../validation.js'
import { type PartHead, parseHead, type RawHeaders } from './headers.js'
import { type PartLimits, partTooLarge, tooManyFiles, tooManyParts } from './limits.js'
import { type Chunks, type Piece, splitParts } from './split.js'

/** A text field of a multipart form. */
export interface FieldPart {
  readonly kind: 'field'
  readonly name: string
  readonly value: string
}

/** A file of a multipart form. Read it once, before asking for the next part; what is unread is then skipped. */
export interface FilePart {
  readonly kind: 'file'
  /** The name of the form's input. */
  readonly name: string
  /** The client's name for the file, without folders. It may be empty. */
  readonly filename: string
  /** As the client declared it; `text/plain` if it did not. */
  readonly contentType: string
  /** The content as it arrives. It fails, rather than ends, if the file is cut short or over a limit. */
  stream(): AsyncIterable<Uint8Array>
  /** The whole content, in memory. */
  bytes(): Promise<Uint8Array>
}

/** One part of a multipart form. */
export type Part = FieldPart | FilePart

/** Gives a part's next chunk, or `null` at its end. After a failure, every call fails. */
type ReadChunk = () => Promise<Uint8Array | null>

function chunkReader(pieces: AsyncIterator<Piece, void>, head: PartHead, limit: number): ReadChunk {
  let size = 0
  let last: ReturnType<ReadChunk> | undefined
  async function after(previous: unknown): Promise<Uint8Array | null> {
    if (previous === null) return null
    const chunk = (await pieces.next()).value as Uint8Array | null | undefined
    if (chunk === undefined) throw passedOver(head)
    size += chunk?.length ?? 0
    if (size > limit) throw partTooLarge(head.name, head.filename !== undefined, limit)
    return chunk
  }
  // Chained, so that reads which overlap cannot run on into the next part.
  return () => (last = Promise.resolve(last).then(after))
}

function passedOver({ name }: PartHead): Error {
  return new Error(
    `The file in ${quoted(name)} was read twice, or too late. Read it once, and await that before the next part.`,
  )
}

async function collect(read: ReadChunk): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  for (let chunk = await read(); chunk !== null; chunk = await read()) chunks.push(chunk)
  return Buffer.concat(chunks)
}

function fieldPart(
  { name, charset }: PartHead,
  bytes: Uint8Array,
  formCharset: string | undefined,
): FieldPart {
  try {
    return { kind: 'field', name, value: decodeText(bytes, charset ?? formCharset) }
  } catch (error) {
    const { status, code, detail } = error as Rejection
    throw new Rejection(status, `In the field ${quoted(name)}: ${detail}`, { code })
  }
}

function filePart(
  head: PartHead,
  first: Uint8Array | null,
  read: ReadChunk,
  isCurrent: () => boolean,
): FilePart {
  let taken = false
  async function* stream(): AsyncGenerator<Uint8Array> {
    if (taken || !isCurrent()) throw passedOver(head)
    taken = true
    for (let chunk = first; chunk !== null; chunk = await read()) {
      yield chunk
      if (!isCurrent()) throw passedOver(head)
    }
  }
  function bytes(): Promise<Uint8Array> {
    const chunks = stream()
    return collect(async () => (await chunks.next()).value ?? null)
  }
  return {
    kind: 'file',
    name: head.name,
    filename: head.filename ?? '',
    contentType: head.contentType,
    stream,
    bytes,
  }
}

/** Reads the fields and files of a multipart body on demand, within the limits. */
export async function* readParts(
  chunks: Chunks,
  boundary: string,
  charset: string | undefined,
  { maxFields, maxFiles, maxParts, maxFieldSize, maxFileSize }: PartLimits,
): AsyncGenerator<Part> {
  const pieces = splitParts(chunks, boundary)
  const count = { parts: 0, fields: 0, files: 0 }
  // Each turn reads one part to its end, so this loop meets only headers.
  for await (const headers of pieces) {
    const head = parseHead(headers as RawHeaders)
    const isField = head.filename === undefined
    if (isField && ++count.fields > maxFields) throw tooManyFields(413, maxFields)
    if (++count.parts > maxParts) throw tooManyParts(maxParts)
    const read = chunkReader(pieces, head, isField ? maxFieldSize : maxFileSize)
    if (isField) {
      yield fieldPart(head, await collect(read), charset)
      continue
    }
    const first = await read()
    // This is how a browser sends a file input that was left empty.
    if (first === null && head.filename === '') continue
    if (++count.files > maxFiles) throw tooManyFiles(maxFiles)
    let current = true
    try {
      yield filePart(head, first, read, () => current)
    } finally {
      current = false
    }
    while ((await read()) !== null);
  }
}
