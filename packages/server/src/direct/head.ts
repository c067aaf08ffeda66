import { http } from '../node-internals.js'

const statusLines: string[] = []
let dateLine = ''
let dateLineSecond = -1

function statusLine(status: number): string {
  if (!Number.isInteger(status) || status < 200 || status > 999) {
    throw new RangeError(`${status} is not a response status.`)
  }
  statusLines[status - 200] ??= `HTTP/1.1 ${status} ${http.STATUS_CODES[status] ?? 'unknown'}\r\n`
  return statusLines[status - 200] as string
}

function currentDateLine(): string {
  const second = Math.floor(Date.now() / 1000)
  if (second !== dateLineSecond) {
    dateLineSecond = second
    dateLine = `Date: ${new Date(second * 1000).toUTCString()}\r\n`
  }
  return dateLine
}

/** The lines that promise a client its connection for so long. */
export function keepAliveLines(timeoutMs: number): string {
  return `Connection: keep-alive\r\nKeep-Alive: timeout=${Math.floor(timeoutMs / 1000)}\r\n`
}

/**
 * A response's head as Latin-1 text, with the lines that `node:http` would add. `lines` are those of a `HeaderMap`,
 * which has checked them. Without a `Connection` line, the connection stays open.
 */
export function headOf(
  status: number,
  lines: readonly string[],
  isChunked: boolean,
  keepAlive: string,
): string {
  let head = statusLine(status)
  let date = currentDateLine()
  let connection = keepAlive
  for (let i = 0; i < lines.length; i += 2) {
    const name = lines[i] as string
    head += `${name}: ${lines[i + 1]}\r\n`
    if (name === 'date') date = ''
    else if (name === 'connection') connection = ''
    else if (name === 'keep-alive') connection &&= 'Connection: keep-alive\r\n'
    else if (name === 'trailer' && !isChunked) {
      throw new Error('A Trailer header needs a streamed body with no Content-Length. Leave it out.')
    }
  }
  return head + date + connection + (isChunked ? 'Transfer-Encoding: chunked\r\n\r\n' : '\r\n')
}
