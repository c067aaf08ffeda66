import { env } from 'cloudflare:workers'
import { toFetchHandler } from 'madako'
import { app, proxyTo } from './app.js'

proxyTo(env.UPSTREAM)

export default { fetch: await toFetchHandler(app) }
