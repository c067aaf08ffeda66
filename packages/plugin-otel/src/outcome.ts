import {
  bufferedBody,
  closeStream,
  HttpError,
  type HttpRequest,
  type HttpResponse,
  type Next,
  parseMediaType,
} from '@madako/core'

/** How a request ended. */
export interface Outcome {
  /** `undefined` if no response was sent. */
  readonly status: number | undefined
  /** `undefined` unless it counts as an error. */
  readonly errorType?: string | undefined
  /** The throw that is to blame. */
  readonly fault?: Error | undefined
}

/** What was thrown, if that is a fault and not a refusal. */
export function faultOf({ status, error }: HttpResponse): Error | undefined {
  return status >= 500 && error instanceof Error && !(error instanceof HttpError) ? error : undefined
}

function byStatus(status: number | undefined, fault?: Error): Outcome {
  if (status === undefined || status < 500) return { status }
  return { status, errorType: fault?.constructor.name || String(status), fault }
}

function byStreamFailure(status: number, error: unknown): Outcome {
  const fault = error instanceof Error ? error : undefined
  return { status, errorType: fault?.constructor.name || '_OTHER', fault }
}

function outcomeOf(req: HttpRequest, response: HttpResponse | undefined, completed: boolean): Outcome {
  if (response === undefined) {
    if (!completed) return { status: undefined, errorType: 'client_closed' }
    // A timeout further out has answered.
    const { reason } = req.signal
    return byStatus(reason instanceof HttpError ? reason.status : undefined)
  }
  const { status, headers } = response
  // Leaving is how a client ends an event stream.
  if (
    completed ||
    status >= 500 ||
    parseMediaType(headers.get('content-type')).type === 'text/event-stream'
  ) {
    return byStatus(status, faultOf(response))
  }
  return { status, errorType: 'client_closed' }
}

/** A failed stream ends a request just as a lost client does, so only its reader can tell them apart. */
function watchStream(response: HttpResponse, onFailure: (error: unknown) => void): void {
  if (response.body === null || bufferedBody(response) !== undefined) return
  const chunks = (response.body as AsyncIterable<Uint8Array | string>)[Symbol.asyncIterator]()
  const watched: AsyncIterableIterator<Uint8Array | string> = {
    [Symbol.asyncIterator]: () => watched,
    next: () =>
      chunks.next().catch((error) => {
        onFailure(error)
        throw error
      }),
    async return() {
      await closeStream(chunks)
      return { done: true, value: undefined }
    },
  }
  response.body = watched
}

/** Runs the rest of the chain, and reports once: at the response's last byte, which for a WebSocket is its handshake's. */
export function runToEnd(
  req: HttpRequest,
  next: Next,
  report: (outcome: Outcome) => void,
): Promise<HttpResponse> {
  let response: HttpResponse | undefined
  let isReported = false
  function finish(outcome: Outcome): void {
    if (isReported) return
    isReported = true
    report(outcome)
  }
  req.onEnd((completed) => finish(outcomeOf(req, response, completed)))
  return next(req).then((answer) => {
    response = answer
    if (answer.status === 101) finish({ status: 101 })
    else watchStream(answer, (error) => finish(byStreamFailure(answer.status, error)))
    return answer
  })
}
