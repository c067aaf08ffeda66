import { exec } from 'node:child_process'
import { join, relative } from 'node:path'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'
import { steps } from '../src/guide.js'
import { filesIn, read, root } from '../src/workspace.js'

// The install tests follow the guide, and so cover its commands and the earlier versions of its files.
const EXAMPLE = 'examples/notes'
const { scripts } = JSON.parse(read(join(EXAMPLE, 'package.json')))

it("leaves its reader with the example's files and scripts", () => {
  const written = steps.filter((step) => 'file' in step).map(({ file, content }) => [file, content])
  const sources = filesIn(join(EXAMPLE, 'src'), '.ts').map((path) => relative(EXAMPLE, path))
  const files = [...sources, 'tsconfig.json', '.gitignore'].map((file) => [file, read(join(EXAMPLE, file))])
  expect(Object.fromEntries(written)).toEqual(Object.fromEntries(files))

  const set = steps.flatMap(({ command = '' }) => [...command.matchAll(/scripts\.(\w+)="?([^"]+)/g)])
  expect(Object.fromEntries(set.map(([, name, script]) => [name, script]))).toEqual(scripts)
})

it("passes the example's tests", async () => {
  const cwd = join(root, EXAMPLE)
  const env = { PATH: `${cwd}/node_modules/.bin:${process.env.PATH}`, SESSION_SECRET: 's'.repeat(32) }
  const { stdout } = await promisify(exec)(scripts.test, { cwd, env })
  expect(stdout).toMatch(/ pass 2$/m)
}, 120_000)
