import { createServer } from 'node:http'
import { parse } from 'node:querystring'
import { host, loadSchemas, marks, pageOfUsers, port, scenario } from './shared.js'

function sendJson(res, status, value) {
  const body = JSON.stringify(value)
  res.writeHead(status, {
    'content-type': 'application/json; charset=utf-8',
    'content-length': Buffer.byteLength(body),
  })
  res.end(body)
}

const servers = {
  hello: () => createServer((_, res) => sendJson(res, 200, { hello: 'world' })),

  async json() {
    const { NewUser } = await loadSchemas()
    return createServer((req, res) => {
      const chunks = []
      req.on('data', (chunk) => chunks.push(chunk))
      req.on('end', () => {
        try {
          sendJson(res, 200, { id: 1, ...NewUser.parse(JSON.parse(Buffer.concat(chunks).toString())) })
        } catch {
          sendJson(res, 400, { error: 'Bad body' })
        }
      })
    })
  },

  async stack() {
    const { Listing } = await loadSchemas()
    const middleware = marks.map((name) => async (res) => res.setHeader(name, '1'))
    return createServer(async (req, res) => {
      res.setHeader('access-control-allow-origin', '*')
      for (const step of middleware) await step(res)
      const [, id, search] = /^\/users\/([^/?]+)\/posts(?:\?(.*))?$/.exec(req.url) ?? []
      if (id === undefined) return sendJson(res, 404, { error: 'Not found' })
      const query = Listing.safeParse(parse(search))
      if (query.success) sendJson(res, 200, { id: decodeURIComponent(id), ...query.data })
      else sendJson(res, 400, { error: 'Bad query' })
    })
  },

  async api() {
    const { Listing } = await loadSchemas()
    const { Page } = await import('./rows.js')
    const { subjectOf } = await import('./tokens.js')
    return createServer(async (req, res) => {
      const [path, search] = req.url.split('?')
      if (path !== '/api/users') return sendJson(res, 404, { error: 'Not found' })
      const viewer = await subjectOf(req.headers.authorization)
      if (viewer === undefined) return sendJson(res, 401, { error: 'Bad token' })
      const query = Listing.safeParse(parse(search))
      if (query.success) sendJson(res, 200, Page.parse(pageOfUsers(viewer, query.data)))
      else sendJson(res, 400, { error: 'Bad query' })
    })
  },

  async echo() {
    const { WebSocketServer } = await import('ws')
    const server = createServer((_, res) => res.writeHead(426).end())
    new WebSocketServer({ server }).on('connection', (socket) => {
      socket.on('message', (data, binary) => socket.send(data, { binary }))
    })
    return server
  },

  fanOut() {
    const clients = new Set()
    let id = 0
    return createServer((req, res) => {
      if (req.method === 'POST') {
        const frame = `id: ${++id}\ndata: ${JSON.stringify({ text: 'news' })}\n\n`
        for (const client of clients) client.write(frame)
        res.end()
      } else {
        res
          .writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-cache' })
          .flushHeaders()
        clients.add(res.on('close', () => clients.delete(res)))
      }
    })
  },
}

const server = await servers[scenario]()
server.listen(port, host)
