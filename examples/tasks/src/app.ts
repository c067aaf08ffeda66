import type { PGlite } from '@electric-sql/pglite'
import { type Logger, type Middleware, Router, requestId, trace } from 'madako'
import { cors } from 'madako/cors'
import { openapi } from 'madako/openapi'
import { memoryHub } from 'madako/pubsub'
import { rateLimit } from 'madako/ratelimit'
import { staticFiles } from 'madako/static'
import { ApiToken } from './auth.js'
import { Db } from './database.js'
import { type Change, Changes, eventRoutes } from './routes/events.js'
import { taskRoutes } from './routes/tasks.js'

/** What the app needs from outside. Tests give their own. */
export interface AppOptions {
  db: PGlite
  /** The bearer token that allows changes. */
  token: string
  logger?: Logger
}

const securityHeaders: Middleware = async (req, next) => {
  const response = await next(req)
  response.headers.set('content-security-policy', "script-src 'self'; frame-ancestors 'none'")
  response.headers.set('x-content-type-options', 'nosniff')
  return response
}

/** The whole app. It closes the database when it closes. */
export function createApp({ db, token, logger }: AppOptions): Router {
  const changes = memoryHub<Change>()

  const api = new Router()
    .use(cors(), rateLimit({ limit: 300, windowMs: 60_000 }))
    .nest('/tasks', taskRoutes())
    .nest('/events', eventRoutes())

  return new Router({ logger })
    .state(Db, db)
    .state(Changes, changes)
    .state(ApiToken, token)
    .use(requestId(), trace(), securityHeaders)
    .use(openapi({ info: { title: 'Task board', version: '1.0.0' }, docs: '/docs' }))
    .use(staticFiles({ root: new URL('../public', import.meta.url) }))
    .nest('/api', api)
    .onClose(() => db.close())
    .onClose(() => changes.close())
}
