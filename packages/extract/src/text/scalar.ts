import type { FieldError } from '@madako/core'
import { isOpen, literalsOf, type Shape } from './shape.js'

/**
 * Converts what was sent for the field at `path`. What does not fit is left as it is, for the schema to
 * judge; only what a schema could not tell from good input is added to `errors`.
 */
export type Convert<Sent> = (sent: Sent, path: string, errors: FieldError[]) => unknown

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
const WHOLE = /^[+-]?\d+(?:\.0*)?$/
const BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['on', true],
  ['false', false],
  ['0', false],
  ['off', false],
])

function allows(shape: Shape, value: number | boolean): boolean {
  const literals = literalsOf(shape)
  if (literals !== undefined) return literals.includes(value)
  if (typeof value === 'boolean') return shape.type === 'boolean'
  return (
    (shape.type === 'number' || (shape.type === 'integer' && Number.isInteger(value))) &&
    value >= (shape.minimum ?? -Infinity) &&
    value <= (shape.maximum ?? Infinity) &&
    value > (shape.exclusiveMinimum ?? -Infinity) &&
    value < (shape.exclusiveMaximum ?? Infinity)
  )
}

/** Where any text is welcome too, only a spelling that loses nothing is converted: `7`, but not `007`. */
function exactOrText(shapes: readonly Shape[], text: string): unknown {
  const value = text === 'true' || text === 'false' ? text === 'true' : Number(text)
  const rounded = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER
  return !rounded && String(value) === text && shapes.some((shape) => allows(shape, value)) ? value : text
}

function toNumber(text: string, integersOnly: boolean, path: string, errors: FieldError[]): unknown {
  const value = Number(text)
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER && (!Number.isFinite(value) || WHOLE.test(text))) {
    errors.push({ path, message: 'The number is too large to hold exactly.' })
    return text
  }
  // 1.0000000000000000001 would otherwise pass for the integer that it rounds to.
  return integersOnly && Number.isInteger(value) && !WHOLE.test(text) ? text : value
}

/** Makes the converter of one piece of text. Empty text that no shape takes becomes `null` or `undefined`. */
export function scalarConverter(shapes: readonly Shape[], required: boolean): Convert<string> {
  if (shapes.every((shape) => isOpen(shape) || shape.type === 'null') && shapes.some(isOpen)) {
    return (text) => text
  }
  const literals = new Set(shapes.flatMap((shape) => literalsOf(shape) ?? []))
  const unlisted = shapes.filter((shape) => literalsOf(shape) === undefined && shape.format !== 'binary')
  const types = new Set([...unlisted.map(({ type }) => type), ...[...literals].map((value) => typeof value)])
  const takesNumber = types.has('number') || types.has('integer')
  const takesBoolean = types.has('boolean')
  const integersOnly = !types.has('number')
  const empty = required && literals.has(null) ? null : undefined

  if (unlisted.some(({ type }) => type === 'string')) {
    return takesNumber || takesBoolean ? (text) => exactOrText(shapes, text) : (text) => text
  }
  return (text, path, errors) => {
    if (literals.has(text)) return text
    if (text === '') return empty
    const flag = takesBoolean ? BOOLEANS.get(text.toLowerCase()) : undefined
    if (takesNumber && DECIMAL.test(text)) {
      const value = toNumber(text, integersOnly, path, errors)
      if (flag === undefined || shapes.some((shape) => allows(shape, value as number))) return value
    }
    return flag ?? (text === 'null' && literals.has(null) ? null : text)
  }
}
