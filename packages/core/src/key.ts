/** Names a value of type `T`, in app state or on one request. Keys are equal only to themselves. */
export interface Key<T = unknown> {
  /** Shown in error messages. */
  readonly name: string
  /** Carries the type; never set. */
  readonly '~value'?: T
}

/** Makes a typed key. */
export function key<T>(name: string): Key<T> {
  return Object.freeze({ name })
}
