import { Router, toFetchHandler } from 'madako'

export default {
  async fetch(request) {
    const app = new Router()
    app.get('/{name}', (req) => req.params.name)
    return toFetchHandler(app).then(
      (handler) => handler(request),
      (error) => new Response(error.message, { status: 500 }),
    )
  },
}
