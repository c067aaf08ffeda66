import { startScript } from '@madako/test-support'
import { expect, it } from 'vitest'

it('outlives callbacks that reject, at start-up and in a request', async () => {
  const child = startScript(new URL('fixtures/rejections.ts', import.meta.url), { NO_COLOR: '1' })
  expect(await child.exited, child.output()).toBe(0)
  expect(child.output()).toBe('/skip 500\n/user 500\n/zod 400\n/arktype 500\n')
})
