// A mark in the text shows which parsed list or record was cut short. It uses the one key that no client can send.
import { noteCutShort } from '../parts.js'

const MARK = '__proto__'

/** Stands for the items that a list has lost. */
export const LIST_MARK = `,{"${MARK}":"list"}`
/** Stands for the members that a record has lost. */
export const RECORD_MARK = `,"${MARK}":"record"`

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

function cleanList(list: unknown[]): void {
  const last = list.at(-1)
  if (!isObject(last) || Reflect.get(last, MARK) !== 'list') return
  list.pop()
  noteCutShort(list)
}

function cleanObject(object: object): void {
  if (Reflect.get(object, MARK) === 'record') noteCutShort(object)
  // A forbidden key passes if its member is replaced later in the text, and a cut record may have lost that part.
  Reflect.deleteProperty(object, MARK)
  if (isObject(object.constructor)) Reflect.deleteProperty(object.constructor, 'prototype')
}

/** Takes the marks out of a parsed value, and notes where they were. */
export function removeMarks(value: unknown): void {
  if (!isObject(value)) return
  if (Array.isArray(value)) cleanList(value)
  else cleanObject(value)
  for (const member of Array.isArray(value) ? value : Object.values(value)) removeMarks(member)
}
