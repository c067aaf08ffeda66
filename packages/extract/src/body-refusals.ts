import { type HttpRequest, type MaybePromise, Rejection, type RejectionDescription } from '@madako/core'
import { quoted } from './validation.js'

/** How any read of the body can be refused. */
export const READ_REJECTIONS: readonly RejectionDescription[] = [
  { status: 400, code: 'invalid_encoding' },
  { status: 413, code: 'body_too_large' },
  { status: 415, code: 'unsupported_encoding' },
]

/** How decoding a body's text can be refused. */
export const TEXT_REJECTIONS: readonly RejectionDescription[] = [
  { status: 400, code: 'invalid_text' },
  { status: 415, code: 'unsupported_charset' },
]

/** The request has no body. */
export const MISSING_BODY = { status: 400, code: 'missing_body', absent: true } as const

/** The body has a content type that the extractor does not read. */
export const WRONG_TYPE = { status: 415, code: 'unsupported_media_type' } as const

/** The body fails its schema. */
export const INVALID_BODY = { status: 422, code: 'invalid_body' } as const

/** The refusal of a request without a body. */
export function missingBody(accepted: readonly string[]): Rejection {
  return new Rejection(400, `The body is empty. Send one as ${accepted.join(' or ')}.`, MISSING_BODY)
}

/** The refusal of a body of another type. */
export function wrongType(type: string, accepted: readonly string[]): Rejection {
  const sent =
    type === '' ? 'The body has no content type' : `The content type ${quoted(type)} is not accepted`
  return new Rejection(415, `${sent}. Send Content-Type: ${accepted.join(' or ')}.`, {
    code: WRONG_TYPE.code,
    headers: { accept: accepted.join(', ') },
  })
}

/** Whether the headers say that a body follows. HTTP/2 and fetch handlers can have one without saying so. */
export function announcesBody({ headers }: HttpRequest): boolean {
  const length = headers.get('content-length')
  return length === undefined ? headers.has('transfer-encoding') || headers.has('expect') : Number(length) > 0
}

/** Refuses a body of another type, unread if possible. If there proves to be none, `whenEmpty` decides. */
export function refuseUnlessEmpty(
  req: HttpRequest,
  type: string,
  accepted: readonly string[],
  limit: number | undefined,
  whenEmpty: () => MaybePromise<unknown>,
): Promise<unknown> {
  if (announcesBody(req)) throw wrongType(type, accepted)
  return req.bytes({ limit }).then((bytes) => {
    if (bytes.length > 0) throw wrongType(type, accepted)
    return whenEmpty()
  })
}
