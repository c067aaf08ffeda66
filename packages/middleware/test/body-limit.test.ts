import type { HttpRequest } from '@madako/core'
import { bodyLimit } from '@madako/middleware'
import { Router } from '@madako/router'
import { transports } from '@madako/test-support'
import { describe, expect, it } from 'vitest'

const size = async (req: HttpRequest) => (await req.bytes()).length
const post = (bytes: number) => ({ method: 'POST', body: new Uint8Array(bytes) })

describe.each(transports)('bodyLimit, $name', ({ start }) => {
  it('takes a body at the limit, and refuses one byte more, declared or chunked', async () => {
    const app = new Router().use(bodyLimit(10))
    app.post('/', size)
    const fetch = await start(app)
    expect(await (await fetch('/', post(10))).json()).toBe(10)
    expect(await (await fetch('/', post(11))).json()).toMatchObject({ status: 413, code: 'body_too_large' })
    const chunked = new Blob([new Uint8Array(11)]).stream()
    expect((await fetch('/', { method: 'POST', body: chunked })).status).toBe(413)
  })

  it('lets the nearest limit win, higher or lower', async () => {
    const group = new Router().use(bodyLimit(5))
    group.post('/small', size)
    group.post('/large', size).use(bodyLimit(3_000_000))
    const app = new Router().use(bodyLimit(10)).merge(group)
    app.post('/', size)
    const fetch = await start(app)
    expect((await fetch('/', post(6))).status).toBe(200)
    expect((await fetch('/small', post(6))).status).toBe(413)
    expect(await (await fetch('/large', post(3_000_000))).json()).toBe(3_000_000)
  })
})
