import { type HttpRequest, HttpResponse } from '@madako/core'
import Negotiator from 'negotiator'

/** Whether the client asks for HTML by name, as a browser does for a page but not for a script, image or fetch. */
export function wantsPage(req: HttpRequest): boolean {
  const types = new Negotiator({ headers: { accept: req.headers.get('accept') ?? '' } }).mediaTypes()
  return types.some((type) => type.toLowerCase() === 'text/html')
}

/** Sends the client to the same path with a final slash, against which a page's relative links resolve. */
export function redirectToFolder({ basePath, path, url }: HttpRequest): HttpResponse {
  const target = `${basePath.replaceAll('\\', '%5C')}${path.replace(/[^%]+/g, encodeURI)}/`
  const query = url.includes('?') ? url.slice(url.indexOf('?')) : ''
  // To a browser, a Location that starts with two slashes names another site.
  const location = (target.startsWith('//') ? '/.' : '') + target + query
  return new HttpResponse(null, { status: 307, headers: { location } })
}
