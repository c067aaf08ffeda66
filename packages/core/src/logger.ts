/** What Madako needs of a logger. A pino instance fits. */
export interface Logger {
  info(fields: object, message: string): void
  warn(fields: object, message: string): void
  error(fields: object, message: string): void
}

/** Writes a line: a message alone, or fields or an error, and then a message. */
type LogMethod = (first: object | string, message?: string) => void

/** What `req.logger` offers, whatever logger the app has. `debug` is silent if that has none. */
export interface RequestLogger extends Logger {
  debug: LogMethod
  info: LogMethod
  warn: LogMethod
  error: LogMethod
  /** A logger that adds these fields to every line. */
  child(bindings: object): RequestLogger
}
