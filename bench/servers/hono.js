import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { host, loadSchemas, marks, port, scenario } from './shared.js'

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
}

await setUp[scenario]()
serve({ fetch: app.fetch, port, hostname: host })
