import { readdir, readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { type Handler, HttpResponse, type PluginHost } from '@madako/core'
import { type DocsPage, docsPage, START_SCRIPT } from './docs-page.js'

const SCRIPT = 'text/javascript; charset=utf-8'

// Only these are served, each by a route of its own, so no part of a request ever names a file.
const FILES = {
  'swagger-ui.css': 'text/css; charset=utf-8',
  'swagger-ui-bundle.js': SCRIPT,
  'favicon-32x32.png': 'image/png',
  'oauth2-redirect.html': 'text/html; charset=utf-8',
  'oauth2-redirect.js': SCRIPT,
}

function findManifest(): string {
  try {
    return createRequire(import.meta.url).resolve('swagger-ui-dist/package.json')
  } catch (cause) {
    const fix = 'Run "npm install swagger-ui-dist", or leave docs out.'
    throw new Error(`docs needs the package swagger-ui-dist, which is not installed. ${fix}`, { cause })
  }
}

/** Sends a file that changes only with `etag`. It is read when first asked for, and then kept. */
function fileHandler(path: string, type: string, etag: string): Handler {
  const headers = { etag, 'cache-control': 'no-cache' }
  let bytes: Uint8Array | undefined
  return async (req) => {
    if (req.headers.get('if-none-match')?.includes(etag))
      return new HttpResponse(null, { status: 304, headers })
    bytes ??= await readFile(path)
    return new HttpResponse(bytes, { headers: { ...headers, 'content-type': type } })
  }
}

/** Adds the routes of the docs page and of the files that it loads. */
export async function addSwaggerUi(host: PluginHost, page: DocsPage): Promise<void> {
  const manifest = findManifest()
  const folder = dirname(manifest)
  const { version } = JSON.parse(await readFile(manifest, 'utf8')) as { version: string }
  const installed = await readdir(folder)
  const below = page.docs.replace(/\/$/, '')
  const add = (pattern: string, handler: Handler): unknown =>
    host.route('GET', pattern, handler).describe({ hidden: true })

  add(page.docs, (req) => docsPage(page, req))
  add(
    `${below}/swagger-ui-start.js`,
    () => new HttpResponse(START_SCRIPT, { headers: { 'content-type': SCRIPT } }),
  )
  for (const [name, type] of Object.entries(FILES)) {
    // Earlier versions have the OAuth script inside its page.
    if (installed.includes(name))
      add(`${below}/${name}`, fileHandler(join(folder, name), type, `"${version}"`))
  }
}
