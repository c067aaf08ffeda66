import { HttpResponse, type Sends } from '@madako/core'

/** The statuses that send a client elsewhere. */
export type RedirectStatus = 301 | 302 | 303 | 307 | 308

// All that a URL cannot hold as it is. Browsers read a backslash as a slash, so it is escaped too.
const UNSAFE = /%(?![0-9A-Fa-f]{2})|[^\w!#$%&'()*+,\-./:;=?@[\]~]+/g

/** Sends the client to `location`, percent-encoding what a URL cannot hold. Check a target that a client chose. */
export function redirect<Status extends RedirectStatus = 303>(
  location: string | URL,
  code: Status = 303 as Status,
): HttpResponse & Sends<undefined, Status> {
  if (![301, 302, 303, 307, 308].includes(code)) {
    throw new RangeError(`${code} is not a redirect status. Use 301, 302, 303, 307 or 308.`)
  }
  const headers = { location: location.toString().replace(UNSAFE, encodeURIComponent) }
  return new HttpResponse(null, { status: code, headers }) as HttpResponse & Sends<undefined, Status>
}
