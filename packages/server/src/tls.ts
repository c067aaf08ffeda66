import type { Server as NetServer } from 'node:net'
import type { TlsOptions } from 'node:tls'

/** Whether a server speaks TLS, told without loading `node:tls`. */
export function isSecure(server: NetServer): boolean {
  return 'setSecureContext' in server
}

/** The event by which a server announces a socket that is ready for HTTP. */
export function readyEvent(server: NetServer): 'secureConnection' | 'connection' {
  return isSecure(server) ? 'secureConnection' : 'connection'
}

/** Runs something that loads a key and certificate, and explains OpenSSL's complaint if it fails. */
export function withTls<T>(tls: TlsOptions, load: () => T): T {
  const fix = 'Give { key, cert } as the contents of matching PEM files in ASCII, not as their paths.'
  if (!((tls?.key && tls.cert) || tls?.pfx || tls?.SNICallback)) {
    throw new TypeError(`TLS needs a key and a certificate. ${fix}`)
  }
  try {
    return load()
  } catch (cause) {
    throw new Error(`The TLS options cannot be used: ${(cause as Error).message}. ${fix}`, { cause })
  }
}
