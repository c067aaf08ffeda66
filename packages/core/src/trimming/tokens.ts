import { Buffer } from 'node:buffer'
import { notJson } from '../body/json.js'
import { BACKSLASH, QUOTE } from '../body/json-text.js'
import { Kind } from './form.js'

const SPACE = 0x20
const COLON = 0x3a
const PLUS = 0x2b
const MINUS = 0x2d
const DOT = 0x2e
const ZERO = 0x30
const NINE = 0x39
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y
const BEYOND_LATIN_1 = /[\u0100-\uffff]/

/** A byte for each character, which is quicker to read than a string. A last zero, legal nowhere, ends any loop. */
function codesOf(text: string): Uint8Array {
  const codes = Buffer.alloc(text.length + 1)
  codes.write(text, 'latin1')
  if (BEYOND_LATIN_1.test(text)) {
    for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) > 0xff) codes[i] = 0xff
  }
  return codes
}

/** Steps through JSON, as strict as `JSON.parse`, without building anything. Bad syntax throws a `Rejection`. */
export class Tokens {
  /** How much of the text has been read. */
  at = 0
  private readonly codes: Uint8Array

  constructor(private readonly text: string) {
    this.codes = codesOf(text)
  }

  /** Passes white space, and gives the code of the next character. */
  peek(): number {
    const char = this.codes[this.at] as number
    return char > SPACE ? char : this.afterSpace()
  }

  /** Passes the next character, if it is this one. */
  take(char: number): boolean {
    if (this.peek() !== char) return false
    this.at++
    return true
  }

  /** Passes the next character, which must be this one. */
  expect(char: number): void {
    if (!this.take(char)) this.fail(this.at)
  }

  /** Passes the white space that may follow the one value of a text. */
  expectEnd(): void {
    this.afterSpace()
    if (this.at < this.text.length) this.fail(this.at)
  }

  /** Passes a key and its colon. */
  skipKey(): void {
    if (this.peek() !== QUOTE) this.fail(this.at)
    this.string()
    this.expect(COLON)
  }

  /** Passes a key and its colon, and gives the key. */
  key(): string {
    if (this.peek() !== QUOTE) this.fail(this.at)
    const start = this.at
    const isEscaped = this.string()
    const end = this.at
    this.expect(COLON)
    return isEscaped ? JSON.parse(this.text.slice(start, end)) : this.text.slice(start + 1, end - 1)
  }

  /** Passes a scalar whose first character was just peeked, and gives its `Kind`. */
  scalar(first: number): number {
    if (first === QUOTE) {
      this.string()
      return Kind.string
    }
    if (first <= NINE) return this.number()
    const word = first === 0x74 ? 'true' : first === 0x66 ? 'false' : 'null'
    const { codes, at } = this
    for (let i = 0; i < word.length; i++) if (codes[at + i] !== word.charCodeAt(i)) this.fail(at)
    this.at += word.length
    return first === 0x6e ? Kind.null : Kind.boolean
  }

  private afterSpace(): number {
    for (; ; this.at++) {
      const char = this.codes[this.at] as number
      if (char !== SPACE && char !== 0x0a && char !== 0x0d && char !== 0x09) return char
    }
  }

  /** Passes a string, and says whether it has an escape. */
  private string(): boolean {
    const { codes } = this
    let isEscaped = false
    let at = this.at + 1
    for (let char = codes[at] as number; char !== QUOTE; char = codes[at] as number) {
      if (char >= SPACE && char !== BACKSLASH) at++
      else {
        at = this.afterEscape(at)
        isEscaped = true
      }
    }
    this.at = at + 1
    return isEscaped
  }

  private afterEscape(at: number): number {
    ESCAPE.lastIndex = at
    return ESCAPE.test(this.text) ? ESCAPE.lastIndex : this.fail(at)
  }

  private number(): number {
    const { codes } = this
    let { at } = this
    if (codes[at] === MINUS) at++
    at = codes[at] === ZERO ? at + 1 : this.afterDigits(at)
    if (codes[at] === DOT) at = this.afterDigits(at + 1)
    if (codes[at] === 0x65 || codes[at] === 0x45) {
      at = this.afterDigits(codes[at + 1] === PLUS || codes[at + 1] === MINUS ? at + 2 : at + 1)
    }
    this.at = at
    return Kind.number
  }

  private afterDigits(start: number): number {
    const { codes } = this
    let at = start
    while ((codes[at] as number) >= ZERO && (codes[at] as number) <= NINE) at++
    return at > start ? at : this.fail(at)
  }

  private fail(at: number): never {
    const { text } = this
    if (at >= text.length) throw notJson(text, 'Unexpected end of JSON input')
    throw notJson(text, `Unexpected ${JSON.stringify(text.slice(at, at + 10))} at position ${at}`)
  }
}
