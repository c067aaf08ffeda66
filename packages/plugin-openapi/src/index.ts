export { type OpenApiDocument, openApiDocument } from './document.js'
export { openapi } from './openapi.js'
export type { OpenApiDocumentOptions, OpenApiInfo, OpenApiOptions, OpenApiServer } from './options.js'
