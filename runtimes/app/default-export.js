import { Router, toFetchHandler } from 'madako'

const app = new Router()
app.get('/hello/{name}', (req) => `Hello, ${req.params.name}, at ${req.ip}!`)

export default { fetch: await toFetchHandler(app), hostname: '127.0.0.1', port: 0 }
