import {
  type Description,
  type Extractor,
  HttpError,
  type HttpRequest,
  isPromise,
  type MaybePromise,
  Rejection,
  withDescription,
} from '@madako/core'

/** What `result` gives: an extractor's value, or its refusal. */
export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: Rejection }

function isAbsence(error: unknown): error is Error {
  return error instanceof Error && (error as Partial<Rejection>).absent === true
}

/** An error that an extractor returns counts as thrown. */
function unlessError<T>(value: T): T {
  if (value instanceof Error) throw value
  return value
}

function allOptional<T>(entries: readonly T[] | undefined): T[] | undefined {
  return entries?.map((entry) => ({ ...entry, optional: true }))
}

/** Makes an extractor that maps another's value and failure, and needs none of its input. */
function recovering<T, U>(
  caller: string,
  inner: Extractor<T>,
  onValue: (value: T) => U,
  onError: (error: unknown) => U,
  rejections: Description['rejections'],
): Extractor<U> {
  if (typeof inner !== 'function') throw new TypeError(`${caller}() needs an extractor, not ${typeof inner}.`)
  function extract(req: HttpRequest): MaybePromise<U> {
    try {
      const value = req.extract(inner)
      return isPromise(value) ? value.then(unlessError).then(onValue, onError) : onValue(unlessError(value))
    } catch (error) {
      return onError(error)
    }
  }
  const { description } = inner
  // An empty description would claim that the body is not read.
  if (description === undefined) return extract
  return withDescription(extract, {
    ...description,
    parameters: allOptional(description.parameters),
    bodies: allOptional(description.bodies),
    security: allOptional(description.security),
    rejections,
  })
}

/** Gives `undefined` when an extractor's input was not sent. Input that is invalid is still rejected. */
export function optional<T>(inner: Extractor<T>): Extractor<T | undefined> {
  return recovering<T, T | undefined>(
    'optional',
    inner,
    (value) => value,
    (error) => {
      if (isAbsence(error)) return undefined
      throw error
    },
    inner?.description?.rejections?.filter(({ absent }) => !absent),
  )
}

function toRejection(error: unknown): Rejection {
  if (error instanceof Rejection) return error
  if (error instanceof HttpError && error.status < 499) {
    return new Rejection(error.status, error.detail, {
      code: error.code,
      headers: error.headers,
      cause: error,
    })
  }
  if (isAbsence(error)) return new Rejection(500, undefined, { absent: true, cause: error })
  throw error
}

/** Hands an extractor's refusal to the handler. A fault, a timeout or the client's leaving is still thrown. */
export function result<T>(inner: Extractor<T>): Extractor<Result<T>> {
  return recovering<T, Result<T>>(
    'result',
    inner,
    (value) => ({ ok: true, value }),
    (error) => ({ ok: false, error: toRejection(error) }),
    undefined,
  )
}
