import { decodeText, Rejection } from '@madako/core'
import { tooManyFields } from '../text/url-encoded.js'
import { quoted } from '../validation.js'
import { chunkReader, collect, FileContent } from './content.js'
import { type PartHead, parseHead, type RawHeaders } from './headers.js'
import { type PartLimits, tooManyFiles, tooManyParts } from './limits.js'
import { type Chunks, splitParts } from './split.js'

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

function filePart({ name, filename = '', contentType }: PartHead, content: FileContent): FilePart {
  return {
    kind: 'file',
    name,
    filename,
    contentType,
    stream: () => content.stream(),
    bytes: () => content.bytes(),
  }
}

/** Reads the fields and files of a multipart body on demand, within the limits. */
export async function* readParts(
  chunks: Chunks,
  boundary: string,
  charset: string | undefined,
  { maxFields, maxFiles, maxParts, maxFieldBytes, maxFileBytes }: PartLimits,
): AsyncGenerator<Part> {
  const pieces = splitParts(chunks, boundary)
  const count = { parts: 0, fields: 0, files: 0 }
  let file: FileContent | undefined
  try {
    // Each turn reads one part to its end, so this loop meets only headers.
    for (let step = await pieces.next(); !step.done; step = await pieces.next()) {
      const head = parseHead(step.value as RawHeaders)
      const isField = head.filename === undefined
      if (isField && ++count.fields > maxFields) throw tooManyFields(413, maxFields)
      if (++count.parts > maxParts) throw tooManyParts(maxParts)
      const read = chunkReader(pieces, head, isField ? maxFieldBytes : maxFileBytes)
      if (isField) {
        yield fieldPart(head, await collect(read), charset)
        continue
      }
      const first = await read()
      // This is how a browser sends a file input that was left empty.
      if (first === null && head.filename === '') continue
      if (++count.files > maxFiles) throw tooManyFiles(maxFiles)
      file = new FileContent(head, first, read)
      yield filePart(head, file)
      await file.skip()
    }
  } finally {
    // Nobody is left to hear of a failure to close.
    const release = (): void => void pieces.return().catch(() => {})
    // `return save(part.stream())` leaves the loop while the file is still being read.
    if (file === undefined) release()
    else file.close(release)
  }
}
