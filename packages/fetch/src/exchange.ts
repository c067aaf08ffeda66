import { type ConnectionInfo, type HeaderMap, mapStream } from '@madako/core'
import {
  type ClientInfo,
  clientClosed,
  parsedHeaders,
  type RequestSource,
  validHost,
} from '@madako/core/engine'

/** The other end of a connection, as far as the runtime tells. */
export type Peer = Pick<ConnectionInfo, 'address' | 'port'>

// Not `new URL`, which throws on the URL that a runtime makes from a malformed Host header.
const URL_PARTS = /^(?:([a-z]+):\/\/([^/?#]*))?\/?([^#]*)/i

/** A Web `Request` as the source of a Madako request. */
export class WebExchange implements RequestSource {
  readonly method: string
  readonly url: string
  readonly basePath = ''
  readonly upgradable = false
  readonly native: { request: Request }
  /** `undefined` while the exchange runs. */
  completed: boolean | undefined = undefined

  private readonly tls: boolean
  private readonly authority: string
  private readonly peer: Peer
  private readonly endListeners: ((completed: boolean) => void)[] = []
  private readonly shutdownListeners: (() => void)[] = []
  private shuttingDown = false

  constructor(request: Request, peer: Peer) {
    const [, scheme, authority = '', target] = URL_PARTS.exec(request.url) as RegExpExecArray
    this.native = { request }
    this.peer = peer
    this.tls = scheme === 'https'
    this.authority = authority
    this.method = request.method.toUpperCase()
    this.url = `/${target}`

    const { signal } = request
    const leave = (): void => this.end(false)
    if (signal.aborted) leave()
    signal.addEventListener('abort', leave)
    this.onEnd(() => signal.removeEventListener('abort', leave))
  }

  headers(): HeaderMap {
    const { headers } = this.native.request
    const lines = [...headers].flat()
    return parsedHeaders(headers.has('host') ? lines : ['host', this.authority, ...lines])
  }

  connection(): ConnectionInfo {
    return { ...this.peer, httpVersion: '1.1', tls: this.tls }
  }

  client(): ClientInfo {
    const host = this.native.request.headers.get('host') ?? this.authority
    return { ip: this.peer.address, host: validHost(host) ?? '', protocol: this.tls ? 'https' : 'http' }
  }

  async *body(): AsyncGenerator<Uint8Array> {
    const { body, bodyUsed } = this.native.request
    if (body === null) return
    if (bodyUsed || body.locked) {
      throw new Error('The body of this Request has already been read. Pass the app request.clone().')
    }
    const chunks = mapStream<Uint8Array, Uint8Array>(body, (chunk) => chunk)
    let cut = false
    // Nothing else would wake a read that is waiting for a client that has left.
    this.onEnd((completed) => {
      cut = !completed
      if (cut) void chunks.return?.()
    })
    try {
      yield* chunks
    } catch {
      cut = true
    }
    if (cut) throw clientClosed()
  }

  onEnd(listener: (completed: boolean) => void): void {
    if (this.completed === undefined) this.endListeners.push(listener)
    else listener(this.completed)
  }

  onShutdown(listener: () => void): void {
    if (this.shuttingDown) listener()
    else this.shutdownListeners.push(listener)
  }

  /** Asks a long-lived response to end. */
  shutDown(): void {
    this.shuttingDown = true
    for (const listener of this.shutdownListeners.splice(0)) listener()
  }

  /** Ends the exchange; only the first call counts. */
  end(completed: boolean): void {
    this.completed ??= completed
    for (const listener of this.endListeners.splice(0)) listener(this.completed)
  }
}
