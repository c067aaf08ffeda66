import type { Schema } from '@madako/core'
import type { Warn } from '../warnings.js'
import { Component } from './components.js'
import { type Conversion, convert, unknownBecause } from './convert.js'
import { type Definition, fingerprint, separateDefinitions } from './definitions.js'
import { type Direction, isObject, type JsonSchema, mapChildren } from './json-schema.js'

/** A schema as it stands in the document. */
export interface Documented {
  readonly json: JsonSchema
  readonly hasDate: boolean
  readonly hasFile: boolean
}

/** Documents a schema of the route at hand. */
export type DocumentSchema = (schema: Schema, direction: Direction) => Documented

/** All the schemas of one document. Each is converted once, and parts that are alike share a component. */
export class Catalog {
  private readonly documented = {
    input: new Map<Schema, Documented>(),
    output: new Map<Schema, Documented>(),
  }
  private readonly components = new Map<string, Component>()
  private readonly warnedOf = new Set<Schema>()

  /** `warn` hears of a schema that cannot be expressed, the first time that it is met. */
  document(schema: Schema, direction: Direction, warn: Warn): Documented {
    let documented = this.documented[direction].get(schema)
    if (documented !== undefined) return documented

    let conversion: Conversion
    let json: JsonSchema = {}
    try {
      conversion = convert(schema, direction)
      json = this.link(separateDefinitions(conversion.root), direction, new Map())
    } catch (error) {
      conversion = unknownBecause(`Its conversion failed: ${error instanceof Error ? error.message : error}`)
    }
    const { root, hasDate, shortfall } = conversion
    if (shortfall !== undefined && !this.warnedOf.has(schema)) {
      this.warnedOf.add(schema)
      warn(shortfall)
    }
    documented = { json, hasDate, hasFile: JSON.stringify(root).includes('"format":"binary"') }
    this.documented[direction].set(schema, documented)
    return documented
  }

  /** Replaces each `Definition` by its `Component`. */
  private link(schema: JsonSchema, direction: Direction, linked: Map<Definition, Component>): JsonSchema {
    const copy = mapChildren(schema, (child) => this.link(child, direction, linked))
    if (!isObject(copy.$ref)) return copy
    const definition = copy.$ref as unknown as Definition
    let component = linked.get(definition)
    if (component === undefined) {
      const key = fingerprint(definition)
      component = this.components.get(key) ?? new Component(definition.name)
      this.components.set(key, component)
      linked.set(definition, component)
      if (!component.directions.has(direction)) {
        component.directions.add(direction)
        component.body = this.link(definition.body, direction, linked)
      }
    }
    return { ...copy, $ref: component }
  }
}
