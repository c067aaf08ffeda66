import { connect } from 'node:net'

/** Writes text to a loopback port, one byte per character, and gives all that comes back until the server closes. */
export function exchangeRaw(port: number, request: string): Promise<string> {
  return new Promise((resolve, reject) => {
    let received = ''
    const socket = connect(port, '127.0.0.1', () => socket.write(request, 'latin1'))
    socket.on('data', (chunk) => {
      received += chunk
    })
    socket.on('close', () => resolve(received)).on('error', reject)
  })
}

/** Sends a request whose target no client library has tidied, and splits the response. */
export async function rawRequest(port: number, requestLine: string, headerLines: string[] = []) {
  const lines = [`${requestLine} HTTP/1.1`, 'Host: localhost', 'Connection: close', ...headerLines]
  const text = await exchangeRaw(port, `${lines.join('\r\n')}\r\n\r\n`)
  const end = text.indexOf('\r\n\r\n')
  return { status: Number(text.slice(9, 12)), head: text.slice(0, end), body: text.slice(end + 4) }
}
