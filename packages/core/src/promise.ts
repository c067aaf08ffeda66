/** A value, or a promise of it. */
export type MaybePromise<T> = T | Promise<T>

/** True for promises and other thenables, such as a query builder. */
export function isPromise<T>(value: MaybePromise<T>): value is Promise<T> {
  return typeof (value as Promise<T> | null | undefined)?.then === 'function'
}

/** Passes a value on to `next`, and makes a promise only if the value is one. */
export function andThen<T, U>(value: MaybePromise<T>, next: (value: T) => MaybePromise<U>): MaybePromise<U> {
  return isPromise(value) ? Promise.resolve(value).then(next) : next(value)
}
