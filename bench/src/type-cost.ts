import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const ROUTES = 1000

function schema(i: number): string {
  return `z.object({ title${i}: z.string(), count: z.number() })`
}

// Each route has a path parameter and a body schema of its own, and its handler uses both.
// Hono's are separate statements too: chaining them, as its typed client requires, costs far more.
const APPS = {
  madako: {
    head: "import { Router, jsonBody } from 'madako'\nconst app = new Router()",
    route: (i: number): string =>
      `app.post('/r${i}/{id}', { body: jsonBody(${schema(i)}) }, ({ body }, req) => ({ id: req.params.id, title: body.title${i} }))`,
  },
  hono: {
    head: "import { Hono } from 'hono'\nimport { zValidator } from '@hono/zod-validator'\nconst app = new Hono()",
    route: (i: number): string =>
      `app.post('/r${i}/:id', zValidator('json', ${schema(i)}), (c) => c.json({ id: c.req.param('id'), title: c.req.valid('json').title${i} }))`,
  },
}

/** What it costs to type-check an app of 1,000 validated routes. Throws if the app does not compile. */
export function typeCost(framework: keyof typeof APPS): { instantiations: number; seconds: number } {
  const { head, route } = APPS[framework]
  const source = [
    "import { z } from 'zod'",
    head,
    ...Array.from({ length: ROUTES }, (_, i) => route(i)),
  ].join('\n')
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
