import { HttpResponse } from '@madako/core'
import { expect, test } from 'vitest'
import { compressing, PLAIN, TEXT } from './support.js'

const answering = (headers, status = 200, body = TEXT) =>
  compressing(() => new HttpResponse(body, { status, headers }))

test.each([
  ['Origin', 'Origin, Accept-Encoding'],
  [['Origin', 'Cookie'], 'Origin, Cookie, Accept-Encoding'],
  ['Origin, accept-encoding', 'Origin, accept-encoding'],
  ['X-Accept-Encoding', 'X-Accept-Encoding, Accept-Encoding'],
  ['*', '*'],
])('Vary %j becomes %j', async (vary, merged) => {
  expect((await (await answering({ vary }))('gzip')).headers.get('vary')).toBe(merged)
})

test('a type that is never compressed does not vary', async () => {
  const get = await answering({ 'content-type': 'image/png' })
  expect((await get('gzip')).headers.get('vary')).toBeNull()
})

test('only the uncompressed body keeps its strong ETag and its ranges', async () => {
  const get = await answering({ etag: '"v1"', 'accept-ranges': 'bytes' })
  const [plain, packed] = [(await get()).headers, (await get('gzip')).headers]
  expect([plain.get('etag'), plain.get('accept-ranges')]).toEqual(['"v1"', 'bytes'])
  expect([packed.get('etag'), packed.get('accept-ranges')]).toEqual(['W/"v1"', null])
})

test('a weak ETag stays as it is', async () => {
  expect((await (await answering({ etag: 'W/"v1"' }))('gzip')).headers.get('etag')).toBe('W/"v1"')
})

test.each(['"v1"', 'W/"v1"'])('a 304 repeats the stored tag %s, and its Vary', async (tag) => {
  const get = await answering({ etag: '"v1"', vary: 'Origin' }, 304, null)
  const { headers } = await get('gzip', { headers: { 'if-none-match': tag } })
  expect([headers.get('etag'), headers.get('vary')]).toEqual([tag, 'Origin, Accept-Encoding'])
})

test('a 206 varies as its 200 does, and keeps its strong ETag', async () => {
  const get = await answering({ etag: '"v1"', 'content-range': 'bytes 0-3599/9000' }, 206)
  const { headers } = await get('gzip')
  expect([headers.get('etag'), headers.get('vary')]).toEqual(['"v1"', 'Accept-Encoding'])
})

test.each([TEXT, 'small'])('HEAD has the headers of GET (%#)', async (body) => {
  const get = await answering({ etag: '"v1"' }, 200, body)
  const head = await get('br', { method: 'HEAD' })
  expect([...head.headers]).toEqual([...(await get('br')).headers])
  expect(await head.text()).toBe('')
})

test('a HEAD handler that states only a length gets the coding, and no false length', async () => {
  const get = await answering({ ...PLAIN, 'content-length': 5000 }, 200, null)
  const { headers } = await get('gzip', { method: 'HEAD' })
  expect([headers.get('content-encoding'), headers.get('content-length')]).toEqual(['gzip', null])
})
