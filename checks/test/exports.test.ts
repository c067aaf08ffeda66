import ts from 'typescript'
import { expect, it } from 'vitest'
import { entryPoints } from '../src/workspace.js'

const program = ts.createProgram(
  entryPoints.map(({ source }) => source),
  { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
)
const checker = program.getTypeChecker()

function exportsOf(specifier) {
  const { source } = entryPoints.find((entry) => entry.specifier === specifier)
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)))
  return symbols.map((symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    const name = target.flags & ts.SymbolFlags.Value ? symbol.name : `type ${symbol.name}`
    return { name, documented: target.getDocumentationComment(checker).length > 0 }
  })
}

const namesOf = (specifier) =>
  exportsOf(specifier)
    .map(({ name }) => name)
    .sort()

// A name that leaves this list breaks programs. One that joins it is a promise.
it('exports the names in the snapshot', async () => {
  const sections = entryPoints
    .filter(({ specifier }) => specifier !== 'madako')
    .map(({ specifier }) => [specifier, ...namesOf(specifier)].join('\n  '))
  await expect(`${sections.join('\n\n')}\n`).toMatchFileSnapshot('exports.txt')
})

it('gives everything from core to ws through the meta-package, with no name lost to a clash', () => {
  const parts = ['core', 'router', 'extract', 'respond', 'server', 'fetch', 'middleware', 'sse', 'ws']
  const names = parts.flatMap((part) => namesOf(`@madako/${part}`))
  // Respond passes this one on from core.
  names.splice(names.indexOf('type Reply'), 1)
  expect(namesOf('madako')).toEqual(names.sort())
})

it('documents every export', () => {
  expect(
    entryPoints.flatMap(({ specifier }) => exportsOf(specifier)).filter(({ documented }) => !documented),
  ).toEqual([])
})
