import { decodeText, parseMediaType } from '@madako/core'
import { testClient } from '@madako/fetch'
import { Router } from '@madako/router'
import fc from 'fast-check'
import { expect, it } from 'vitest'

const settings = { seed: 7, numRuns: 200 }

it('finds the charset among any other parameters, quoted or not', () => {
  const quoted = fc.string({ unit: fc.constantFrom('a', ';', ' charset=x', '"', '\\') }).map(JSON.stringify)
  const others = fc.array(quoted.map((value) => `; other=${value}`)).map((list) => list.join(''))
  fc.assert(
    fc.property(
      others,
      fc.constantFrom(';charset=utf-8', '; Charset="UTF-8"', ''),
      others,
      (before, charset, after) => {
        expect(parseMediaType(`Text/Plain ${before}${charset}${after}`)).toEqual({
          type: 'text/plain',
          charset: charset ? 'utf-8' : undefined,
        })
      },
    ),
    settings,
  )
})

it('decodes any text by its byte-order mark, whatever charset is declared', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      const little = Buffer.from(`\ufeff${text}`, 'utf16le')
      for (const bytes of [Buffer.from(`\ufeff${text}`), little, Buffer.from(little).swap16()]) {
        expect(decodeText(bytes, 'iso-8859-1')).toBe(text)
      }
    }),
    settings,
  )
})

it('refuses JSON exactly when it is deeper than the limit, whatever its strings hold', async () => {
  const app = new Router()
  app.post('/', (req) => req.json({ maxDepth: 3 }).then(() => 'ok'))
  const client = await testClient(app)
  const depthOf = (value) =>
    typeof value === 'object' ? 1 + Math.max(0, ...Object.values(value).map(depthOf)) : 0
  const text = fc.string({ unit: fc.constantFrom(...'[]{}"\\a') })
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 6 },
      text,
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(text, tie('value'), { maxKeys: 2 }),
    ),
  }))
  await fc.assert(
    fc.asyncProperty(value, async (sent) => {
      const response = await client.fetch('/', { method: 'POST', body: JSON.stringify(sent) })
      expect(response.status).toBe(depthOf(sent) > 3 ? 400 : 200)
    }),
    settings,
  )
})
