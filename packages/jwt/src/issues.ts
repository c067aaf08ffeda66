import { type FieldError, issuePath, type SchemaResult } from '@madako/core'

const MAX_ERRORS = 20
const MAX_LENGTH = 300

/** A schema's issues, as the bad fields of a rejection. */
export function fieldErrors(issues: NonNullable<SchemaResult['issues']>): FieldError[] {
  // Array.from, because ArkType's lists are subclasses that map() would construct wrongly.
  return Array.from(issues, (issue) => ({
    path: issuePath(issue).slice(0, MAX_LENGTH),
    message: issue.message.slice(0, MAX_LENGTH),
  })).slice(0, MAX_ERRORS)
}
