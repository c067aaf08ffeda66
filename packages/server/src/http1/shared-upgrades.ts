import type { IncomingMessage } from 'node:http'
import type { Server as NetServer, Socket } from 'node:net'
import { isPromise, logSafely } from '@madako/core'
import type { Service } from '../exchange/service.js'
import { ignoreOffers } from '../node-internals.js'
import { announcesBody } from './exchange.js'

/** Passes an upgrade to a server's other listeners, and calls back if none takes it. */
export type Offer = (otherwise: () => void) => void

/** Hears of an upgrade, with the means to pass it on if others are listening too. */
export type OnUpgrade = (request: IncomingMessage, head: Uint8Array, offer?: Offer) => void

type Listener = (...args: unknown[]) => unknown

/** How long another listener has to show an interest in the socket. */
const INTEREST_MS = 3000

/** Whether a request offers cleartext HTTP/2, which no listener can take up. */
export function offersH2c({ headers }: IncomingMessage): boolean {
  return /^h2c$/i.test(headers.upgrade ?? '')
}

/** Changes when somebody reads a socket, or sets it up as a proxy does. All sorts listen for its errors. */
function setUpOf(socket: Socket): string {
  return `${socket.listenerCount('data')} ${socket.listenerCount('readable')} ${socket.timeout}`
}

/** Calls back if nothing is written to a socket in time. A listener has no other way to say that it takes one. */
function awaitTaker(socket: Socket, patienceMs: number, otherwise: () => void): void {
  const { bytesWritten, end } = socket
  const isUntaken = (): boolean => socket.writable && socket.bytesWritten === bytesWritten
  let timer = setTimeout(onFirstLook, Math.min(INTEREST_MS, patienceMs)).unref()
  socket.once('close', stop)
  const setUp = setUpOf(socket)

  function stop(): void {
    clearTimeout(timer)
    socket.off('close', stop).end = end
  }

  function giveUp(): void {
    stop()
    if (isUntaken()) otherwise()
  }

  function onFirstLook(): void {
    if (!isUntaken() || setUpOf(socket) === setUp) giveUp()
    else timer = setTimeout(giveUp, Math.max(patienceMs - INTEREST_MS, 0)).unref()
  }

  // Socket.IO hangs up, after a second, on an upgrade that nobody has taken.
  socket.end = (...args: unknown[]): Socket => {
    const isSilent = args.length === 0 && isUntaken()
    stop()
    if (isSilent) otherwise()
    return isSilent ? socket : Reflect.apply(end, socket, args)
  }
}

function offerTo(others: readonly Listener[], server: NetServer, args: unknown[], service: Service): Offer {
  const { socket } = args[0] as IncomingMessage
  function fail(err: unknown): void {
    logSafely(service.app.logger, 'error', { err }, 'An upgrade listener failed')
    socket.destroy()
  }
  return (otherwise) => {
    awaitTaker(socket, service.limits.headersTimeoutMs, otherwise)
    try {
      for (const listener of others) {
        const result = listener.apply(server, args)
        if (isPromise(result)) result.then(undefined, fail)
      }
    } catch (error) {
      fail(error)
    }
  }
}

/**
 * Listens for a server's upgrades, and returns a function that stops. Node tells every listener of every upgrade,
 * and some refuse those that are not theirs, so once there are others the event goes through us alone.
 */
export function listenForUpgrades(server: NetServer, service: Service, onUpgrade: OnUpgrade): () => void {
  const ours = (request: IncomingMessage, _: unknown, head: Uint8Array): void => onUpgrade(request, head)

  function intercept(): void {
    server.off('newListener', onNewListener)
    const emit = server.emit as Listener
    server.emit = (event: string, ...args: unknown[]): boolean => {
      const all = event === 'upgrade' ? (server.rawListeners(event) as Listener[]) : undefined
      if (all === undefined || all.length < 2 || !all.includes(ours as Listener))
        return emit.call(server, event, ...args) as boolean
      const others = all.filter((listener) => listener !== ours)
      onUpgrade(args[0] as IncomingMessage, args[2] as Uint8Array, offerTo(others, server, args, service))
      return true
    }
  }

  function onNewListener(event: string): void {
    if (event === 'upgrade') intercept()
  }

  server.on('upgrade', ours).on('newListener', onNewListener)
  if (server.listenerCount('upgrade') > 1) intercept()
  // Node 26 reads an upgrade's body itself, after which the request cannot be given back to its parser.
  const heedOffers = ignoreOffers(
    server,
    (request) => announcesBody(request) && (server.listenerCount('upgrade') === 1 || offersH2c(request)),
  )
  return () => {
    heedOffers()
    server.off('upgrade', ours).off('newListener', onNewListener)
  }
}
