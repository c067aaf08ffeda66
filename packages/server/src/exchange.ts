import type { IncomingMessage, ServerResponse } from 'node:http'
import type { TLSSocket } from 'node:tls'
import type { ConnectionInfo, HeaderMap } from '@madako/core'
import { type ClientInfo, parsedHeaders, type RequestSource } from '@madako/core/engine'
import { collectBody, streamBody } from './request-body.js'
import type { Shutdown } from './shutdown.js'

const ABSOLUTE_FORM = /^https?:\/\/([^/?#]*)\/?/i

/** One request and its response on a Node server. It adds no listener until the app asks for something. */
export class Exchange implements RequestSource {
  readonly method: string
  readonly url: string
  readonly basePath = ''
  upgradable = false
  /** The client waits for `100 Continue` before it sends the body. */
  awaitsContinue = false

  readonly request: IncomingMessage
  readonly response: ServerResponse
  readonly shutdown: Shutdown
  private endListeners: ((completed: boolean) => void)[] | undefined = undefined

  constructor(request: IncomingMessage, response: ServerResponse, shutdown: Shutdown) {
    const target = request.url as string
    this.method = request.method as string
    this.url = target[0] === '/' ? target : target.replace(ABSOLUTE_FORM, '/')
    this.request = request
    this.response = response
    this.shutdown = shutdown
  }

  get native(): unknown {
    return { request: this.request, response: this.response }
  }

  headers(): HeaderMap {
    return parsedHeaders(this.request.rawHeaders)
  }

  connection(): ConnectionInfo {
    const { socket, httpVersion } = this.request
    const tls = (socket as TLSSocket).encrypted === true
    return { address: socket.remoteAddress, port: socket.remotePort, httpVersion, tls }
  }

  client(): ClientInfo {
    const { address, tls } = this.connection()
    // RFC 9112: the authority of an absolute-form target overrides Host.
    const host = ABSOLUTE_FORM.exec(this.request.url as string)?.[1] ?? this.request.headers.host ?? ''
    return { ip: address, host, protocol: tls ? 'https' : 'http' }
  }

  body(): AsyncIterable<Uint8Array> {
    return streamBody(this.request, () => this.inviteBody())
  }

  collect(limit: number): Promise<Uint8Array> {
    this.inviteBody()
    return collectBody(this.request, limit)
  }

  onEnd(listener: (completed: boolean) => void): void {
    const { response, request } = this
    if (response.closed || request.socket.destroyed) {
      listener(response.writableFinished)
    } else if (this.endListeners !== undefined) {
      this.endListeners.push(listener)
    } else {
      this.endListeners = [listener]
      // An upgraded response has no socket, and a pipelined one has none yet, so neither hears of a close.
      const watchesSocket = this.upgradable || response.socket === null
      const end = (): void => {
        if (watchesSocket) request.socket.off('close', end)
        for (const each of this.endListeners?.splice(0) ?? []) each(response.writableFinished)
      }
      response.once('close', end)
      if (watchesSocket) request.socket.setMaxListeners(0).once('close', end)
    }
  }

  onShutdown(listener: () => void): void {
    this.onEnd(this.shutdown.listen(listener))
  }

  private inviteBody(): void {
    if (this.awaitsContinue && !this.response.headersSent) this.response.writeContinue()
    this.awaitsContinue = false
  }
}
