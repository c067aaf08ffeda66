import type { NodeObjects } from '../native/node-objects.js'
import { requestAdditions } from './express-request.js'
import { responseAdditions } from './express-response.js'

const extendedPrototypes = new WeakMap<object, object>()

/** By the prototype, so that an Express app that is run as middleware replaces these with its own. */
function extend(target: object, additions: () => PropertyDescriptorMap): void {
  const base = Object.getPrototypeOf(target)
  const extended = extendedPrototypes.get(base) ?? Object.create(base, additions())
  extendedPrototypes.set(base, extended)
  Object.setPrototypeOf(target, extended)
}

/** Gives Node's objects the additions of Express that common middleware counts on, unless they have them. */
export function addExpress({ request, response }: NodeObjects): void {
  if ('redirect' in response) return
  extend(request, requestAdditions)
  extend(response, responseAdditions)
  Object.assign(request, { res: response })
  Object.assign(response, { locals: Reflect.get(response, 'locals') ?? Object.create(null) })
}
