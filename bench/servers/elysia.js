import { Elysia, t } from 'elysia'
import { host, loadSchemas, marks, pageOfUsers, port, scenario, secret } from './shared.js'

const app = new Elysia()

const setUp = {
  hello() {
    app.get('/', () => ({ hello: 'world' }))
  },

  async json() {
    const { NewUser } = await loadSchemas()
    app.post('/users', ({ body }) => ({ id: 1, ...body }), { body: NewUser })
  },

  async stack() {
    const { Listing } = await loadSchemas()
    const { cors } = await import('@elysiajs/cors')
    app.use(cors({ origin: '*', credentials: false }))
    for (const name of marks) {
      app.onAfterHandle(async ({ set }) => {
        set.headers[name] = '1'
      })
    }
    app.get('/users/:id/posts', ({ params, query }) => ({ id: params.id, ...query }), { query: Listing })
  },

  async api() {
    const { bearer } = await import('@elysiajs/bearer')
    const { jwt } = await import('@elysiajs/jwt')
    const query = t.Object({ sort: t.UnionEnum(['new', 'old']), limit: t.Integer({ maximum: 100 }) })
    const user = t.Object({
      id: t.Number(),
      name: t.String(),
      email: t.String(),
      age: t.Number(),
      isActive: t.Boolean(),
      role: t.UnionEnum(['admin', 'author']),
      score: t.Number(),
      city: t.String(),
      joined: t.String(),
      note: t.Nullable(t.String()),
    })
    const response = { 200: t.Object({ viewer: t.String(), sort: t.String(), users: t.Array(user) }) }
    app.use(bearer()).use(jwt({ secret, alg: 'HS256' }))
    app.get(
      '/api/users',
      async ({ bearer, jwt, query, status }) => {
        const claims = await jwt.verify(bearer)
        return claims ? pageOfUsers(claims.sub, query) : status(401)
      },
      { query, response },
    )
  },
}

await setUp[scenario]()
app.listen({ port, hostname: host })
