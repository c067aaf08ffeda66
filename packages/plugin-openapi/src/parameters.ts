import type { ParameterDescription } from '@madako/core'
import { hasWildcard, type Placement } from './paths.js'
import type { DocumentSchema } from './schemas/catalog.js'
import { combine, type JsonSchema } from './schemas/json-schema.js'
import { fieldsOf, typesOf } from './schemas/shapes.js'

/** One value of a request, with all that its readers ask of it. */
interface Parameter {
  readonly in: ParameterDescription['in']
  readonly name: string
  readonly required: boolean
  readonly schemas: readonly JsonSchema[]
}

function split(described: ParameterDescription, document: DocumentSchema): Parameter[] {
  const { in: place, name, optional = false } = described
  const json = described.schema && document(described.schema, 'input').json
  if (name !== undefined) return [{ in: place, name, required: !optional, schemas: json ? [json] : [] }]
  if (json === undefined) return []
  const fields = fieldsOf(json)
  if (fields.length === 0 && place === 'query') {
    // An object parameter is sent as one pair for each member, so this stands for names that are not known.
    return [{ in: place, name: 'query', required: false, schemas: [{ type: 'object', ...json }] }]
  }
  return fields.map(({ name, required, schema }) => ({
    in: place,
    name,
    required: required && !optional,
    schemas: [schema],
  }))
}

function keyOf({ in: place, name }: Parameter): string {
  return `${place} ${place === 'header' ? name.toLowerCase() : name}`
}

function parameterObject(parameter: Parameter, { route, names }: Placement): object {
  const schema = parameter.schemas.length === 0 ? { type: 'string' } : combine('allOf', parameter.schemas)
  const position = parameter.in === 'path' ? route.params.indexOf(parameter.name) : -1
  const isRest = hasWildcard(route) && position === names.length - 1
  return {
    name: names[position] ?? parameter.name,
    in: parameter.in,
    required: parameter.required,
    description: schema.description ?? (isRest ? 'The rest of the path. It may hold slashes.' : undefined),
    deprecated: schema.deprecated,
    // A list in a cookie is one value with commas, which is not OpenAPI's default.
    explode: parameter.in === 'cookie' && typesOf(schema).includes('array') ? false : undefined,
    schema,
  }
}

/** A route's Parameter Objects: one for each value, however many extractors read it. */
export function parametersOf(placement: Placement, document: DocumentSchema): object[] {
  const { params, description } = placement.route
  const ofPattern = params.map((name): Parameter => ({ in: 'path', name, required: true, schemas: [] }))
  const read = (description.parameters ?? []).flatMap((described) => split(described, document))

  const merged = new Map<string, Parameter>()
  for (const parameter of [...ofPattern, ...read]) {
    if (parameter.in === 'path' && !params.includes(parameter.name)) continue
    const earlier = merged.get(keyOf(parameter))
    merged.set(keyOf(parameter), {
      ...(earlier ?? parameter),
      required: parameter.required || earlier?.required === true,
      schemas: [...(earlier?.schemas ?? []), ...parameter.schemas],
    })
  }
  return [...merged.values()].map((parameter) => parameterObject(parameter, placement))
}
