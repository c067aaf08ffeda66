import { Rejection } from '@madako/core'

/** Text by name, as it was sent. A name that came more than once has a list. */
export type TextFields = Record<string, string | string[] | undefined>

/** A form's text and files by name. A name that came more than once has a list. */
export type FormFields = Record<string, string | File | (string | File)[] | undefined>

/** All that was sent under one name. */
export type Sent = NonNullable<FormFields[string]>

// Object.create(null) would do, but V8 keeps such objects in its slow dictionary mode.
const NO_MEMBERS: object = Object.create(null)

/** An object that inherits nothing, so that "constructor" is a name like any other. */
export function emptyFields<T = Sent>(): Record<string, T | undefined> {
  return Object.create(NO_MEMBERS)
}

/** Adds a value, beside any others of that name. */
export function addField(
  fields: FormFields,
  name: string,
  value: string | File,
  asList: boolean = false,
): void {
  if (name === '__proto__') {
    throw new Rejection(400, 'The key "__proto__" is not allowed.', { code: 'forbidden_key' })
  }
  const earlier = fields[name]
  if (earlier === undefined) fields[name] = asList ? [value] : value
  else if (Array.isArray(earlier)) earlier.push(value)
  else fields[name] = [earlier, value]
}

/** A query's or form's name without the `[]` that marks a list. */
export function withoutBrackets(name: string): string {
  return name.endsWith('[]') ? name.slice(0, -2) : name
}

/** Adds a value from a query or a form, where `tag[]` makes `tag` a list. */
export function addFormField(fields: FormFields, name: string, value: string | File): void {
  const plain = withoutBrackets(name)
  addField(fields, plain, value, plain !== name)
}
