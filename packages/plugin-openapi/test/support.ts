import type { Logger } from '@madako/core'
import { openApiDocument } from '@madako/plugin-openapi'
import { Router } from '@madako/router'
import { recordingLogger } from '@madako/test-support'
import { Validator } from '@seriousme/openapi-schema-validator'
import { expect } from 'vitest'

export const info = { title: 'Shop', version: '1.0.0' }
export const ok = () => 'ok'
export const ref = (name: string) => ({ $ref: `#/components/schemas/${name}` })

// biome-ignore lint/suspicious/noExplicitAny: tests reach deep into the document
type Json = any

const validator = new Validator()

/** The document of an app, once an outside validator has accepted it and resolved its references. */
export async function documented(define: (app: Router) => unknown) {
  const logger = recordingLogger()
  const app = new Router({ logger: logger satisfies Logger })
  define(app)
  const document: Json = await openApiDocument(app, { info })
  expect(await validator.validate(structuredClone(document))).toEqual({ valid: true })
  const { Problem, ...schemas } = document.components.schemas
  return { document, paths: document.paths, schemas, warnings: logger.lines.map(({ message }) => message) }
}

export const sent = (operation: Json, type = 'application/json') => operation.requestBody.content[type].schema
export const answered = (operation: Json) => operation.responses[200].content['application/json'].schema

/** A schema of another library, which converts to the given JSON Schema. */
export function foreign(convert: () => unknown) {
  const jsonSchema = { input: convert, output: convert }
  return {
    '~standard': { version: 1, vendor: 'other', validate: (value: unknown) => ({ value }), jsonSchema },
  } as const
}
