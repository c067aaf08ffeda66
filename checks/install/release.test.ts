import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { filesIn, root } from '../src/workspace.js'
import { copyRepository, run, scratchFolder } from './project.js'

const copy = scratchFolder()

it.each([
  ['patch', ['packages/plugin-cors']],
  // Below 1.0, a minor release is outside the range that the meta-package asks for.
  ['minor', ['packages/madako', 'packages/plugin-cors']],
])('a %s changeset for one plugin bumps %j', (bump, expected) => {
  const folder = join(copy, bump)
  run(copy, 'mkdir', bump)
  copyRepository(folder)
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'))
  run(folder, 'rm', '-f', ...filesIn('.changeset', '.md'))
  writeFileSync(join(folder, '.changeset/trial.md'), `---\n'@madako/plugin-cors': ${bump}\n---\n\nA trial.\n`)
  run(folder, 'node_modules/.bin/changeset', 'version')
  const bumped = run(folder, 'git', 'diff', '--name-only', '-G"version":').trim().split('\n')
  expect(bumped).toEqual(expected.map((each) => `${each}/package.json`))
})
