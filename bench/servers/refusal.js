// Sends one 2 MiB body to an app in this process, and prints what it cost. With no arguments, prints the cases.
import assert from 'node:assert/strict'
import { jsonBody, Router, toFetchHandler } from 'madako'
import { z } from 'zod'

const SIZE = 2 * 1024 * 1024

/** As many parts as fit, between brackets. */
function fill(open, part, close) {
  const bytes = Buffer.alloc(SIZE)
  let size = bytes.write(open)
  for (let i = 0; size < SIZE - 200; i++) size += bytes.write(`${i === 0 ? '' : ','}${part(i)}`, size)
  return bytes.subarray(0, size + bytes.write(close, size))
}

const list = (part) => () => fill('[', part, ']')
const record = (part) => () => fill('{', (i) => `"k${i.toString(36)}":${part(i)}`, '}')
const item = (i) => `{"a":"name ${i}","b":${i},"c":true}`
const empty = () => '{}'
const newKey = (i) => `{"${i.toString(36)}":0}`
const itemOf = (lib) => lib.object({ a: lib.string(), b: lib.number(), c: lib.boolean() })
const Item = itemOf(z)
const Tree = z.object({ name: z.string(), children: z.lazy(() => z.array(Tree)) })
const listOf = (lib) => lib.array(itemOf(lib))

/** Each is a schema, a valid body, and a refused one. */
const cases = {
  'a list of items': [() => z.array(Item), list(item), list(empty)],
  'the same, Zod Mini': [async () => listOf(await import('zod/mini')), list(item), list(empty)],
  'the same, Zod 3': [async () => listOf(await import('zod/v3')), list(item), list(empty)],
  'the same, Valibot': [async () => listOf(await import('valibot')), list(item), list(empty)],
  'the same, ArkType': [
    async () => (await import('arktype')).type({ a: 'string', b: 'number', c: 'boolean' }).array(),
    list(item),
    list(empty),
  ],
  'a list of emails': [() => z.array(z.email()), list((i) => `"user${i}@example.com"`), list(empty)],
  'a list of unions': [() => z.array(z.union([Item, z.object({ d: z.string() })])), list(item), list(empty)],
  'a record of items': [() => z.record(z.string(), Item), record(item), record(empty)],
  'a strict object around a list': [
    () => z.strictObject({ items: z.array(Item) }),
    () => fill('{"items":[', item, ']}'),
    record(() => '0'),
  ],
  'a recursive tree': [() => z.array(Tree), list(() => '{"name":"a","children":[]}'), list(empty)],
  'a list with an asynchronous refinement': [
    () => z.array(Item.refine(async ({ c }) => c)),
    list(item),
    list(empty),
  ],
  'a list of items, sent new keys': [() => z.array(Item), list(item), list(newKey)],
  'the same, beside a valid item that hides them': [
    () => z.array(Item),
    () => fill('[{"a":"","b":0,"c":true,"ignored":[', newKey, ']}]'),
    list(newKey),
  ],
}

const [name, kind] = process.argv.slice(2)
if (name === undefined) {
  console.log(JSON.stringify(Object.keys(cases)))
} else {
  const [schemaOf, valid, refused] = cases[name]
  const app = new Router()
  app.post('/', { body: jsonBody(kind === 'parsed' ? undefined : await schemaOf()) }, () => 'passed')
  const handle = await toFetchHandler(app)
  const post = (body) =>
    handle(
      new Request('http://localhost/', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body,
      }),
    )
  // Loads what the first request of any size loads.
  await post('0')
  const body = (kind === 'valid' ? valid : refused)()
  const [began, resident] = [performance.now(), process.memoryUsage.rss()]
  const { status } = await post(body)
  const ms = performance.now() - began
  assert.equal(status, kind === 'refused' ? 422 : 200)
  console.log(JSON.stringify({ ms, mib: (process.resourceUsage().maxRSS * 1024 - resident) / 2 ** 20 }))
}
