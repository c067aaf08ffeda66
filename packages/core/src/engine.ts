// For those who write a transport or a router. Apps and plugins need only the main entry point.
export { bodyTooLarge } from './body/limit.js'
export { consoleLogger } from './engine/console-logger.js'
export { frameResponse } from './engine/framing.js'
export { abortReasonOf, reportError } from './engine/report.js'
export { bindRoute, createRequest, type RouteContext } from './engine/request.js'
export type { ClientInfo, RequestSource } from './engine/source.js'
export { clientClosed, problemResponse } from './errors.js'
export { headerLines, parsedHeaders } from './header-map.js'
