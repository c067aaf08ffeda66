import { startScript } from '@madako/test-support'
import { expect, it } from 'vitest'

it("logs the failure of a health check's abort listener, and of trace()'s skip", async () => {
  const child = startScript(new URL('fixtures/failing-callbacks.ts', import.meta.url))
  expect(await child.exited, child.output()).toBe(0)
  const logged = child.output().trim().split('\n').sort()
  expect(logged).toEqual(['async listener', 'handleEvent', 'listener', 'onabort', 'skip'])
})
