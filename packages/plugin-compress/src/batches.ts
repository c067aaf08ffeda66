import { Buffer } from 'node:buffer'

const BATCH_BYTES = 64 * 1024
const BATCH_CHUNKS = 4096

type Step = IteratorResult<Uint8Array>

/** Some chunks of a stream, joined. */
export interface Batch {
  readonly bytes: Uint8Array
  /** The source has ended. */
  readonly last: boolean
}

/**
 * Makes a function that waits for one chunk, and joins to it those that the source gives within the same turn
 * of the event loop. A lone event goes out at once, while a run of small rows costs one flush and not one each.
 */
export function batchReader(source: AsyncIterator<Uint8Array>): () => Promise<Batch> {
  // The read that the last batch did not wait for.
  let pending: Promise<Step> | undefined

  return async () => {
    let step: Step | undefined = await (pending ?? source.next())
    pending = undefined
    const chunks: Uint8Array[] = []
    let size = 0
    let stopWaiting: ((nothing: undefined) => void) | undefined
    const turn = setImmediate(() => stopWaiting?.(undefined))
    while (step !== undefined && !step.done) {
      chunks.push(step.value)
      size += step.value.length
      if (size >= BATCH_BYTES || chunks.length === BATCH_CHUNKS) break
      const read = source.next()
      step = await new Promise<Step | undefined>((resolve) => {
        stopWaiting = resolve
        // A failure waits in `pending`, so that what came before it is still sent.
        read.then(resolve, () => resolve(undefined))
      })
      if (step === undefined) pending = read
    }
    clearImmediate(turn)
    return { bytes: Buffer.concat(chunks, size), last: step?.done === true }
  }
}
