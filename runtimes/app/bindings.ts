import { cloudflare, Router, status, textBody, toFetchHandler } from 'madako'

interface Env {
  GREETING: string
  NOTES: KVNamespace
}

const cf = cloudflare<Env>()
const app = new Router()

app.get('/greeting', { cf }, ({ cf }) => cf.env.GREETING)
app.get('/note', { cf }, ({ cf }) => cf.env.NOTES.get('note'))
app.put('/note', { cf, text: textBody() }, ({ cf, text }) => {
  cf.waitUntil(scheduler.wait(100).then(() => cf.env.NOTES.put('note', text)))
  return status(202)
})
app.post('/failure', { cf }, ({ cf }) => cf.waitUntil(Promise.reject(new Error('The work failed'))))
// @ts-expect-error: there is no such binding.
app.get('/missing', { cf }, ({ cf }) => cf.env.MISSING)

export default { fetch: await toFetchHandler(app) } satisfies ExportedHandler<Env>
