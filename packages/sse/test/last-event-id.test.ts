import { Router } from '@madako/router'
import { lastEventId } from '@madako/sse'
import { transports } from '@madako/test-support'
import { describe, expect, test } from 'vitest'

describe.each(transports)('$name', ({ start }) => {
  test.each([
    ['no header', undefined, undefined],
    ['an empty one', '', undefined],
    ['a number, which stays text', '007', '007'],
    ['UTF-8, as browsers send it', Buffer.from('é🐙').toString('latin1'), 'é🐙'],
    ['Latin-1', 'é', 'é'],
  ])('reads %s', async (_, sent, id) => {
    const app = new Router()
    app.get('/', { id: lastEventId() }, (input) => input)
    const response = await (await start(app))('/', {
      headers: sent === undefined ? {} : { 'last-event-id': sent },
    })
    expect(await response.json()).toEqual({ id })
  })
})
