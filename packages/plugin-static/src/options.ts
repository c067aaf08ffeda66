import { inspect } from 'node:util'
import { checkOptionNames } from '@madako/core'
import { absolutePath, checkCacheControl } from './checks.js'
import { isServable, locate, locateBelow } from './locate.js'

/** Which folder `staticFiles()` serves, where, and how. */
export interface StaticFilesOptions {
  /** The folder. A relative path starts at the working directory. */
  root: string | URL
  /** The path at which it appears, below the router's own prefix. `/` by default. */
  prefix?: string | undefined
  /** The file that stands for a folder, or `false` for none. `index.html` by default. */
  index?: string | false | undefined
  /** The `Cache-Control` header, or a function of the file's name below the root. `no-cache` by default. */
  cacheControl?: string | ((name: string) => string | undefined) | undefined
  /** Sends `NAME.br`, `NAME.zst` or `NAME.gz` in place of `NAME`, to clients that accept it. Off by default. */
  precompressed?: boolean | undefined
  /** The page of a single-page app, such as `index.html`. It answers navigations that match no file. */
  spa?: string | undefined
}

/** Options after checking, with their defaults. */
export interface Settings {
  readonly root: string
  /** Empty, or a path without a final slash. */
  readonly prefix: string
  readonly index: string | false
  readonly cacheControl: (name: string) => string | undefined
  readonly precompressed: boolean
  readonly spa: string | undefined
}

const PLAIN_PREFIX = /^(?:\/(?!:|\.\.?(?:\/|$))[^/\\%?#{}*\p{Cc}]+)*\/?$/u

async function checkedRoot(value: unknown): Promise<string> {
  const root = absolutePath('root', value)
  const found = await locate(root)
  if (found === undefined) {
    throw new Error(
      `The root ${root} does not exist. Create it, or correct the path: a relative one starts at the working directory.`,
    )
  }
  if (!found.stats.isDirectory())
    throw new Error(`The root ${root} is no folder. For one file, use file(path).`)
  return root
}

function checkedPrefix(prefix: unknown): string {
  if (typeof prefix === 'string' && PLAIN_PREFIX.test(prefix)) return prefix.replace(/\/$/, '')
  throw new TypeError(
    `prefix is ${inspect(prefix)}. Give a plain, unescaped path, such as '/assets'; for parameters, use a nested router.`,
  )
}

async function checkedPage(root: string, spa: unknown): Promise<string> {
  if (typeof spa === 'string' && (await locateBelow(root, spa.split('/')))?.stats.isFile()) return spa
  throw new Error(
    `spa is ${inspect(spa)}, which is no file in ${root}. Name the app's page, such as 'index.html'.`,
  )
}

/** Checks the options, and throws what is wrong with them. */
export async function settingsOf(options: StaticFilesOptions): Promise<Settings> {
  checkOptionNames('staticFiles', options, [
    'root',
    'prefix',
    'index',
    'cacheControl',
    'precompressed',
    'spa',
  ])
  const { prefix = '/', index = 'index.html', cacheControl, precompressed = false, spa } = options
  const root = await checkedRoot(options.root)
  if (index !== false && !(typeof index === 'string' && isServable([index]))) {
    throw new TypeError(`index is ${inspect(index)}. Give a file name, such as 'index.html', or false.`)
  }
  if (typeof precompressed !== 'boolean') {
    throw new TypeError(`precompressed is ${inspect(precompressed)}. Give true or false.`)
  }
  if (typeof cacheControl !== 'function') checkCacheControl(cacheControl)
  return {
    root,
    prefix: checkedPrefix(prefix),
    index,
    cacheControl: typeof cacheControl === 'function' ? cacheControl : () => cacheControl,
    precompressed,
    spa: spa === undefined ? undefined : await checkedPage(root, spa),
  }
}
