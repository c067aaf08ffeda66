import { join } from 'node:path'
import ts from 'typescript'
import { expect, it } from 'vitest'
import { filesIn, packages, read } from '../src/workspace.js'

/** The status that stands beside a code: in the same object, or as the first argument of the same call. */
function statusNear(options) {
  const property = options.properties.find(({ name }) => name?.getText() === 'status')
  const status = property?.initializer ?? options.parent.arguments?.[0]
  return status && ts.isNumericLiteral(status) ? status.text : undefined
}

function codesIn(path) {
  const found = []
  function visit(node) {
    if (
      ts.isPropertyAssignment(node) &&
      node.name.getText() === 'code' &&
      ts.isStringLiteral(node.initializer)
    ) {
      found.push({ code: node.initializer.text, status: statusNear(node.parent) })
    }
    node.forEachChild(visit)
  }
  visit(ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest, true))
  return found
}

const inSource = packages.flatMap(({ folder }) => filesIn(join(folder, 'src'), '.ts')).flatMap(codesIn)
const rows = [...read('docs/errors.md').matchAll(/^\| `(\w+)` \| ([\d, ]+) \|/gm)]
const documented = new Map(rows.map(([, code, statuses]) => [code, statuses.split(', ')]))

it('lists every code in the source, once, and no other', () => {
  expect(rows.map(([, code]) => code).sort()).toEqual([...new Set(inSource.map(({ code }) => code))].sort())
})

it('gives each code the status that the source gives it', () => {
  const known = inSource.filter(({ status }) => status !== undefined)
  expect(known.length).toBeGreaterThan(rows.length / 2)
  expect(known.filter(({ code, status }) => !documented.get(code)?.includes(status))).toEqual([])
})
