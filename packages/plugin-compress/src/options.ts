import { inspect } from 'node:util'
import { checkOptionNames } from '@madako/core'
import { type Codec, type ContentCoding, createCodec, isAvailable, LEVELS } from './codecs.js'
import { isCompressible } from './content-types.js'

/** What `compress()` compresses, and how. */
export interface CompressOptions {
  /** The codings to offer, best first. By default zstd (where Node has it), br, gzip and deflate. */
  encodings?: readonly ContentCoding[] | undefined
  /** A level for each coding. By default zstd 3, br 4, gzip 6 and deflate 6. */
  levels?: Readonly<Partial<Record<ContentCoding, number | undefined>>> | undefined
  /** The smallest body to compress, in bytes. 1,024 by default. A stream of unknown length always counts. */
  threshold?: number | undefined
  /** Whether to compress a media type, such as `text/html`. `isCompressible` by default. */
  compressible?: ((type: string) => boolean) | undefined
}

/** Options after checking, with their defaults. */
export interface Settings {
  readonly codecs: readonly Codec[]
  readonly threshold: number
  readonly compressible: (type: string) => boolean
}

const CODINGS: readonly ContentCoding[] = ['zstd', 'br', 'gzip', 'deflate']

function checkCoding(option: string, name: unknown): asserts name is ContentCoding {
  if (CODINGS.includes(name as ContentCoding)) return
  throw new TypeError(`${option} names ${inspect(name)}. Use ${CODINGS.join(', ')}.`)
}

function checkEncodings(encodings: readonly ContentCoding[]): void {
  if (!Array.isArray(encodings) || encodings.length === 0) {
    throw new TypeError(`encodings is ${inspect(encodings)}. Give a list, such as ['br', 'gzip'].`)
  }
  for (const name of encodings) {
    checkCoding('encodings', name)
    if (isAvailable(name)) continue
    throw new Error(`This runtime has no ${name}. Remove it from encodings, or use Node 22.15 or later.`)
  }
}

function checkLevels(levels: NonNullable<CompressOptions['levels']>): void {
  if (typeof levels !== 'object' || levels === null) {
    throw new TypeError(`levels is ${inspect(levels)}. Give a level for each coding, such as { gzip: 4 }.`)
  }
  for (const [name, level] of Object.entries(levels)) {
    checkCoding('levels', name)
    const { min, max } = LEVELS[name]
    if (level === undefined || (Number.isInteger(level) && level >= min && level <= max)) continue
    throw new RangeError(`levels.${name} is ${inspect(level)}. Use a whole number from ${min} to ${max}.`)
  }
}

/** Checks the options, and throws what is wrong with them. */
export function settingsOf(options: CompressOptions): Settings {
  checkOptionNames('compress', options, ['encodings', 'levels', 'threshold', 'compressible'])
  const {
    encodings = CODINGS.filter(isAvailable),
    levels = {},
    threshold = 1024,
    compressible = isCompressible,
  } = options
  checkEncodings(encodings)
  checkLevels(levels)
  if (!Number.isSafeInteger(threshold) || threshold < 0) {
    throw new RangeError(`threshold is ${inspect(threshold)}. Give a number of bytes, such as 1024.`)
  }
  if (typeof compressible !== 'function') {
    throw new TypeError(`compressible is ${inspect(compressible)}. Give a function of the media type.`)
  }
  const codecs = encodings.map((name) => createCodec(name, levels[name] ?? LEVELS[name].usual))
  return { codecs, threshold, compressible }
}
