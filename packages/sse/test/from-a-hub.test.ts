import { memoryHub } from '@madako/pubsub'
import { Router } from '@madako/router'
import { lastEventId, sse } from '@madako/sse'
import { transports } from '@madako/test-support'
import { describe, expect, test } from 'vitest'
import { frames } from './support.js'

describe.each(transports)('$name', ({ start }) => {
  async function setUp() {
    const hub = memoryHub({ history: 2 })
    const app = new Router()
    app.get('/', { after: lastEventId() }, ({ after }) =>
      sse((signal) => hub.subscribe('news', { after, signal })),
    )
    const fetch = await start(app)
    return { hub, open: async (id = '') => frames(await fetch('/', { headers: { 'last-event-id': id } })) }
  }

  test('every client gets each event', async () => {
    const { hub, open } = await setUp()
    const streams = await Promise.all([open(), open(), open()])
    const ids = [await hub.publish('news', { n: 'é' }), await hub.publish('news', 'two\nlines')]
    for (const stream of streams) {
      await stream.next()
      expect(await stream.next()).toBe(`id: ${ids[0]}\ndata: {"n":"é"}`)
      expect(await stream.next()).toBe(`id: ${ids[1]}\ndata: two\ndata: lines`)
    }
  })

  test('a client that is cut off before its first event can resume', async () => {
    const { hub, open } = await setUp()
    const first = await open()
    const startId = (await first.next())?.replace('id: ', '')
    await first.leave()
    const id = await hub.publish('news', 'meanwhile')
    expect(await (await open(startId)).next()).toBe(`id: ${id}\ndata: meanwhile`)
  })

  test.each(['invalid_id', 'expired'])(
    '%s is a gap event with a new id, and the stream goes on',
    async (reason) => {
      const { hub, open } = await setUp()
      const ids = await Promise.all([1, 2, 3, 4].map((n) => hub.publish('news', n)))
      const stream = await open(reason === 'expired' ? ids[0] : 'nonsense')
      expect(await stream.next()).toBe(`event: gap\nid: ${ids[3]}\ndata: {"reason":"${reason}"}`)
      const id = await hub.publish('news', 5)
      expect(await stream.next()).toBe(`id: ${id}\ndata: 5`)
      expect(await (await open(ids[3])).next()).toBe(`id: ${id}\ndata: 5`)
    },
  )
})
