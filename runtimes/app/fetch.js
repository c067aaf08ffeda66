import { toFetchHandler } from 'madako'
import { app, proxyTo } from './app.js'

proxyTo(process.env.UPSTREAM)
const handler = await toFetchHandler(app)
const address = { hostname: '127.0.0.1', port: 0 }
const server = globalThis.Bun
  ? Bun.serve({ ...address, idleTimeout: Number(process.env.IDLE_SECONDS ?? 10), fetch: handler })
  : Deno.serve(address, handler)

process.on('SIGTERM', async () => {
  await handler.close()
  await (globalThis.Bun ? server.stop() : server.shutdown())
  process.exit()
})
console.log(`Listening on http://127.0.0.1:${server.port ?? server.addr.port}`)
