import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { read } from '../../checks/src/workspace.js'
import { lasting } from '../src/features/lasting.js'
import { certificate, platform } from '../src/features/platform.js'
import { requests } from '../src/features/requests.js'
import { BUN, deno, type Host, node, startHost } from '../src/programs.js'
import { EARLIEST_DATE, startWorker } from '../src/workerd.js'

const features = { ...requests, ...lasting, ...platform }

const upstream = createServer(async (request, response) => {
  const body = gzipSync(`${request.method} ${request.url} ${await text(request)}`)
  response
    .writeHead(200, {
      'content-encoding': 'gzip',
      'set-cookie': ['a=1', 'b=2'],
      'x-seen-via': request.headers.via ?? '',
    })
    .end(body)
})
await once(upstream.listen(0, '127.0.0.1'), 'listening')
afterAll(() => void upstream.close())
const env = {
  UPSTREAM: `http://127.0.0.1:${upstream.address().port}`,
  TLS_KEY: certificate.key,
  TLS_CERT: certificate.cert,
}

/** What stands behind each column of the table. */
const columns = {
  Node: Object.fromEntries(
    [20, 22, 24, 26].map((major) => [major, () => startHost([...node(major), 'serve.js'], env)]),
  ),
  'Bun, `serve`': { '': () => startHost([...BUN, 'serve.js'], env) },
  'Bun, handler': { '': () => startHost([...BUN, 'fetch.js'], env) },
  'Deno, `serve`': { '': () => startHost([...deno('run'), 'serve.js'], env) },
  'Deno, handler': { '': () => startHost([...deno('run'), 'fetch.js'], env) },
  Workers: {
    earliest: () => startWorker('worker.js', { bindings: env, compatibilityDate: EARLIEST_DATE }),
    latest: () => startWorker('worker.js', { bindings: env }),
  },
  Lambda: { '': () => startHost([process.execPath, 'lambda.js'], env) },
}

const [[, ...headings], , ...rows] = /^\|.*?\n\n/ms
  .exec(read('docs/runtimes.md'))[0]
  .trim()
  .split('\n')
  .map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  )

it('has the columns and rows that are tested', () => {
  expect(headings).toEqual(Object.keys(columns))
  expect(rows.map(([name]) => name)).toEqual(Object.keys(features))
})

for (const [column, heading] of headings.entries()) {
  describe.each(Object.entries(columns[heading]))(`${heading} %s`, (_, start) => {
    let host: Host
    beforeAll(async () => {
      host = await start()
    })
    afterAll(() => host?.stop())

    for (const [name, ...cells] of rows) {
      const claim = cells[column].replaceAll('`', '')
      // The platform's business, and none of ours.
      if (claim === '–') continue
      const checks = features[name][claim]
      if (checks === undefined) throw new Error(`No test stands behind "${claim}" for ${name} on ${heading}.`)
      for (const [title, check] of Object.entries(checks))
        it(`${name}, ${claim}: ${title}`, () => check(host))
    }
  })
}
