import {
  type ConnectionInfo,
  type Extractor,
  type HttpRequest,
  type Key,
  withDescription,
} from '@madako/core'

function checkKey(caller: string, key: Key): void {
  if (typeof key?.name !== 'string') throw new TypeError(`${caller}() needs a key. Make one with key(name).`)
}

/** The value that the nearest router provides for a key. Start-up fails if none does. */
export function state<T>(key: Key<T>): Extractor<T> {
  checkKey('state', key)
  return withDescription((req: HttpRequest) => req.state(key), { state: [key] })
}

/** A value that middleware has `set` on the request. If none has, that is a logged 500. */
export function extension<T>(key: Key<T>): Extractor<T> {
  checkKey('extension', key)
  return withDescription((req: HttpRequest) => {
    const value = req.get(key)
    if (value !== undefined) return value
    // No Rejection: the fault is the app's, so it belongs in the log. `absent` is for optional().
    const message = `No middleware has set "${key.name}" on this request. Add one that does, or use optional(extension(key)).`
    throw Object.assign(new Error(message), { absent: true })
  }, {})
}

/** The connection's peer address and port, HTTP version and use of TLS. Behind a proxy, see `req.ip`. */
export function connectInfo(): Extractor<ConnectionInfo> {
  return withDescription((req: HttpRequest) => req.connection, {})
}
