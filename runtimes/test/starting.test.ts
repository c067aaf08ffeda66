import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { read } from '../../checks/src/workspace.js'
import { makeCertificate } from '../../test-support/src/certificates.js'
import { exchangeRaw } from '../../test-support/src/wire.js'
import { BUN, bundle, deno, project, startHost } from '../src/programs.js'

const { key, cert } = makeCertificate()
// Nothing here calls the upstream.
const env = { UPSTREAM: 'http://127.0.0.1:9', TLS_KEY: key, TLS_CERT: cert }

async function start(command, more = {}) {
  const host = await startHost(command, { ...env, ...more })
  onTestFinished(() => host.stop())
  return host
}

it.each([
  ['Bun', BUN],
  ['Deno', [...deno('serve'), '--host=127.0.0.1', '--port=0']],
])('%s serves a default export', async (_, command) => {
  const { url } = await start([...command, 'default-export.js'])
  expect(await (await fetch(`${url}/hello/you`)).text()).toBe('Hello, you, at 127.0.0.1!')
})

it.each([
  ['Node', [process.execPath], 'direct', 0],
  ['Bun', BUN, 'node', 1],
  ['Deno', deno('run'), 'node', 1],
])(
  'asked for the direct engine, %s serves with the one that it can',
  async (_, command, engine, warnings) => {
    const { url, output } = await start([...command, 'direct.js'])
    expect(await (await fetch(url)).text()).toBe(engine)
    expect(output().split('The default engine serves instead')).toHaveLength(warnings + 1)
  },
)

it.each([
  ['Bun', BUN],
  ['Deno', deno('run')],
])('on %s, no Host that starts like a good one can choose the route', async (_, command) => {
  const port = Number(new URL((await start([...command, 'fetch.js'])).url).port)
  const ask = (target, host) =>
    exchangeRaw(port, `GET ${target} HTTP/1.1\r\nHost: ${host}\r\nConnection: close\r\n\r\n`)
  for (const host of [
    'a/hello/you?',
    'a\\hello\\you?',
    'a/hello/you#',
    'a:80/hello/you?',
    'u@a/hello/you?',
    'a/',
  ]) {
    expect(await ask('/hello/you', 'a')).toContain('Hello, you')
    expect(await ask('/none', host), host).toMatch(/^HTTP\/1.1 400 /)
  }
})

it("keeps a quiet event stream open past Bun's idleTimeout", async () => {
  const { url } = await start([...BUN, 'fetch.js'], { IDLE_SECONDS: '1' })
  expect(await (await fetch(`${url}/quiet`)).text()).toBe('data: first\n\ndata: second\n\n')
})

describe('an ES module that esbuild has bundled for Node', () => {
  async function startBundle(options) {
    writeFileSync(join(project, 'bundle.mjs'), await bundle('serve.js', { platform: 'node', ...options }))
    return start([process.execPath, 'bundle.mjs'])
  }
  const [, js] = /--banner:js="(.*)"/.exec(read('docs/runtimes.md'))

  it.each([false, true])('runs with the banner that the docs give (minified: %s)', async (minify) => {
    const { url } = await startBundle({ banner: { js }, minify })
    expect(await (await fetch(`${url}/hello/you`)).text()).toBe('Hello, you!')

    // These two load their libraries on first use.
    const body = new FormData()
    body.set('title', 'Notes')
    body.set('file', new File(['The content'], 'notes.txt'))
    expect(await (await fetch(`${url}/upload`, { method: 'POST', body })).json()).toEqual([
      'Notes',
      'The content',
    ])
    const socket = new WebSocket(`${url.replace('http', 'ws')}/socket`)
    socket.onopen = () => socket.send('echo')
    const [{ data }] = await once(socket, 'message')
    socket.close()
    expect(data).toBe('echo')
  })

  it('fails without it, as the docs say', async () => {
    await expect(startBundle({})).rejects.toThrow('Dynamic require of')
  })
})
