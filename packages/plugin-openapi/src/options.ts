import { inspect } from 'node:util'
import { checkOptionNames } from '@madako/core'

/** An OpenAPI Info Object. */
export type OpenApiInfo = {
  title: string
  /** The version of your API. */
  version: string
  summary?: string
  /** In Markdown. */
  description?: string
  termsOfService?: string
  contact?: { name?: string; url?: string; email?: string }
  license?: { name: string; identifier?: string; url?: string }
  [extension: `x-${string}`]: unknown
}

/** An OpenAPI Server Object. */
export type OpenApiServer = {
  url: string
  description?: string
  variables?: Record<string, { default: string; enum?: string[]; description?: string }>
}

/** What a document says beside the routes. */
export interface OpenApiDocumentOptions {
  info: OpenApiInfo
  /** Where clients reach the API. By default, where they got the document. */
  servers?: readonly OpenApiServer[] | undefined
}

/** The options of `openapi()`. */
export interface OpenApiOptions extends OpenApiDocumentOptions {
  /** Where the document is served, below the router's prefix. `/openapi.json` by default. */
  path?: string | undefined
  /** Where Swagger UI is served, such as `/docs`; by default nowhere. It needs the package swagger-ui-dist. */
  docs?: string | undefined
}

const PLAIN_PATH = /^(?:\/|(?:\/(?!\.\.?(?:\/|$))[\w.~-]+)+)$/

/** Throws what is wrong with the options. `paths` names those, beside `info` and `servers`, that are allowed. */
export function checkOptions(options: OpenApiOptions, paths: readonly ('path' | 'docs')[] = []): void {
  const { title, version } = options?.info ?? {}
  if (typeof title !== 'string' || typeof version !== 'string') {
    throw new TypeError(
      "info needs a title and a version, as in { info: { title: 'Shop', version: '1.0.0' } }.",
    )
  }
  checkOptionNames(paths.length > 0 ? 'openapi' : 'openApiDocument', options, ['info', 'servers', ...paths])

  const { servers = [] } = options
  if (!Array.isArray(servers) || servers.some((server) => typeof server?.url !== 'string')) {
    throw new TypeError(
      `servers is ${inspect(servers)}. Give a list, as in [{ url: 'https://api.example' }].`,
    )
  }
  for (const name of paths) {
    const path = options[name]
    if (path === undefined || (typeof path === 'string' && PLAIN_PATH.test(path))) continue
    throw new TypeError(
      `${name} is ${inspect(path)}. Give a path of letters, digits, ".", "-" and "_", with a slash first and none last.`,
    )
  }
}
