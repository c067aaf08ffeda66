import { utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { counting, site } from './support.js'

const MODIFIED = 'Tue, 06 Feb 2024 12:00:00 GMT'
const EARLIER = 'Tue, 06 Feb 2024 11:59:59 GMT'
const TIME = Date.parse(MODIFIED) / 1000 + 0.5

async function dated(size: number) {
  const { root, get } = await site({ a: counting(size) })
  const path = join(root, 'a')
  utimesSync(path, TIME, TIME)
  const { headers } = await get('/a')
  return { path, get, etag: headers.get('etag'), modified: headers.get('last-modified') }
}

describe.each([100, 70_000])('a file of %i bytes', (size) => {
  test.each([
    [{ 'if-none-match': 'TAG' }, 304],
    [{ 'if-none-match': '"a,b", W/TAG' }, 304],
    [{ 'if-none-match': '*' }, 304],
    [{ 'if-none-match': 'TAG', 'cache-control': 'no-cache', range: 'bytes=999999-' }, 304],
    [{ 'if-none-match': '"other"', 'if-modified-since': MODIFIED }, 200],
    [{ 'if-modified-since': MODIFIED }, 304],
    [{ 'if-modified-since': 'Tuesday, 06-Feb-24 12:00:00 GMT' }, 304],
    [{ 'if-modified-since': 'Tue Feb  6 12:00:00 2024' }, 304],
    [{ 'if-modified-since': EARLIER }, 200],
    [{ 'if-modified-since': '9999' }, 200],
    [{ 'if-match': '"other", TAG', 'if-unmodified-since': EARLIER }, 200],
    [{ 'if-match': '*' }, 200],
    [{ 'if-match': 'W/TAG' }, 412],
    [{ 'if-match': '"other"', 'if-none-match': 'TAG' }, 412],
    [{ 'if-unmodified-since': MODIFIED }, 200],
    [{ 'if-unmodified-since': EARLIER }, 412],
    [{ 'if-unmodified-since': '1' }, 200],
    [{ range: 'bytes=0-1', 'if-range': 'TAG' }, 206],
    [{ range: 'bytes=0-1', 'if-range': MODIFIED }, 206],
    [{ range: 'bytes=0-1', 'if-range': 'W/TAG' }, 200],
    [{ range: 'bytes=0-1', 'if-range': 'Wed, 07 Feb 2024 12:00:00 GMT' }, 200],
    [{ range: 'bytes=999999-', 'if-range': '"other"' }, 200],
  ])('%j is a %i', async (conditions, status) => {
    const { get, etag } = await dated(size)
    const headers = Object.entries(conditions).map(([name, value]) => [name, value.replace('TAG', etag)])
    expect((await get('/a', headers)).status).toBe(status)
  })

  test('a 304 repeats the validators and the caching rule', async () => {
    const { get, etag, modified } = await dated(size)
    const { headers } = await get('/a', { 'if-none-match': etag })
    expect(modified).toBe(MODIFIED)
    expect(Object.fromEntries(headers)).toMatchObject({
      etag,
      'last-modified': MODIFIED,
      'cache-control': 'no-cache',
    })
  })

  test('a change within the same second changes the tag', async () => {
    const { path, get, etag } = await dated(size)
    writeFileSync(path, 'x'.repeat(size))
    utimesSync(path, TIME + 0.25, TIME + 0.25)
    expect((await get('/a', { 'if-none-match': etag })).status).toBe(200)
  })
})

test('the tag of a small file follows its content, and not its time', async () => {
  const { path, get, etag } = await dated(100)
  utimesSync(path, TIME + 99, TIME + 99)
  expect((await get('/a', { 'if-none-match': etag })).status).toBe(304)
  writeFileSync(path, 'x'.repeat(100))
  utimesSync(path, TIME, TIME)
  expect((await get('/a', { 'if-none-match': etag })).status).toBe(200)
})

test('Last-Modified is never in the future', async () => {
  const { path, get } = await dated(1)
  utimesSync(path, new Date(), new Date(Date.now() + 86_400_000))
  expect(Date.parse((await get('/a')).headers.get('last-modified'))).toBeLessThanOrEqual(Date.now())
})
