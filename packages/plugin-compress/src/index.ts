export type { ContentCoding } from './codecs.js'
export { compress } from './compress.js'
export { isCompressible } from './content-types.js'
export type { CompressOptions } from './options.js'
