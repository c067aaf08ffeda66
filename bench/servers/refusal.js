// Sends one 2 MiB body to an app in this process, and prints what it cost. With no arguments, prints the cases.
import assert from 'node:assert/strict'
import { jsonBody, Router, toFetchHandler } from 'madako'
import { z } from 'zod'

const SIZE = 2 * 1024 * 1024

/** As many parts as fit, between brackets. */
function fill(open, part, close) {
  const bytes = Buffer.alloc(SIZE)
  let size = bytes.write(open)
  for (let i = 0; size < SIZE - 4000; i++) size += bytes.write(`${i === 0 ? '' : ','}${part(i)}`, size)
  return bytes.subarray(0, size + bytes.write(close, size))
}

const list = (part) => () => fill('[', part, ']')
const record = (part) => () => fill('{', (i) => `"k${i.toString(36)}":${part(i)}`, '}')
const item = (i) => `{"a":"name ${i}","b":${i},"c":true}`
const empty = () => '{}'
const newKey = (i) => `{"${i.toString(36)}":0}`
const ITEM_START = '{"a":"","b":0,"c":true'
const itemWithNewKey = (i) => `${ITEM_START},"_${i.toString(36)}":0}`
const shortMember = (i) => `"${i.toString(36)}":""`

/** Every schema refuses each of these. */
const hostile = {
  'empty objects': list(empty),
  'new keys': list(newKey),
  'short texts': list((i) => `"${i.toString(36)}"`),
  'nested lists': list(() => `${'['.repeat(100)}${']'.repeat(100)}`),
  'one wide object': record(empty),
  'one wide object, bad at its end': () => fill('{', shortMember, ',"_":0}'),
  'one key, many times': () => fill('[{', () => '"\\u0061":0', '}]'),
  'new keys, hidden': () => fill(`[${ITEM_START},"ignored":[`, newKey, ']},0]'),
  'a new key in each item': () => fill('[', itemWithNewKey, ',0]'),
  'a bad last item': () => fill('[', () => `${ITEM_START}}`, ',0]'),
  'new keys, unclosed': () => fill('[', newKey, ''),
  'new keys, then `__proto__`': () => fill('[', newKey, ',{"__proto__":0}]'),
}
/** These are refused before any schema sees them. */
const UNREADABLE = ['new keys, unclosed', 'new keys, then `__proto__`']

const itemOf = (lib) => lib.object({ a: lib.string(), b: lib.number(), c: lib.boolean() })
const Item = itemOf(z)
const Tree = z.object({ name: z.string(), children: z.lazy(() => z.array(Tree)) })
const listOf = (lib) => lib.array(itemOf(lib))

/** Each is a schema and a valid body. */
const cases = {
  'a list of items': [() => z.array(Item), list(item)],
  'the same, Zod Mini': [async () => listOf(await import('zod/mini')), list(item)],
  'the same, Zod 3': [async () => listOf(await import('zod/v3')), list(item)],
  'the same, Valibot': [async () => listOf(await import('valibot')), list(item)],
  'the same, ArkType': [
    async () => (await import('arktype')).type({ a: 'string', b: 'number', c: 'boolean' }).array(),
    list(item),
  ],
  'a list of emails': [() => z.array(z.email()), list((i) => `"user${i}@example.com"`)],
  'a list of unions': [() => z.array(z.union([Item, z.object({ d: z.string() })])), list(item)],
  'a list of at most 100,000 items, whose fields are optional': [
    () => z.array(Item.partial()).max(100_000),
    list(item),
  ],
  'a record of items': [() => z.record(z.string(), Item), record(item)],
  'a record of texts': [
    () => z.record(z.string(), z.string()),
    record((i) => `"the text of entry number ${i}"`),
  ],
  'the same, where the valid body has as many keys': [
    () => z.record(z.string(), z.string()),
    () => fill('{', shortMember, '}'),
  ],
  'a strict object around a list': [
    () => z.strictObject({ items: z.array(Item) }),
    () => fill('{"items":[', item, ']}'),
  ],
  'a recursive tree': [() => z.array(Tree), list(() => '{"name":"a","children":[]}')],
  'a list with an asynchronous refinement': [() => z.array(Item.refine(async ({ c }) => c)), list(item)],
  'a list of items that keep unknown keys': [() => z.array(Item.loose()), list(item)],
  'the same, where the valid items have new keys too': [() => z.array(Item.loose()), list(itemWithNewKey)],
}

const [name, kind] = process.argv.slice(2)
if (name === undefined) {
  console.log(JSON.stringify({ schemas: Object.keys(cases), bodies: Object.keys(hostile) }))
} else {
  const [schemaOf, valid] = cases[name]
  const app = new Router()
  app.post('/', { body: jsonBody(await schemaOf()) }, () => 'passed')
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
  const body = (kind === 'valid' ? valid : hostile[kind])()
  const [began, resident] = [performance.now(), process.memoryUsage.rss()]
  const { status } = await post(body)
  const ms = performance.now() - began
  assert.equal(status, kind === 'valid' ? 200 : UNREADABLE.includes(kind) ? 400 : 422)
  console.log(JSON.stringify({ ms, mib: (process.resourceUsage().maxRSS * 1024 - resident) / 2 ** 20 }))
}
