import type { Logger } from '@madako/core'

/** One call of a logger. */
export interface LogLine {
  level: keyof Logger
  message: string
  fields: Record<string, unknown>
}

/** A logger that keeps what it is given in `lines`. */
export function recordingLogger(): Logger & { lines: LogLine[] } {
  const lines: LogLine[] = []
  const record = (level: keyof Logger) => (fields: object, message: string) => {
    lines.push({ level, message, fields: { ...fields } })
  }
  return { lines, info: record('info'), warn: record('warn'), error: record('error') }
}
