import { amendResponse, HeaderMap, type HeaderMapInit, type Reply } from '@madako/core'

/** Sets headers on a responder's response. `Set-Cookie` lines are added; any other header is replaced. */
export function withHeaders<const R>(responder: R, headers: HeaderMapInit): Reply<R> {
  const lines = [...new HeaderMap(headers)]
  return amendResponse(responder, (response) => {
    for (const [name] of lines) if (name !== 'set-cookie') response.headers.delete(name)
    for (const [name, value] of lines) response.headers.append(name, value)
  })
}
