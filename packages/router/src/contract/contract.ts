import {
  andThen,
  issuePath,
  type MaybePromise,
  type ResponseDocs,
  type Schema,
  validator,
} from '@madako/core'
import { filter, Misfit } from './filter.js'
import { fits, memberOf } from './fits.js'
import { outputOf } from './json-schema.js'
import { fieldOf, planShape, type Shape, unionOf } from './shape.js'

/** A schema, ready to filter and check by. */
interface Plan {
  readonly shape: Shape
  /** `undefined` for a schema that cannot be run on its own output. */
  readonly validate: ReturnType<typeof validator> | undefined
}

const plans = new WeakMap<Schema, Plan>()

/** Throws, with the fix, for a schema that cannot be filtered by. */
export function planOf(schema: Schema): Plan {
  let plan = plans.get(schema)
  if (plan === undefined) {
    const { root, converts } = outputOf(schema)
    plan = { shape: planShape(root), validate: converts ? undefined : validator(schema) }
    plans.set(schema, plan)
  }
  return plan
}

/** Parsed JSON, with the dates and bigints that its schema asks for. */
function revived(shape: Shape | undefined, value: unknown): unknown {
  if (shape === undefined || shape.isOpen) return value
  if (typeof value === 'string') {
    const leaves = shape.forms
      .filter(({ rules }) => rules.type === 'string' || rules.enum)
      .map(({ rules }) => rules.leaf)
    if (leaves.includes(undefined)) return value
    if (leaves.includes('bigint') && /^-?\d+$/.test(value)) return BigInt(value)
    return leaves.includes('date') ? new Date(value) : value
  }
  if (typeof value !== 'object' || value === null) return value
  const form = memberOf(Array.isArray(value) ? shape.arrays : shape.objects, value)
  if (form === undefined) return value
  if (Array.isArray(value)) return value.map((item, i) => revived(form.leadingItems[i] ?? form.items, item))
  return Object.fromEntries(
    Object.entries(value).map(([name, member]) => [name, revived(fieldOf(form, name), member)]),
  )
}

/** What is wrong with a value as it is sent, or `undefined`. */
function faultIn({ shape, validate }: Plan, sent: unknown): MaybePromise<string | undefined> {
  const structuralFault = fits(shape, sent, validate ? 'typed' : 'exact')
    ? undefined
    : 'a field is missing, or is not of its type.'
  if (validate === undefined) return structuralFault
  return andThen(validate(revived(shape, sent)), ({ issues }) => {
    const [issue] = issues ?? []
    // The schema would fill in a default, or convert a value, which the client will not.
    if (issue === undefined) return structuralFault
    const path = issuePath(issue)
    return path === '' ? issue.message : `"${path}": ${issue.message}`
  })
}

/** What a response of one status may hold. */
export class Terms {
  readonly shape: Shape
  private readonly plans: readonly Plan[]

  constructor(schemas: readonly Schema[]) {
    this.plans = schemas.map(planOf)
    this.shape = unionOf(this.plans.map(({ shape }) => shape))
  }

  /** A value whose JSON has only the declared fields. */
  filter(value: unknown): unknown {
    try {
      return filter(this.shape, value)
    } catch (error) {
      if (!(error instanceof Misfit)) throw error
      const place = error.steps.length === 0 ? 'it' : `"${error.steps.reverse().join('.')}"`
      throw new TypeError(`The response cannot be filtered by its schema: ${place} is ${error.message}.`)
    }
  }

  /** Rejects unless a value, as it is sent, passes one of the schemas. */
  async check(value: unknown): Promise<void> {
    const sent: unknown = typeof value === 'object' ? JSON.parse(JSON.stringify(value)) : value
    let first: string | undefined
    for (const plan of this.plans) {
      const fault = await faultIn(plan, sent)
      if (fault === undefined) return
      first ??= fault
    }
    throw new TypeError(`The response does not fit its schema: ${first}`)
  }
}

/** Finds the terms of a status, if a route has declared any. */
export type Contract = (status: number) => Terms | undefined

/** The contract of a route's `.returns()`. A success of an undeclared status is held to the declared successes. */
export function contractOf(responses: readonly ResponseDocs[]): Contract {
  const termsOf = (some: readonly ResponseDocs[]): Terms | undefined =>
    some.length === 0 ? undefined : new Terms(some.map(({ schema }) => schema))
  const byStatus = new Map(
    responses.map(({ status }) => [status, termsOf(responses.filter((each) => each.status === status))]),
  )
  const anySuccess = termsOf(responses.filter(({ status }) => status < 300))
  return (status) => byStatus.get(status) ?? (status < 300 && status !== 101 ? anySuccess : undefined)
}
