import type { EventEmitter } from 'node:events'

type OnFailure = (error: unknown) => void

/** By source, those who want to hear of its failure. One listener serves them all, since a source may outlive many. */
const watchers = new WeakMap<EventEmitter, Set<OnFailure>>()

function watchersOf(source: EventEmitter): Set<OnFailure> {
  let all = watchers.get(source)
  if (all === undefined) {
    all = new Set()
    watchers.set(source, all)
    source.on('error', (error) => {
      // Another listener means that the app sees to it.
      if (source.listenerCount('error') === 1) for (const each of watchersOf(source)) each(error)
    })
  }
  return all
}

/**
 * Does for a piped source what `pipe()` does not: tells of its failure, which would end the process, and closes a file.
 * Returns the function to call when the response is over.
 */
export function watchPipedSource(
  source: EventEmitter & { destroy?(): unknown },
  onFailure: OnFailure,
): () => void {
  const all = watchersOf(source).add(onFailure)
  return () => {
    all.delete(onFailure)
    // Any other source may be meant for the next client too.
    const isFile = 'bytesRead' in source && 'path' in source
    if (isFile) setImmediate(() => source.listenerCount('data') === 0 && source.destroy?.())
  }
}
