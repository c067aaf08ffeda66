import fc from 'fast-check'

const rarely = <T>(value: fc.Arbitrary<T>, otherwise: T) =>
  fc.oneof({ arbitrary: fc.constant(otherwise), weight: 7 }, { arbitrary: value, weight: 1 })

const PATHS =
  'text utf8 bytes empty later whole small streamed chunks sized large close own fails none'.split(' ')

const target = fc.oneof(
  { arbitrary: fc.constantFrom(...PATHS).map((path) => `/${path}`), weight: 12 },
  { arbitrary: fc.constantFrom('/text?a=%20', 'http://a.example/whole', '*', '/%zz', '//text'), weight: 1 },
)

const extraLine = fc.constantFrom(
  'Accept: */*',
  'Cookie: a=1',
  'X-Empty:',
  'X-Spaces: \t a  b \t',
  'X-Latin: caf\xe9',
  'x-UPPER: A',
  'TE: chunked',
  'Upgrade: h2c',
  `X-Long: ${'x'.repeat(300)}`,
  Array.from({ length: 40 }, (_, i) => `X-${i}: ${i}`).join('\r\n'),
)

const oddLine = fc.constantFrom(
  'Connection: close',
  'Connection: keep-alive',
  'Connection: Keep-Alive, close',
  'Expect: 100-continue',
  'EXPECT: 100-Continue',
  'Expect: something',
  'hOST: other.example',
  `X-Huge: ${'x'.repeat(3000)}`,
)

const content = fc.oneof(
  { arbitrary: fc.string({ maxLength: 40 }), weight: 10 },
  { arbitrary: fc.constant('GET /text HTTP/1.1\r\nHost: smuggled\r\n\r\n'), weight: 2 },
  { arbitrary: fc.constant('y'.repeat(70_000)), weight: 1 },
)

const sized = content.map((text) => ({ lines: [`Content-Length: ${text.length}`], text }))

const chunked = fc
  .tuple(
    fc.array(content, { maxLength: 3 }),
    rarely(fc.constant(';a=b'), ''),
    rarely(fc.constant('Sum: 1\r\n'), ''),
  )
  .map(([chunks, extension, trailer]) => ({
    lines: ['Transfer-Encoding: chunked'],
    text: `${chunks
      .filter((chunk) => chunk !== '')
      .map((chunk) => `${chunk.length.toString(16)}${extension}\r\n${chunk}\r\n`)
      .join('')}0\r\n${trailer}\r\n`,
  }))

const request = fc
  .record({
    method: fc.constantFrom('GET', 'GET', 'POST', 'POST', 'HEAD', 'PUT', 'OPTIONS', 'M-SEARCH', 'QUERY'),
    target,
    version: rarely(fc.constantFrom('1.0', '1.0', '0.9', '2.0'), '1.1'),
    host: rarely(rarely(fc.constant([]), ['host: b.example:81']), ['Host: a.example']),
    extra: fc.array(extraLine, { maxLength: 3 }),
    odd: rarely(fc.array(oddLine, { minLength: 1, maxLength: 2 }), []),
    body: fc.oneof(fc.constant({ lines: [], text: '' }), sized, chunked),
  })
  .map(({ method, target, version, host, extra, odd, body }) =>
    [`${method} ${target} HTTP/${version}`, ...host, ...extra, ...odd, ...body.lines, '', body.text].join(
      '\r\n',
    ),
  )

/** What is written over some bytes: stray characters, and the makings of request smuggling. */
const patch = fc.oneof(
  fc.constantFrom('', '\r', '\n', '\r\n', '\r\n\r\n', ' ', '\t', ':', '\0', '\xff', '0', '9', 'f', '-', '+'),
  fc.constantFrom(
    '\r\nContent-Length: 3',
    '\r\nContent-Length: 1, 1',
    '\r\nContent-Length : 3',
    '\r\nTransfer-Encoding: chunked',
    '\r\nTransfer-Encoding: gzip',
    '\r\nTransfer-Encoding: gzip, chunked',
    '\r\nTransfer-Encoding:',
    '\r\n folded',
  ),
)

/** Half of all places are at the end of a line, where framing is decided. */
const place = fc.record({ at: fc.nat(1_000_000), atLineEnd: fc.boolean() })

function locate(text: string, { at, atLineEnd }): number {
  const ends = atLineEnd ? [...text.matchAll(/\r\n/g)].map(({ index }) => index) : []
  return ends.length > 0 ? (ends[at % ends.length] as number) : at % (text.length + 1)
}

/** What a client sends on one connection: a few requests, damaged half of the time, cut at random places. */
export const generatedPieces = fc
  .record({
    requests: fc.array(request, { minLength: 1, maxLength: 5 }),
    damages: fc.oneof(
      fc.constant([]),
      fc.array(fc.record({ place, patch, removed: fc.nat(2) }), { minLength: 1, maxLength: 2 }),
    ),
    cuts: fc.array(place, { maxLength: 8 }),
  })
  .map(({ requests, damages, cuts }) => {
    let text = requests.join('')
    for (const { place, patch, removed } of damages) {
      const at = locate(text, place)
      text = text.slice(0, at) + patch + text.slice(at + (patch.length > 4 ? 0 : removed))
    }
    const ends = [...new Set([...cuts.map((cut) => locate(text, cut)), text.length])].sort((a, b) => a - b)
    return ends.map((end, i) => text.slice(ends[i - 1] ?? 0, end)).filter((piece) => piece !== '')
  })
