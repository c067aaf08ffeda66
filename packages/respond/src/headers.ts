import { HeaderMap, type HeaderMapInit } from '@madako/core'
import { amend, type Reply } from './reply.js'

/** Sets headers on a responder's response. `Set-Cookie` lines are added; any other header is replaced. */
export function withHeaders<const R>(responder: R, headers: HeaderMapInit): Reply<R> {
  const lines = [...new HeaderMap(headers)]
  return amend(responder, (response) => {
    for (const [name] of lines) if (name !== 'set-cookie') response.headers.delete(name)
    for (const [name, value] of lines) response.headers.append(name, value)
  })
}
