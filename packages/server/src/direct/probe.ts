import { Buffer } from 'node:buffer'
import { hasParser, http, type ParsedHead, Parser } from '../node-internals.js'

/** The parser's methods by their numbers, of which Node exports no list. */
export type Methods = readonly (string | undefined)[]

/** Parses one request, and gives its head if everything came back as it was sent. */
function echo(method: string, fields: string, body: string): ParsedHead | undefined {
  let head: ParsedHead | undefined
  let story = ''
  const parser = new Parser(
    {
      onBegin: () => (story += '<'),
      onHead(parsed) {
        head = parsed
        story += `${parsed.target} ${parsed.version} ${parsed.rawHeaders.join(': ')}|`
        return false
      },
      onBody: (chunk) => (story += chunk),
      onComplete: () => (story += '>'),
      onRead() {},
    },
    1024,
  )
  const target = method === 'CONNECT' ? 'a:1' : '/a'
  const bytes = Buffer.from(`${method} ${target} HTTP/1.1\r\n${fields}\r\n\r\n${body}`)
  const isWhole = parser.parse(bytes) === bytes.length
  parser.release()
  return isWhole && story === `<${target} 1.1 ${fields}|${body}>` ? head : undefined
}

/** Tries the parser out, and learns its methods. Gives nothing unless it is as tested. */
export function probeParser(): Methods | undefined {
  if (!hasParser()) return undefined
  try {
    const readsBodies = echo('POST', 'Content-Length: 2', 'ab')?.asksToKeepAlive === true
    const isStrict = echo('GET', 'A: \x01', '') === undefined
    if (!readsBodies || !isStrict) return undefined
    const methods: string[] = []
    for (const name of http.METHODS) {
      const head = echo(name, 'Host: a', '')
      if (head === undefined) return undefined
      methods[head.method] = name
    }
    return methods
  } catch {
    return undefined
  }
}
