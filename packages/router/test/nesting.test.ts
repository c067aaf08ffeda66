import { HttpError, key } from '@madako/core'
import { Router } from '@madako/router'
import { transports } from '@madako/test-support'
import { describe, expect, it } from 'vitest'

describe.each(transports)('nest and merge, $name', ({ start }) => {
  it("serves a child's / at the prefix, and its fallback for all below the prefix", async () => {
    const api = new Router().fallback(() => 'api fallback')
    api.get('/', () => 'api root')
    const fetch = await start(new Router().nest('/api', api).fallback(() => 'app fallback'))
    const bodies = []
    for (const path of ['/api', '/api/', '/api/a/b/', '/api//', '/apiary', '/'])
      bodies.push(await (await fetch(path)).text())
    expect(bodies).toEqual([
      'api root',
      'api fallback',
      'api fallback',
      'api fallback',
      'app fallback',
      'app fallback',
    ])
  })

  it("gives a prefix's parameters to routes and fallbacks, and reports the whole pattern", async () => {
    const report = (req) => ({ pattern: req.pattern, params: req.params })
    const users = new Router().fallback(report)
    const fetchLater = new Router().nest('/orgs/:org/', new Router().nest('/users', users))
    users.get('/:id', report)
    const fetch = await start(fetchLater)
    expect(await (await fetch('/orgs/a/users/7')).json()).toEqual({
      pattern: '/orgs/{org}/users/{id}',
      params: { org: 'a', id: '7' },
    })
    expect(await (await fetch('/orgs/a/users/7/8')).json()).toEqual({ params: { org: 'a' } })
  })

  it("runs a child's middleware on the 404s below it, before an inherited fallback", async () => {
    const admin = new Router().use((req, next) => (req.headers.has('x-key') ? next(req) : new HttpError(401)))
    const fetch = await start(new Router().nest('/admin', admin).fallback(() => 'fallback'))
    expect((await fetch('/admin/unknown')).status).toBe(401)
    expect(await (await fetch('/admin/unknown', { headers: { 'x-key': '1' } })).text()).toBe('fallback')
  })

  it("keeps a merged router's middleware off the other's routes and 404s", async () => {
    const closed = new Router().use(() => new HttpError(401))
    closed.get('/closed', () => 'closed')
    const open = new Router()
    open.get('/open', () => 'open')
    const fetch = await start(new Router().merge(closed).merge(open))
    expect((await fetch('/closed')).status).toBe(401)
    expect((await fetch('/open')).status).toBe(200)
    expect((await fetch('/unknown')).status).toBe(404)
  })

  it("uses a merged router's fallback", async () => {
    const fetch = await start(new Router().merge(new Router().fallback(() => 'merged')))
    expect(await (await fetch('/unknown')).text()).toBe('merged')
  })

  it("gives each place of one router the nearest router's state", async () => {
    const Name = key('name')
    const child = new Router()
    child.get('/', (req) => req.state(Name))
    const inner = new Router().state(Name, 'inner').merge(child)
    const fetch = await start(new Router().nest('/a', child).nest('/b', inner).state(Name, 'outer'))
    expect(await (await fetch('/a')).text()).toBe('outer')
    expect(await (await fetch('/b')).text()).toBe('inner')
  })
})
