const TEXTUAL = /^text\/|\+(?:json|json-seq|xml|yaml|text)$/
const OTHERS: ReadonlySet<string> = new Set([
  'application/ecmascript',
  'application/graphql',
  'application/javascript',
  'application/json',
  'application/json-seq',
  'application/jsonl',
  'application/ndjson',
  'application/postscript',
  'application/rtf',
  'application/sql',
  'application/toml',
  'application/vnd.ms-fontobject',
  'application/wasm',
  'application/x-javascript',
  'application/x-ndjson',
  'application/x-tar',
  'application/x-www-form-urlencoded',
  'application/x-yaml',
  'application/xml',
  'application/yaml',
  'font/otf',
  'font/ttf',
  'image/bmp',
  'image/vnd.microsoft.icon',
  'image/x-icon',
])

/** Whether `compress()` by default compresses a media type, given in lower case and without parameters. */
export function isCompressible(type: string): boolean {
  return OTHERS.has(type) || TEXTUAL.test(type)
}
