import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const ROUTES = 1000

// Each route has a path parameter and a checked body, and its handler uses both.
// Hono's are separate statements too, and not the one chain that its typed client needs.
const APPS = {
  madako: {
    head: "import { Router, jsonBody } from 'madako'\nconst app = new Router()",
    route: (i: number, schema: string): string =>
      `app.post('/r${i}/{id}', { body: jsonBody(${schema}) }, ({ body }, req) => ({ id: req.params.id, title: body.title }))`,
  },
  hono: {
    head: "import { Hono } from 'hono'\nimport { zValidator } from '@hono/zod-validator'\nconst app = new Hono()",
    route: (i: number, schema: string): string =>
      `app.post('/r${i}/:id', zValidator('json', ${schema}), (c) => c.json({ id: c.req.param('id'), title: c.req.valid('json').title }))`,
  },
}

/**
 * What it costs to type-check an app of 1,000 validated routes. With one schema, that is the framework's own
 * cost; with a schema for each route, Zod's is added. Throws if the app does not compile.
 */
export function typeCost(
  framework: keyof typeof APPS,
  schemas: 'one' | 'one per route',
): { instantiations: number; seconds: number } {
  const { head, route } = APPS[framework]
  const schema = (i: number): string => `z.object({ title: z.string(), count${i}: z.number() })`
  const routes = Array.from({ length: ROUTES }, (_, i) => route(i, schemas === 'one' ? 'Task' : schema(i)))
  const source = ["import { z } from 'zod'", head, `const Task = ${schema(0)}`, ...routes].join('\n')
  const path = fileURLToPath(new URL('app.mts', import.meta.url))
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: ['node'] }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (name) => (name === path ? source : readFile(name))

  const program = ts.createProgram([path], options, host)
  const began = performance.now()
  const errors = program.getSemanticDiagnostics(program.getSourceFile(path))
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors.slice(0, 3), host))
  return { instantiations: program.getInstantiationCount(), seconds: (performance.now() - began) / 1000 }
}
