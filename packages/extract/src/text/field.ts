import type { FieldError } from '@madako/core'
import type { Sent } from './fields.js'
import { type Convert, scalarConverter } from './scalar.js'
import { alternatives, isOpen, type Shape } from './shape.js'

/** Cuts text into the items of a list, in a place where lists are written with commas. */
export type Split = (text: string) => string[]

type Item = string | File

/** Why a field that takes one value is refused. Picking one of several would hide a mistake, or an attack. */
export function repeated(path: string, count: number): FieldError {
  return { path, message: `Expected one value, but ${count} were sent.` }
}

function itemConverter(shapes: readonly Shape[], required: boolean): Convert<Item> {
  const convert = scalarConverter(shapes, required)
  return (item, path, errors) => (typeof item === 'string' ? convert(item, path, errors) : item)
}

function listConverter(lists: readonly Shape[], root: Shape): Convert<readonly Item[]> {
  const converterAt = (index: number): Convert<Item> =>
    itemConverter(
      lists.flatMap((list) => alternatives(list.prefixItems?.[index] ?? list.items, root)),
      true,
    )
  const length = Math.max(...lists.map((list) => list.prefixItems?.length ?? 0))
  const leading = Array.from({ length }, (_, index) => converterAt(index))
  const rest = converterAt(length)
  return (items, path, errors) => {
    const values = items.map((item, index) => (leading[index] ?? rest)(item, `${path}.${index}`, errors))
    // One input that was left empty is no list.
    return values.length === 1 && values[0] === undefined ? undefined : values
  }
}

/** Makes the converter of all that was sent under one name. It gives `undefined` for what counts as absent. */
export function fieldConverter(shape: Shape, root: Shape, required: boolean, split?: Split): Convert<Sent> {
  const shapes = alternatives(shape, root)
  if (shapes.every(isOpen)) return (sent) => sent
  const lists = shapes.filter(({ type }) => type === 'array')
  const singles = shapes.filter(({ type }) => type !== 'array')
  const one = itemConverter(singles, required)

  if (lists.length === 0) {
    return (sent, path, errors) => {
      if (!Array.isArray(sent)) return one(sent, path, errors)
      if (sent.length > 1) errors.push(repeated(path, sent.length))
      return one(sent[0] as Item, path, errors)
    }
  }

  const many = listConverter(lists, root)
  // A list that may also be "all" takes "all" alone, but other lone text is still a list of one.
  const takesAnyText = singles.some(
    (single) => single.type === 'string' && !single.enum && !('const' in single),
  )
  const words = new Set(singles.flatMap((single) => single.enum ?? [single.const]))
  const alone = itemConverter(
    singles.filter((single) => !isOpen(single)),
    required,
  )
  return (sent, path, errors) => {
    const sentItems = Array.isArray(sent) ? sent : [sent]
    const items = split === undefined ? sentItems : (sentItems as string[]).flatMap(split)
    if (items.length <= 1 && !Array.isArray(sent)) {
      const item = items[0] ?? ''
      const value = alone(item, path, errors)
      if (takesAnyText || words.has(item) || (value !== item && value !== undefined)) return value
    }
    return many(items, path, errors)
  }
}
