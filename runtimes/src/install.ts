import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { root } from '../../checks/src/workspace.js'

const LIBRARIES = ['zod@4', 'serverless-http@4', '@types/node@20']

/** Makes a user's project outside the checkout: the programs of app/, with the packed packages installed. */
export default function setUp({ provide }: TestProject): () => void {
  const project = mkdtempSync(join(tmpdir(), 'madako-'))
  const pack = ['--filter', './packages/*', 'pack', '--pack-destination', project]
  execFileSync('npx', ['-y', 'pnpm@10.34.9', ...pack], { cwd: root })
  const tarballs = readdirSync(project).map((name) => `./${name}`)
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }')
  const flags = ['--no-audit', '--no-fund', '--prefer-offline']
  execFileSync('npm', ['install', ...flags, ...tarballs, ...LIBRARIES], { cwd: project })
  cpSync(join(root, 'runtimes/app'), project, { recursive: true })
  provide('project', project)
  return () => rmSync(project, { recursive: true, force: true })
}
