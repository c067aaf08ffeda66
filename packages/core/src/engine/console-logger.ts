import { inspect } from 'node:util'
import type { Logger } from '../logger.js'

function write(level: keyof Logger, fields: object, msg: string): void {
  const time = new Date().toISOString()
  const entries = Object.entries(fields).map(([name, value]) => [
    name,
    name === 'err' || value instanceof Error ? inspect(value) : value,
  ])
  let line: string
  try {
    line = JSON.stringify({ level, time, msg, ...Object.fromEntries(entries) })
  } catch {
    line = JSON.stringify({ level, time, msg, fields: inspect(fields) })
  }
  console[level](line)
}

/** The default logger: one line of JSON per entry, so that no text from a client can forge another. */
export const consoleLogger: Logger = {
  info: (fields, message) => write('info', fields, message),
  warn: (fields, message) => write('warn', fields, message),
  error: (fields, message) => write('error', fields, message),
}
