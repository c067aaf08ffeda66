import type { Socket } from 'node:net'
import { type BuiltApp, logSafely } from '@madako/core'
import { Connection } from '../exchange/connection.js'
import type { Service } from '../exchange/service.js'
import { TESTED_MAJORS } from '../node-internals.js'
import { keepAliveLines } from './head.js'
import { DirectPipeline, type Engine } from './pipeline.js'
import { probeParser } from './probe.js'

type Transport = (socket: Socket) => void

function checkApp({ nativeUses = [] }: BuiltApp): void {
  if (nativeUses.length === 0) return
  throw new TypeError(
    [
      'The direct engine makes no IncomingMessage or ServerResponse, and this app needs them:',
      ...nativeUses.map((use) => `- ${use}`),
      "Leave out engine: 'direct', or replace these.",
    ].join('\n'),
  )
}

/** Gives what serves HTTP/1 sockets without `node:http`. Where it cannot be trusted to, that is `passToNode`. */
export function directEngine(service: Service, passToNode: Transport): Transport {
  checkApp(service.app)
  const methods = probeParser()
  if (methods === undefined) {
    const message = `The direct engine needs the HTTP parser of Node ${TESTED_MAJORS.join(', ')}. The default engine serves instead.`
    logSafely(service.app.logger, 'warn', {}, message)
    return passToNode
  }
  const engine: Engine = {
    service,
    methods,
    keepAliveLines: keepAliveLines(service.limits.keepAliveTimeoutMs),
    passToNode,
  }
  return (socket) => new DirectPipeline(Connection.of(socket), engine).start()
}
