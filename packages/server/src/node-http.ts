/**
 * `node:http`, without an `import`. From Node 22 on, importing it runs the getter of its `WebSocket` export, which
 * loads all of fetch, TLS and HTTP/2.
 */
export const http: typeof import('node:http') = process.getBuiltinModule('node:http')
