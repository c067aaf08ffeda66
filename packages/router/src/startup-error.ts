/** Why an app could not be built: every wiring mistake, each with its place and its fix. */
export class StartupError extends Error {
  readonly code = 'startup_failed'
  readonly problems: readonly string[]

  constructor(problems: readonly string[], options?: ErrorOptions) {
    const count = problems.length === 1 ? '1 problem' : `${problems.length} problems`
    super(`The app cannot start (${count}):\n\n${problems.join('\n\n')}\n`, options)
    this.name = 'StartupError'
    this.problems = problems
  }
}

/** One wiring mistake, with the throw behind it if there was one. */
export interface StartupProblem {
  readonly message: string
  readonly cause?: unknown
}

/** The problem of a plugin that threw. */
export function pluginProblem(location: string, plugin: string, cause: unknown): StartupProblem {
  const reason = cause instanceof Error ? cause.message : String(cause)
  return { message: `${location}: plugin "${plugin}" failed to start.\n${reason}`, cause }
}

/** Names a router in a message, by its whole prefix. */
export function routerLocation(prefix: string): string {
  return `router ${prefix || '/'}`
}

/** Names a route in a message. */
export function routeLocation(methods: readonly string[], pattern: string): string {
  return `${methods.join(', ')} ${pattern}`
}
