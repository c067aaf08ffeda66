import { Router } from '@madako/router'
import { sse } from '@madako/sse'
import { recordingLogger } from '@madako/test-support'

/** An app whose `/` streams from a source. */
export function sseApp(...args: Parameters<typeof sse>) {
  const logger = recordingLogger()
  const app = new Router({ logger })
  app.get('/', () => sse(...args))
  return { app, logger }
}

/** A source function that gives these items and ends. */
export function items(...list: unknown[]) {
  return async function* () {
    yield* list as string[]
  }
}

/** Resolves when a signal aborts. */
export function aborted(signal: AbortSignal): Promise<unknown> {
  return new Promise((resolve) => (signal.aborted ? resolve(0) : signal.addEventListener('abort', resolve)))
}

/** Reads a response one frame at a time. `next` gives `undefined` at the end. */
export function frames(response: Response) {
  const reader = (response.body as ReadableStream<Uint8Array>).getReader()
  const decoder = new TextDecoder()
  let text = ''
  return {
    async next(): Promise<string | undefined> {
      while (!text.includes('\n\n')) {
        const { done, value } = await reader.read()
        if (done) return undefined
        text += decoder.decode(value, { stream: true })
      }
      const [frame = ''] = text.split('\n\n', 1)
      text = text.slice(frame.length + 2)
      return frame
    },
    leave: () => reader.cancel(),
  }
}
