import { PassThrough } from 'node:stream'
import { compress } from '@madako/plugin-compress'
import { listen } from '@madako/test-support'
import { expect, test } from 'vitest'
import { frames, sseApp } from './support.js'

test.each(['gzip', 'br'])(
  'behind compress(), each event arrives at once for a client of %s',
  async (coding) => {
    const source = new PassThrough({ objectMode: true })
    const { url } = await listen(sseApp(source).app.use(compress()))
    const stream = frames(await fetch(url, { headers: { 'accept-encoding': coding } }))
    for (const data of ['one', 'x'.repeat(5000), 'three']) {
      source.write(data)
      expect(await stream.next()).toBe(`data: ${data}`)
    }
  },
)
