/** Tells the exchanges of one server that it is shutting down. */
export class Shutdown {
  started = false
  private readonly listeners = new Set<() => void>()

  /** Calls back at the start, or at once after it. Returns a function that cancels the call. */
  listen(listener: () => void): () => void {
    if (this.started) listener()
    else this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  start(): void {
    this.started = true
    for (const listener of this.listeners) listener()
    this.listeners.clear()
  }
}
