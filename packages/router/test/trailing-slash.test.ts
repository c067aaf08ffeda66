import { Router } from '@madako/router'
import { listen, rawRequest, transports } from '@madako/test-support'
import { describe, expect, it } from 'vitest'

const outcome = (response) => [response.status, response.headers.get('location')]

describe.each(transports)('the trailing-slash redirect, $name', ({ start }) => {
  it('adds or removes the slash with a 307, and keeps the query and the encoding', async () => {
    const app = new Router({ trailingSlash: 'redirect' })
    app.post('/form', () => 'sent')
    app.get('/dir/{name}/', () => 'listed')
    const fetch = await start(app)
    expect(outcome(await fetch('/form/?a=1', { method: 'POST' }))).toEqual([307, '/form?a=1'])
    expect(outcome(await fetch('/dir/%C3%A9%20%2F%25'))).toEqual([307, '/dir/%C3%A9%20%2F%25/'])
    expect(outcome(await fetch('/form/'))).toEqual([404, null])
  })

  it('is off by default, and can be set for a route or a router, which its children inherit', async () => {
    const inherits = new Router()
    inherits.get('/x', () => 1)
    const strict = new Router({ trailingSlash: 'strict' })
    strict.get('/x', () => 1)
    const app = new Router().nest(
      '/on',
      new Router({ trailingSlash: 'redirect' }).merge(inherits).nest('/off', strict),
    )
    app.get('/plain', () => 1)
    app.get('/route', () => 1).redirectTrailingSlash()
    const fetch = await start(app)
    expect(outcome(await fetch('/plain/'))).toEqual([404, null])
    expect(outcome(await fetch('/route/'))).toEqual([307, '/route'])
    expect(outcome(await fetch('/on/x/'))).toEqual([307, '/on/x'])
    expect(outcome(await fetch('/on/off/x/'))).toEqual([404, null])
  })
})

it.each([
  ['//other.example/', undefined],
  ['/.//other.example/', undefined],
  ['/\\other.example/', '/%5Cother.example'],
  ['/%2Fother.example/', '/%2Fother.example'],
  ['/%09/other.example/', '/%09/other.example'],
  ['http://other.example/x/', '/x'],
])('never redirects %s off the site', async (target, location) => {
  const app = new Router({ trailingSlash: 'redirect' })
  app.get('/{a}', () => 1)
  app.get('/{a}/{b}', () => 1)
  const { head } = await rawRequest((await listen(app)).port, `GET ${target}`)
  expect(/^location: (.*)$/im.exec(head)?.[1]).toBe(location)
})
