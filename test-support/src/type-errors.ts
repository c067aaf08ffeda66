import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

/** Compiles modules, given by name, as if they were files in `folder`. Gives each one's error messages. */
export function typeErrors(
  folder: URL,
  modules: Record<string, string>,
  aliases: Record<string, string[]> = {},
): Record<string, string[]> {
  const options: ts.CompilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: ['node'],
    paths: aliases,
  }
  const names = Object.keys(modules)
  const paths = names.map((_, i) => join(fileURLToPath(folder), `module-${i}.mts`))
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (path) => (paths.includes(path) ? modules[names[paths.indexOf(path)]] : readFile(path))
  const program = ts.createProgram(paths, options, host)
  return Object.fromEntries(
    names.map((name, i) => {
      const file = program.getSourceFile(paths[i])
      const found = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
      return [name, found.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))]
    }),
  )
}
