import { mapStream } from '@madako/core'
import { frame, type SseEvent } from './frame.js'

type Chunk = string | Uint8Array
type Step = IteratorResult<Chunk>

const DONE: Step = { done: true, value: undefined }
const KEEP_ALIVE: Step = { done: false, value: ':\n\n' }

/**
 * The body of an event stream. It reads its source only on demand, and unlike a generator it can answer
 * its reader while the source still waits: with a keep-alive comment, or with the end.
 */
export class EventStream implements AsyncIterableIterator<Chunk> {
  private readonly frames: AsyncIterator<Chunk>
  private readonly timer: NodeJS.Timeout | undefined
  /** What to send before the source's first item, if it is not empty. */
  private opening: Promise<string> | undefined
  private resolve: ((step: Step | Promise<Step>) => void) | undefined = undefined
  /** What the source gave while the reader was away with a keep-alive comment. */
  private early: Step | Promise<Step> | undefined = undefined
  private reading = false
  private closed = false

  constructor(source: AsyncIterable<string | SseEvent>, opening: Promise<string>, keepAliveMs: number) {
    this.frames = mapStream(source, frame)
    this.opening = opening
    opening.catch(() => {})
    // Sent whether or not events flow: three bytes cost less than resetting a timer for each event.
    if (keepAliveMs > 0) this.timer = setInterval(() => this.answer(KEEP_ALIVE), keepAliveMs).unref()
  }

  next(): Promise<Step> {
    const { early } = this
    if (this.closed) return Promise.resolve(DONE)
    if (early !== undefined) {
      this.early = undefined
      return Promise.resolve(early)
    }
    if (!this.reading) {
      this.reading = true
      const read = this.opening === undefined ? this.frames.next() : this.open(this.opening)
      read.then(this.onStep, this.onError)
    }
    return new Promise(this.wait)
  }

  async return(): Promise<Step> {
    if (this.closed) return DONE
    this.closed = true
    clearInterval(this.timer)
    this.answer(DONE)
    await this.frames.return?.()
    return DONE
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  private async open(opening: Promise<string>): Promise<Step> {
    this.opening = undefined
    const value = await opening
    return value === '' ? this.frames.next() : { done: false, value }
  }

  private answer(step: Step | Promise<Step>): void {
    const { resolve } = this
    this.resolve = undefined
    resolve?.(step)
  }

  // These three are made once per stream, not once per event.

  private readonly wait = (resolve: (step: Step | Promise<Step>) => void): void => {
    this.resolve = resolve
  }

  private readonly onStep = (step: Step | Promise<Step>): void => {
    this.reading = false
    if (this.resolve === undefined) this.early = step
    else this.answer(step)
  }

  private readonly onError = (error: unknown): void => {
    const failure = Promise.reject(error)
    // The reader may come for it later, or never.
    failure.catch(() => {})
    this.onStep(failure)
  }
}
