/** A parsed `Content-Type`. */
export interface MediaType {
  /** The type and subtype in lower case, such as `application/json`; empty if there was no header. */
  readonly type: string
  /** The `charset` parameter in lower case. */
  readonly charset: string | undefined
}

// A quoted value is consumed whole, so that a "charset=" inside one is not mistaken for a parameter.
const PARAMETER = /;\s*([^\s;=]+)=(?:"((?:[^"\\]|\\.)*)"?|([^;]*))/g

/** Reads the type and charset of a `Content-Type` header. */
export function parseMediaType(header: string | undefined = ''): MediaType {
  const end = header.indexOf(';')
  if (end === -1) return { type: header.trim().toLowerCase(), charset: undefined }
  const type = header.slice(0, end).trim().toLowerCase()
  for (const [, name, quoted, bare] of header.matchAll(PARAMETER)) {
    if (name?.toLowerCase() !== 'charset') continue
    const value = quoted?.replace(/\\(.)/g, '$1') ?? bare ?? ''
    return { type, charset: value.trim().toLowerCase() || undefined }
  }
  return { type, charset: undefined }
}
