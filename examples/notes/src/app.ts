import { health, Router, requestId, secureHeaders, timeout, trace } from 'madako'
import { openapi } from 'madako/openapi'
import { login } from './accounts/login.js'
import { accountRoutes } from './accounts/routes.js'
import { type Database, Db } from './database.js'
import { noteRoutes } from './notes/routes.js'

export function createApp(db: Database) {
  return new Router({ responses: 'filter' })
    .state(Db, db)
    .onClose(() => db.close())
    .use(trace(), requestId(), secureHeaders(), timeout(10_000))
    .use(health({ checks: { db: () => db.execute('select 1') } }))
    .use(openapi({ info: { title: 'Notes', version: '1.0.0' } }))
    .use(login)
    .nest('/account', accountRoutes)
    .nest('/notes', noteRoutes)
}

export type App = ReturnType<typeof createApp>
