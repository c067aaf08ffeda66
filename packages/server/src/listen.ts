import { once } from 'node:events'
import { connect, type ListenOptions, type Server as NetServer } from 'node:net'
import type { ServeOptions } from './options.js'
import { isSecure } from './tls.js'

function explain(cause: NodeJS.ErrnoException, { port, host, path }: ListenOptions): Error {
  const place = path === undefined ? `Port ${port} on ${host}` : `The socket path ${path}`
  const other = path === undefined ? 'port' : 'path'
  const noSuchHost = `The host "${host}" is not an address of this machine. Use 0.0.0.0 for all of them.`
  const messages: Record<string, string> = {
    EADDRINUSE: `${place} is already in use. Stop the program that has it, or choose another ${other}.`,
    EACCES: `${place} is not open to this user, or does not exist. Choose another ${other}.`,
    EADDRNOTAVAIL: noSuchHost,
    ENOTFOUND: noSuchHost,
  }
  const message = messages[cause.code ?? '']
  return message === undefined ? cause : Object.assign(new Error(message, { cause }), { code: cause.code })
}

/** Removes the socket file of a process that died, and says whether it did. Any other file is left alone. */
async function removeStaleSocket(path: string): Promise<boolean> {
  const { lstat, unlink } = await import('node:fs/promises')
  if (!(await lstat(path).catch(() => undefined))?.isSocket()) return false
  const probe = connect({ path })
  const refused = await once(probe, 'connect').then(
    () => false,
    (error: NodeJS.ErrnoException) => error.code === 'ECONNREFUSED',
  )
  probe.destroy()
  if (refused) await unlink(path)
  return refused
}

/** Makes a server listen where the options say, or rejects with the cause and the fix. */
export async function listen(server: NetServer, options: ServeOptions): Promise<void> {
  if (server.listening) return
  const { port = 3000, host = '127.0.0.1', path } = options
  const place = path === undefined ? { port, host } : { path }
  try {
    await once(server.listen(place), 'listening')
  } catch (error) {
    const cause = error as NodeJS.ErrnoException
    const freed = cause.code === 'EADDRINUSE' && path !== undefined && (await removeStaleSocket(path))
    if (!freed) throw explain(cause, place)
    await once(server.listen(place), 'listening')
  }
}

/** Where a listening server can be reached. */
export function locate(server: NetServer, host: string | undefined): { url: string; port: number } {
  const scheme = isSecure(server) ? 'https' : 'http'
  const address = server.address()
  if (address === null || typeof address === 'string') {
    return { url: `${scheme}+unix://${encodeURIComponent(address ?? '')}`, port: 0 }
  }
  const name = host ?? address.address
  return { url: `${scheme}://${name.includes(':') ? `[${name}]` : name}:${address.port}`, port: address.port }
}
