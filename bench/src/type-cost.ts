import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const ROUTES = 1000
const ROUTERS = 20

// Each route has a path parameter and a checked body, and its handler uses both.
// Without a client, Hono's are separate statements too, and not the chain that a client needs.
const APPS = {
  madako: {
    head: "import { Router, jsonBody } from 'madako'\nconst app = new Router()",
    route: (i: number, schema: string): string =>
      `.post('/r${i}/{id}', { body: jsonBody(${schema}) }, ({ body }, req) => ({ id: req.params.id, title: body.title }))`,
  },
  hono: {
    head: "import { Hono } from 'hono'\nimport { zValidator } from '@hono/zod-validator'\nconst app = new Hono()",
    route: (i: number, schema: string): string =>
      `.post('/r${i}/:id', zValidator('json', ${schema}), (c) => c.json({ id: c.req.param('id'), title: c.req.valid('json').title }))`,
  },
}

// Each call sends a parameter and a body, and uses a field of the answer.
const CLIENTS = {
  madako: {
    imports: "import { client } from 'madako/client'",
    router: (g: number, routes: string[]): string =>
      `const r${g} = new Router()\nconst g${g} = r${g}.expose(${routes.map((route) => `r${g}${route}`).join(',\n')})`,
    mount: 'nest',
    client: 'client',
    call: (g: number, i: number, body: string): string =>
      `const answer = await api.post('/g${g}/r${i}/{id}', { params: { id: '1' }, body: ${body} }); if (answer.ok) answer.data.title.trim()`,
  },
  hono: {
    imports: "import { hc } from 'hono/client'",
    router: (g: number, routes: string[]): string => `const g${g} = new Hono()${routes.join('\n')}`,
    mount: 'route',
    client: 'hc',
    call: (g: number, i: number, body: string): string =>
      `const answer = await api.g${g}.r${i}[':id'].$post({ param: { id: '1' }, json: ${body} }); if (answer.ok) (await answer.json()).title.trim()`,
  },
}

/** What checking a program took. */
export interface Cost {
  readonly instantiations: number
  readonly seconds: number
}

/** Whether the routes share a schema, which leaves the framework's own cost, or each has one, which adds Zod's. */
export type Schemas = 'one' | 'one per route'

function range<T>(length: number, each: (i: number) => T): T[] {
  return Array.from({ length }, (_, i) => each(i))
}

function schemaOf(i: number, schemas: Schemas): string {
  return schemas === 'one' ? 'Task' : `z.object({ title: z.string(), count${i}: z.number() })`
}

/** Throws if the program does not compile. */
function costOf(head: string, lines: readonly string[]): Cost {
  const source = [
    "import { z } from 'zod'",
    head,
    `const Task = ${schemaOf(0, 'one per route')}`,
    ...lines,
  ].join('\n')
  const path = fileURLToPath(new URL('app.mts', import.meta.url))
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: ['node'] }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors
  host.readFile = (name) => (name === path ? source : readFile(name))

  const program = ts.createProgram([path], options, host)
  const began = performance.now()
  const errors = program.getSemanticDiagnostics(program.getSourceFile(path))
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors.slice(0, 3), host))
  return { instantiations: program.getInstantiationCount(), seconds: (performance.now() - began) / 1000 }
}

/** What it costs to type-check an app of 1,000 validated routes. */
export function typeCost(framework: keyof typeof APPS, schemas: Schemas): Cost {
  const { head, route } = APPS[framework]
  return costOf(
    head,
    range(ROUTES, (i) => `app${route(i, schemaOf(i, schemas))}`),
  )
}

/** The same routes, exposed by 20 routers, with a typed call to one route of each. */
export function clientTypeCost(framework: keyof typeof APPS, schemas: Schemas): Cost {
  const { head, route } = APPS[framework]
  const { imports, router, mount, client, call } = CLIENTS[framework]
  const size = ROUTES / ROUTERS
  const body = (i: number): string => `{ title: 'A', count${schemas === 'one' ? 0 : i}: 1 }`
  return costOf(`${imports}\n${head}`, [
    ...range(ROUTERS, (g) =>
      router(
        g,
        range(size, (i) => route(g * size + i, schemaOf(g * size + i, schemas))),
      ),
    ),
    `const whole = app${range(ROUTERS, (g) => `.${mount}('/g${g}', g${g})`).join('')}`,
    `const api = ${client}<typeof whole>('')`,
    ...range(ROUTERS, (g) => `{ ${call(g, g * size, body(g * size))} }`),
  ])
}
