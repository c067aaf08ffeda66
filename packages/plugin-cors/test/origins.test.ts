import { HttpResponse } from '@madako/core'
import { type CorsOptions, type CorsOrigin, cors } from '@madako/plugin-cors'
import { Router } from '@madako/router'
import { inProcess, recordingLogger } from '@madako/test-support'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'

const APP = 'https://app.example'
const ALLOW = 'access-control-allow-origin'

async function headersFrom(options?: CorsOptions, own: Record<string, string | string[]> = {}) {
  const app = new Router().use(cors(options))
  app.get('/', () => new HttpResponse('ok', { headers: own }))
  const fetch = await inProcess(app)
  return async (origin?: string) => {
    const response = await fetch('/', { headers: origin === undefined ? {} : { origin } })
    expect(await response.text()).toBe('ok')
    return response.headers
  }
}

it('by default gives every request the same wildcard, so that a cache needs no Vary', async () => {
  const from = await headersFrom()
  for (const origin of [APP, 'null', undefined]) {
    const headers = await from(origin)
    expect([...headers].filter(([name]) => !name.startsWith('content-'))).toEqual([[ALLOW, '*']])
  }
})

describe.each<[string, CorsOrigin]>([
  ['a string', APP],
  ['a list', ['https://other.example', APP]],
  ['a RegExp with state', /^https:\/\/app\.example$/gy],
  ['a RegExp whose alternatives are not each anchored', /^https:\/\/app\.example|other\.example$/],
  ['a mixed list', ['https://other.example', /^https:\/\/app\.example$/]],
  ['a function', (origin) => new URL(origin).origin === APP],
  ['an async function', async (origin) => origin === APP],
])('an origin given as %s', (_, origin) => {
  it('is allowed every time, with credentials and exposed headers', async () => {
    const from = await headersFrom({ origin, credentials: true, exposeHeaders: ['ETag', 'X-Total'] })
    for (let i = 0; i < 2; i++) {
      expect(Object.fromEntries(await from(APP))).toMatchObject({
        [ALLOW]: APP,
        'access-control-allow-credentials': 'true',
        'access-control-expose-headers': 'ETag, X-Total',
        vary: 'Origin',
      })
    }
  })

  it('refuses look-alikes, "null" and no origin, and still varies by Origin', async () => {
    const from = await headersFrom({ origin, credentials: true, exposeHeaders: ['ETag'] })
    for (const other of [
      'https://app.example.evil.test',
      'https://evilapp.example',
      'https://app-example',
      'http://app.example',
      'https://app.example:8443',
      'https://app.example:99999',
      'https://app.example@evil.test',
      `${APP}/`,
      `${APP}, ${APP}`,
      'null',
      '*',
      '',
      undefined,
    ]) {
      const headers = await from(other)
      expect([...headers.keys()].filter((name) => name.startsWith('access-control-'))).toEqual([])
      expect(headers.get('vary')).toBe('Origin')
    }
  })

  it('refuses the origin with any text added', async () => {
    const from = await headersFrom({ origin })
    const extra = fc.stringMatching(/^[!-~]{1,12}$/).filter((text) => !/^:0*443$/.test(text))
    await fc.assert(
      fc.asyncProperty(extra, fc.boolean(), async (text, before) => {
        expect((await from(before ? text + APP : APP + text)).get(ALLOW)).toBeNull()
      }),
      { seed: 1, numRuns: 50 },
    )
  })
})

it.each(['http://localhost:5173', 'http://[::1]:3000', 'capacitor://localhost', 'null'])(
  'allows %s when it is listed',
  async (origin) => {
    expect((await (await headersFrom({ origin: [origin] }))(origin)).get(ALLOW)).toBe(origin)
  },
)

it.each<CorsOrigin>([/^.*$/, () => true])('never lets %s match "null"', async (origin) => {
  const from = await headersFrom({ origin })
  expect((await from(APP)).get(ALLOW)).toBe(APP)
  expect((await from('null')).get(ALLOW)).toBeNull()
})

it.each<[string | string[], string]>([
  ['Accept-Encoding', 'Accept-Encoding, Origin'],
  [['Accept', 'Cookie'], 'Accept, Cookie, Origin'],
  ['accept, origin', 'accept, origin'],
  ['X-Origin', 'X-Origin, Origin'],
  ['*', '*'],
])('merges Vary: %s', async (vary, merged) => {
  const from = await headersFrom({ origin: [APP] }, { vary })
  for (const origin of [APP, 'https://evil.test', undefined]) {
    expect((await from(origin)).get('vary')).toBe(merged)
  }
})

it('overrules the grants that a proxied response brings', async () => {
  const from = await headersFrom(
    { origin: APP },
    { [ALLOW]: '*', 'access-control-allow-credentials': 'true' },
  )
  expect((await from('https://evil.test')).get(ALLOW)).toBeNull()
  expect((await from(APP)).get(ALLOW)).toBe(APP)
  expect((await from(APP)).get('access-control-allow-credentials')).toBeNull()
})

it.each([() => Promise.reject(new Error('no')), () => APP as never])(
  'grants nothing when the function fails or gives no boolean (%#)',
  async (origin) => {
    const logger = recordingLogger()
    const fetch = await inProcess(new Router({ logger }).use(cors({ origin })))
    const response = await fetch('/', { headers: { origin: APP } })
    expect([response.status, response.headers.get(ALLOW)]).toEqual([500, null])
    expect(logger.lines).toHaveLength(1)
  },
)
