import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { freePort, startScript } from '@madako/test-support'
import { expect, it } from 'vitest'
import { examples, root } from '../src/workspace.js'

// The install tests run those that have no start script: the plugin template, and the guide's app.
const apps = examples.filter(({ manifest }) => manifest.scripts.start)

it.each(apps)(
  '$folder starts on PORT, prints its URL and answers',
  async ({ folder, manifest }) => {
    const port = await freePort()
    const entry = manifest.scripts.start.split(' ').at(-1)
    const child = startScript(pathToFileURL(join(root, folder, entry)), { PORT: String(port) })
    const [, url] = await child.waitFor(/Listening on (http:\S+)/)
    expect(url).toBe(`http://127.0.0.1:${port}`)
    expect((await fetch(url)).status).toBe(200)
  },
  120_000,
)
