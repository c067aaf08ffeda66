import { serve } from 'madako'
import { createApp } from './app.js'
import { openDatabase } from './database.js'
import { settings } from './settings.js'

const app = createApp(await openDatabase(settings.DATABASE_URL))

const server = await serve(app, {
  host: settings.HOST,
  port: settings.PORT,
  trustProxy: settings.PROXIES,
  handleSignals: true,
})
console.log(`Listening on ${server.url}`)
