import { fileURLToPath } from 'node:url'
import { type Child, startProgram } from '@madako/test-support'
import { chromiumPath, launchBrowser } from '@madako/test-support/browser'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

describe.skipIf(!chromiumPath)('in Chromium, with no set-up', { timeout: 60_000 }, () => {
  let browser: Awaited<ReturnType<typeof launchBrowser>>
  let server: Child
  let url: string
  let token: string

  beforeAll(async () => {
    const main = fileURLToPath(new URL('../../src/main.ts', import.meta.url))
    server = startProgram(process.execPath, ['--import', 'tsx', main], {
      PORT: '0',
      DATA_DIR: '',
      API_TOKEN: '',
    })
    browser = await launchBrowser()
    ;[, url, token] = await server.waitFor(/open (\S+)#token=(\S+)\n/)
  }, 90_000)
  afterAll(() => Promise.all([browser.close(), server.stop()]))

  test("one page's changes appear on another, as text", async () => {
    const [editor, viewer] = [await browser.newPage(), await browser.newPage()]
    await editor.goto(`${url}#token=${token}`)
    await viewer.goto(url)
    await viewer.getByText('Live').waitFor()
    expect(editor.url()).toBe(url)

    const markup = '<img src=x onerror=alert(1)>'
    await editor.getByLabel('New task').fill(markup)
    await editor.keyboard.press('Enter')
    expect(await viewer.locator('#todo li p').textContent()).toBe(markup)

    await editor.getByLabel('Status').selectOption('done')
    const file = { name: `${markup}.txt`, mimeType: 'text/plain', buffer: Buffer.from('notes') }
    await editor.locator('#done input').setInputFiles(file)
    await viewer.locator('#done').getByRole('link', { name: file.name }).waitFor()
    await viewer.reload()
    await viewer.locator('#done').getByRole('link', { name: file.name }).waitFor()
    expect(await viewer.locator('img').count()).toBe(0)

    await viewer.getByText('Delete').click()
    await viewer.getByText('To edit, enter the token').waitFor()
    await editor.getByText('Delete').click()
    await viewer.locator('li').waitFor({ state: 'detached' })
  })

  test('a task can be added from /docs', async () => {
    const page = await browser.newPage()
    await page.goto(`${url}docs`)
    await page.getByRole('button', { name: 'Authorize' }).first().click()
    await page.locator('.auth-container input').fill(token)
    await page.keyboard.press('Enter')
    await page.locator('.close-modal').click()
    await page.getByText('Add a task').click()
    await page.getByRole('button', { name: 'Try it out' }).click()
    await page.getByRole('button', { name: 'Execute' }).click()
    expect(await page.locator('.live-responses-table tbody .response-col_status').textContent()).toBe('201')
  })
})
