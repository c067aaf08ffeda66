function ignore(): void {}

/** Settles like `read`, unless the signal aborts first: then it rejects with the signal's reason. */
export function readUntilAborted<T>(read: () => Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    const abort = (): void => reject(signal.reason)
    signal.addEventListener('abort', abort)
    read()
      .then(resolve, reject)
      .then(() => signal.removeEventListener('abort', abort))
  })
}

/** A stream whose reads reject once the signal aborts, even one that is waiting. */
export function streamUntilAborted<T>(source: AsyncIterable<T>, signal: AbortSignal): AsyncIterable<T> {
  return {
    [Symbol.asyncIterator](): AsyncIterator<T> {
      const iterator = source[Symbol.asyncIterator]()
      const close = async (): Promise<IteratorResult<T>> =>
        (await iterator.return?.()) ?? { done: true, value: undefined }
      return {
        next: () =>
          readUntilAborted(() => iterator.next(), signal).catch((error) => {
            // Not awaited: the source may be waiting for a client that sends nothing more.
            close().catch(ignore)
            throw error
          }),
        return: close,
      }
    },
  }
}
