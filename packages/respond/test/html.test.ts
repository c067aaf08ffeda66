import { html, rawHtml } from '@madako/respond'
import { Router } from '@madako/router'
import { inProcess } from '@madako/test-support'
import { expect, it } from 'vitest'

it('escapes what is put into it, and is sent as HTML', async () => {
  const name = `<b a="1" b='2'>&`
  const response = await (await inProcess(new Router().fallback(() => html`<p>${name}</p>`)))('/')
  expect(response.headers.get('content-type')).toBe('text/html; charset=utf-8')
  expect(await response.text()).toBe('<p>&lt;b a=&quot;1&quot; b=&#39;2&#39;&gt;&amp;</p>')
})

it('takes lists, fragments and trusted markup, and leaves out empty values but not zero', () => {
  const items = ['<', 0].map((item) => html`<li>${item}</li>`)
  expect(String(html`${items}${['<', [rawHtml('<hr>')]]}${null}${undefined}${false}`)).toBe(
    '<li>&lt;</li><li>0</li>&lt;<hr>',
  )
})

it('does not trust an object that only looks like a fragment, or a plain call', () => {
  expect(String(html`${{ toString: () => '<script>' }}`)).toBe('&lt;script&gt;')
  expect(() => html('<script>')).toThrow('template tag')
  expect(() => html`${Promise.resolve('a')}`).toThrow('Await it')
})
