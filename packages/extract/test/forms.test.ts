import { expect, test } from 'vitest'
import { z } from 'zod'
import { formBody, optional } from '../src/index.js'
import { badPaths, FORM_TYPE, JSON_TYPE, MULTIPART_TYPE, multipart, ok, post, probe } from './support.js'

const sendParts = async (...parts: Parameters<typeof multipart>) =>
  (await probe(formBody()))('/', post(multipart(...parts), MULTIPART_TYPE))

test('a multipart form is converted, and its files are Files', async () => {
  const schema = z.object({ age: z.int(), cv: z.file(), photos: z.array(z.instanceof(File)) })
  const form = new FormData()
  form.set('age', '30')
  form.set('cv', new File([Buffer.of(0, 255)], 'résumé.pdf', { type: 'application/pdf' }))
  form.set('photos[]', new File([], 'empty.png'))
  const { age, cv, photos } = (await (await probe(formBody(schema)))('/', post(form))).value as z.output<
    typeof schema
  >
  expect([age, cv.name, cv.type, [...new Uint8Array(await cv.arrayBuffer())]]).toEqual([
    30,
    'résumé.pdf',
    'application/pdf',
    [0, 255],
  ])
  expect(photos.map(({ name, size }) => [name, size])).toEqual([['empty.png', 0]])
})

test('a file input that was left empty is no file', async () => {
  const part: [string, string] = ['name="cv"; filename=""\r\nContent-Type: application/octet-stream', '']
  expect(await sendParts(part)).toEqual(ok({}))
  const send = await probe(formBody(z.object({ cv: z.file().optional() })))
  expect(await send('/', post(multipart(part), MULTIPART_TYPE))).toEqual(ok({}))
  expect(await send('/', post('cv=', FORM_TYPE))).toEqual(ok({}))
  const form = new FormData()
  form.set('cv', new File([], ''))
  expect(await send('/', post(form))).toEqual(ok({}))
})

test('a form with nothing in it gets its defaults', async () => {
  const send = await probe(formBody(z.object({ agree: z.boolean().default(false) })))
  expect(await send('/', post('', FORM_TYPE))).toEqual(ok({ agree: false }))
  expect(await send('/', post(new FormData()))).toEqual(ok({ agree: false }))
  expect(
    await (await probe(optional(formBody(z.object({ a: z.string() })))))('/', post('', FORM_TYPE)),
  ).toEqual(ok(undefined))
})

test('a bad shape is a 422, and another type a 415', async () => {
  const send = await probe(formBody(z.object({ cv: z.file(), name: z.string() })))
  const file: [string, string] = ['name="cv"; filename="a"', 'x']
  const outcome = await send('/', post(multipart(file, file), MULTIPART_TYPE))
  expect([outcome.status, badPaths(outcome)]).toEqual([422, ['cv', 'name']])
  expect(await send('/', post('{}', JSON_TYPE))).toMatchObject({
    status: 415,
    detail: expect.stringContaining(FORM_TYPE),
  })
})

test.each([
  ['a=caf%E9', '; charset=ISO-8859-1', ok({ a: 'café' })],
  ['a=%83e%83X%83g', '; charset=Shift_JIS', ok({ a: 'テスト' })],
  ['\ufeffa=é', '', ok({ a: 'é' })],
  ['a=%EF%BB%BFx', '', ok({ a: '\ufeffx' })],
  ['a=caf%E9', '', { status: 400, code: 'invalid_escape' }],
  ['a=5%', '; charset=ISO-8859-1', { status: 400, code: 'invalid_escape' }],
  [Buffer.from('a=é', 'latin1'), '', { status: 400, code: 'invalid_text' }],
  ['a=1', '; charset=elvish', { status: 415, code: 'unsupported_charset' }],
])('the text of the form %s%s is decoded or refused', async (body, parameter, expected) => {
  expect(await (await probe(formBody()))('/', post(body, FORM_TYPE + parameter))).toMatchObject(expected)
})

test('a multipart field is decoded by its own charset, or refused by name', async () => {
  const latin1 = Buffer.from('é', 'latin1')
  expect(await sendParts(['name="a"\r\nContent-Type: text/plain; charset=iso-8859-1', latin1])).toEqual(
    ok({ a: 'é' }),
  )
  expect(await sendParts(['name="a"', latin1])).toMatchObject({
    status: 400,
    code: 'invalid_text',
    detail: expect.stringContaining('"a"'),
  })
})

test.each([
  ['filename="résumé.pdf"', 'résumé.pdf'],
  [`filename="=?utf-8?B?w6k=?="; filename*=utf-8''r%C3%A9sum%C3%A9.pdf`, 'résumé.pdf'],
  ['FILENAME=plain.txt', 'plain.txt'],
  ['filename="a;b=c 100%.txt"', 'a;b=c 100%.txt'],
  ['filename="say %22hi%22.txt"', 'say "hi".txt'],
  ['filename="say \\"hi\\".txt"', 'say "hi".txt'],
  ['filename="C:\\Users\\me\\cv.pdf"', 'cv.pdf'],
  ['filename="../../cv.pdf"', 'cv.pdf'],
  ['filename=".."', ''],
])('%s is named %j', async (parameter, name) => {
  expect(((await sendParts([`name="f"; ${parameter}`, 'x'])).value as { f: File }).f.name).toBe(name)
})

test.each<[string, string | Buffer]>([
  ['name="…"', 'filename="a"'],
  ['name="…"', 'name="a"; name="b"'],
  ['name="…"', 'name="a'],
  ['name="…"', 'name="a\nb"'],
  ['not valid UTF-8', Buffer.from('name="f"; filename="é"', 'latin1')],
  ['cannot be decoded', `name="f"; filename*=utf-8''%E9`],
  ['NUL', 'name="f"; filename="a\0.png"'],
  ['base64', 'name="a"\r\nContent-Transfer-Encoding: base64'],
  ['bytes of headers', `name="a"\r\nX-Padding: ${'x'.repeat(100_000)}`],
])('a part that cannot be passed on is refused, not skipped: %s', async (cause, head) => {
  expect(await sendParts(['name="fine"', '1'], [head, 'x'])).toMatchObject({
    status: 400,
    code: 'invalid_multipart',
    detail: expect.stringContaining(cause),
  })
})

test('the boundary may be quoted, and text around the parts is ignored', async () => {
  const body = `preamble\r\n${multipart(['name="a"', '1'])}epilogue`
  expect(await (await probe(formBody()))('/', post(body, 'Multipart/Form-Data; Boundary="XyZ";'))).toEqual(
    ok({ a: '1' }),
  )
})

test.each([
  ['names no valid boundary', multipart(['name="a"', '1']), 'multipart/form-data'],
  ['CRLF', multipart(['name="a"', '1']).toString().replaceAll('\r', ''), MULTIPART_TYPE],
  ['closing boundary', multipart(['name="a"', '1']), 'multipart/form-data; boundary=other'],
])('broken framing is refused: %s', async (cause, body, type) => {
  expect((await (await probe(formBody()))('/', post(body, type))).detail).toContain(cause)
})
