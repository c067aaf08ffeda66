import {
  type FieldError,
  isPromise,
  issuePath,
  type MaybePromise,
  Rejection,
  type Schema,
  type SchemaResult,
  validator,
} from '@madako/core'

type Issue = NonNullable<SchemaResult['issues']>[number]

/** How input that fails its schema is refused. */
export interface Failure {
  readonly status: number
  readonly code: string
  /** What was invalid, as the start of a sentence. */
  readonly subject: string
  /** Whether a value failed only because the client sent no part of it. */
  readonly isAbsent?: (value: unknown) => boolean
}

const MAX_ERRORS = 20
const MAX_TEXT_LENGTH = 300
const NO_ERRORS: readonly FieldError[] = []

// Paths and messages may repeat the input, which must not make the refusal as large as the request.
function clipped(text: string, length: number = MAX_TEXT_LENGTH): string {
  return text.length > length ? `${text.slice(0, length)}…` : text
}

/** A client's text, fit to stand in a message. */
export function quoted(text: string): string {
  return JSON.stringify(clipped(text, 80))
}

function toFieldError(issue: Issue, prefix: string): FieldError {
  const path = issuePath(issue)
  return {
    path: prefix !== '' && issue.path?.length ? `${prefix}.${path}` : prefix + path,
    message: issue.message,
  }
}

function remark(count: number, partial: boolean): string {
  if (partial) return ' Checking stopped early, so there may be more errors than are listed.'
  return count > MAX_ERRORS ? ` The first ${MAX_ERRORS} of ${count} errors are listed.` : ''
}

/**
 * The rejection that lists bad fields. `count` is how many there are, if `errors` holds only the first.
 * `partial` says that not all were looked for.
 */
export function invalid(
  { status, code, subject }: Failure,
  errors: readonly FieldError[],
  count: number = errors.length,
  absent: boolean = false,
  partial: boolean = false,
): Rejection {
  return new Rejection(status, `${subject} is not valid.${remark(count, partial)}`, {
    code,
    absent,
    errors: errors
      .slice(0, MAX_ERRORS)
      .map(({ path, message }) => ({ path: clipped(path), message: clipped(message) })),
  })
}

function settle(
  outcome: SchemaResult,
  value: unknown,
  failure: Failure,
  prefix: string,
  earlier: readonly FieldError[],
): unknown {
  if (outcome.issues === undefined && earlier.length === 0) return outcome.value
  const issues = outcome.issues ?? []
  const reported = new Set(earlier.map(({ path }) => path))
  const first = Array.from({ length: Math.min(issues.length, MAX_ERRORS) }, (_, i) =>
    toFieldError(issues[i] as Issue, prefix),
  )
  const fresh = first.filter(({ path }) => !reported.has(path))
  const count = earlier.length + fresh.length + issues.length - first.length
  const absent = earlier.length === 0 && failure.isAbsent?.(value)
  throw invalid(failure, [...earlier, ...fresh], count, absent, outcome.partial)
}

/**
 * Gives a schema's output, or throws a `Rejection` with its issues and the `earlier` errors. Paths start
 * with `prefix`. It makes no promise unless the schema does.
 */
export function validate(
  schema: Schema,
  value: unknown,
  failure: Failure,
  prefix: string = '',
  earlier: readonly FieldError[] = NO_ERRORS,
): MaybePromise<unknown> {
  const outcome = validator(schema)(value)
  return isPromise(outcome)
    ? outcome.then((settled) => settle(settled, value, failure, prefix, earlier))
    : settle(outcome, value, failure, prefix, earlier)
}
