import { serve } from 'madako'
import { app, proxyTo } from './app.js'

proxyTo(process.env.UPSTREAM)
const tls = { key: process.env.TLS_KEY, cert: process.env.TLS_CERT }
const secure = await serve(app, { port: 0, tls, handleSignals: true })
const strict = await serve(app, { port: 0, headersTimeoutMs: 200, bodyTimeoutMs: 200, handleSignals: true })
console.log(`secure: ${secure.port}, strict: ${strict.port}`)

const server = await serve(app, { port: 0, trustProxy: 'loopback', handleSignals: true })
console.log(`Listening on ${server.url}`)
