import { tmpdir } from 'node:os'
import { type Child, startProgram } from './child.js'
import { freePort } from './ports.js'
import { findProgram } from './programs.js'

/** For `describe.skipIf(!redisServer)`. */
export const redisServer = findProgram('redis-server')

/** Starts an empty Redis that stores nothing on disk. Give `port` to restart one. The caller stops it. */
export async function startRedis(port?: number): Promise<Child & { port: number; url: string }> {
  port ??= await freePort()
  const args = ['--port', String(port), '--bind', '127.0.0.1', '--save', '', '--dir', tmpdir()]
  const child = startProgram(redisServer as string, [...args, '--dbfilename', `madako-test-${port}.rdb`])
  await child.waitFor(/Ready to accept connections/)
  return { ...child, port, url: `redis://127.0.0.1:${port}` }
}
