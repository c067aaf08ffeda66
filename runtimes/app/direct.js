import { Router, serve } from 'madako'

const app = new Router()
app.get('/', (req) => (req.native === undefined ? 'direct' : 'node'))
console.log(`Listening on ${(await serve(app, { port: 0, engine: 'direct' })).url}`)
