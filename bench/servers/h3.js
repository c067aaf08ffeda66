import { getRouterParam, getValidatedQuery, H3, HTTPError, handleCors, readValidatedBody, serve } from 'h3'
import { host, loadSchemas, marks, pageOfUsers, port, scenario } from './shared.js'

const app = new H3()

const setUp = {
  hello() {
    app.get('/', () => ({ hello: 'world' }))
  },

  async json() {
    const { NewUser } = await loadSchemas()
    app.post('/users', async (event) => ({ id: 1, ...(await readValidatedBody(event, NewUser)) }))
  },

  async stack() {
    const { Listing } = await loadSchemas()
    app.use((event) => handleCors(event, { origin: '*' }) || undefined)
    for (const name of marks) {
      app.use(async (event, next) => {
        const body = await next()
        event.res.headers.set(name, '1')
        return body
      })
    }
    app.get('/users/:id/posts', async (event) => ({
      id: getRouterParam(event, 'id', { decode: true }),
      ...(await getValidatedQuery(event, Listing)),
    }))
  },

  async api() {
    const { Listing } = await loadSchemas()
    const { Page } = await import('./rows.js')
    const { subjectOf } = await import('./tokens.js')
    app.get('/api/users', async (event) => {
      const viewer = await subjectOf(event.req.headers.get('authorization'))
      if (viewer === undefined) throw new HTTPError({ status: 401 })
      return Page.parse(pageOfUsers(viewer, await getValidatedQuery(event, Listing)))
    })
  },
}

await setUp[scenario]()
serve(app, { port, hostname: host, silent: true })
