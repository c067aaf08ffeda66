import { Hono } from 'hono'
import { host, isBun, loadSchemas, marks, pageOfUsers, port, scenario, secret } from './shared.js'

const app = new Hono()

const setUp = {
  hello() {
    app.get('/', (c) => c.json({ hello: 'world' }))
  },

  async json() {
    const { NewUser } = await loadSchemas()
    const { zValidator } = await import('@hono/zod-validator')
    app.post('/users', zValidator('json', NewUser), (c) => c.json({ id: 1, ...c.req.valid('json') }))
  },

  async stack() {
    const { Listing } = await loadSchemas()
    const { zValidator } = await import('@hono/zod-validator')
    const { cors } = await import('hono/cors')
    app.use(cors())
    for (const name of marks) {
      app.use(async (c, next) => {
        await next()
        c.header(name, '1')
      })
    }
    app.get('/users/:id/posts', zValidator('query', Listing), (c) =>
      c.json({ id: c.req.param('id'), ...c.req.valid('query') }),
    )
  },

  async api() {
    const { Listing } = await loadSchemas()
    const { Page } = await import('./rows.js')
    const { zValidator } = await import('@hono/zod-validator')
    const { jwt } = await import('hono/jwt')
    app.get('/api/users', jwt({ secret, alg: 'HS256' }), zValidator('query', Listing), (c) =>
      c.json(Page.parse(pageOfUsers(c.get('jwtPayload').sub, c.req.valid('query')))),
    )
  },
}

await setUp[scenario]()
const { serve } = isBun ? Bun : await import('@hono/node-server')
serve({ fetch: app.fetch, port, hostname: host })
