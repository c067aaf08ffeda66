import { HttpResponse, type Plugin } from '@madako/core'
import { documentOf, type OpenApiDocument } from './document.js'
import { checkOptions, type OpenApiOptions } from './options.js'
import { addSwaggerUi } from './swagger-ui.js'

const HEADERS = { 'content-type': 'application/json; charset=utf-8', 'cache-control': 'no-cache' }

/** Serves an OpenAPI 3.1 document of the whole app, made from its routes at start-up, and optionally Swagger UI. */
export function openapi(options: OpenApiOptions): Plugin {
  return {
    name: 'openapi',
    async setup(host) {
      checkOptions(options, ['path', 'docs'])
      const { info, path = '/openapi.json', docs } = options
      let document: OpenApiDocument
      let text: string

      host.onReady((routes) => {
        document = documentOf(routes, options, host.logger)
        text = JSON.stringify(document)
      })
      host
        .route('GET', path, ({ basePath }) => {
          const isMounted = basePath !== '' && document.servers === undefined
          const body = isMounted ? JSON.stringify({ ...document, servers: [{ url: basePath }] }) : text
          return new HttpResponse(body, { headers: HEADERS })
        })
        .describe({ hidden: true })
      if (docs !== undefined) await addSwaggerUi(host, { title: info.title, path, docs })
    },
  }
}
