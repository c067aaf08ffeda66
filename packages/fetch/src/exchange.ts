import { type ConnectionInfo, type HeaderMap, mapStream } from '@madako/core'
import { type ClientInfo, clientClosed, parsedHeaders, type RequestSource } from '@madako/core/engine'

/** A Web `Request` as the source of a Madako request. */
export class WebExchange implements RequestSource {
  readonly method: string
  readonly url: string
  readonly basePath = ''
  readonly upgradable = false
  readonly native: { request: Request }
  /** `undefined` while the exchange runs. */
  completed: boolean | undefined = undefined

  private readonly location: URL
  private readonly address: string | undefined
  private readonly endListeners: ((completed: boolean) => void)[] = []
  private readonly shutdownListeners: (() => void)[] = []
  private shuttingDown = false

  constructor(request: Request, address: string | undefined) {
    this.native = { request }
    this.address = address
    this.location = new URL(request.url)
    this.method = request.method.toUpperCase()
    this.url = this.location.pathname + this.location.search

    const leave = (): void => this.end(false)
    if (request.signal.aborted) leave()
    request.signal.addEventListener('abort', leave)
    this.onEnd(() => request.signal.removeEventListener('abort', leave))
  }

  headers(): HeaderMap {
    return parsedHeaders([...this.native.request.headers].flat())
  }

  connection(): ConnectionInfo {
    return {
      address: this.address,
      port: undefined,
      httpVersion: '1.1',
      tls: this.location.protocol === 'https:',
    }
  }

  client(): ClientInfo {
    const host = this.native.request.headers.get('host') ?? this.location.host
    return { ip: this.address, host, protocol: this.connection().tls ? 'https' : 'http' }
  }

  async *body(): AsyncGenerator<Uint8Array> {
    const { body } = this.native.request
    if (body === null) return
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
