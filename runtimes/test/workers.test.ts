import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { root } from '../../checks/src/workspace.js'
import { installed, project } from '../src/programs.js'
import { startWorker } from '../src/workerd.js'

async function start(file, options) {
  const worker = await startWorker(file, options)
  onTestFinished(() => worker.stop())
  return worker
}

it('gives handlers the bindings, and work that outlasts the response', async () => {
  const { url, output } = await start('bindings.ts', {
    bindings: { GREETING: 'Hello' },
    kvNamespaces: ['NOTES'],
  })
  const text = async (path) => (await fetch(url + path)).text()
  expect(await text('/greeting')).toBe('Hello')
  expect((await fetch(`${url}/note`, { method: 'PUT', body: 'Written later' })).status).toBe(202)
  await expect.poll(() => text('/note')).toBe('Written later')
  await fetch(`${url}/failure`, { method: 'POST' })
  await expect.poll(output).toMatch(/waitUntil failed.*The work failed/)
})

it("fits Cloudflare's types", () => {
  const types = [installed('@cloudflare/workers-types/index.d.ts'), '--types', 'node']
  const flags = '--noEmit --strict --skipLibCheck --module nodenext --target es2023 --lib es2023'.split(' ')
  const tsc = join(root, 'node_modules/.bin/tsc')
  const { stdout, status } = spawnSync(tsc, ['bindings.ts', ...types, ...flags], {
    cwd: project,
    encoding: 'utf8',
  })
  expect([stdout, status]).toEqual(['', 0])
}, 120_000)

it('says where to build an app that was built inside fetch', async () => {
  const { url } = await start('built-late.js')
  expect(await (await fetch(`${url}/a`)).text()).toContain('build it at the top level')
})

it('names the compatibility date, where an early one forbids building at the top level', async () => {
  const compatibilityFlags = ['nodejs_compat', 'disallow_eval_during_startup']
  await expect(start('bindings.ts', { compatibilityFlags })).rejects.toThrow(
    'compatibility_date of 2025-09-23',
  )
})
