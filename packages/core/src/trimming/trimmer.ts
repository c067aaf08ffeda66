import { tooDeep } from '../body/json.js'
import { CLOSE_LIST, CLOSE_OBJECT, COMMA, OPEN_LIST, OPEN_OBJECT } from '../body/json-text.js'
import { ISSUE_BUDGET, MAX_LISTED_KEYS } from '../validators/run.js'
import { LIST_MARK, RECORD_MARK } from './cut-marks.js'
import { Edits } from './edits.js'
import { Kind } from './form.js'
import { ANYTHING, type ListOutline, type Member, type ObjectOutline, type Outline } from './outline.js'
import { Tokens } from './tokens.js'

/** What stands under a key that is refused. */
const REFUSED: Member = {
  outline: { kinds: Kind.none, list: undefined, object: undefined },
  isRequired: false,
  isBinding: true,
}

/**
 * Reads JSON beside a schema's outline, and notes what can be left out without changing the schema's verdict or
 * output: what it never reads, and, past the budget of issues, the rest of a list or a record that has failed.
 */
export class Trimmer {
  readonly edits = new Edits()
  /** How many values the text has, at any depth. */
  parts = 0
  /** How many of them the edits leave out. */
  dropped = 0
  /** Whether the edits have a mark in them. */
  hasCut = false
  private faults = 0
  private readonly tokens: Tokens

  constructor(
    text: string,
    private readonly maxDepth: number,
  ) {
    this.tokens = new Tokens(text)
  }

  /** Reads the whole text. Throws a `Rejection` if it is not JSON, or is too deep. */
  read(outline: Outline): void {
    this.value(outline, 1)
    this.tokens.expectEnd()
  }

  /** Reads a value, and says whether it fits. */
  private value(outline: Outline, depth: number): boolean {
    if (outline === ANYTHING) {
      this.skip(depth)
      return true
    }
    const first = this.tokens.peek()
    if (first !== OPEN_LIST && first !== OPEN_OBJECT) {
      this.parts++
      return (this.tokens.scalar(first) & outline.kinds) !== 0 || this.fault()
    }
    if (first === OPEN_LIST && outline.list) return this.list(outline.list, depth)
    if (first === OPEN_OBJECT && outline.object) return this.object(outline.object, depth)
    this.blank(depth)
    return this.fault()
  }

  private fault(): false {
    this.faults++
    return false
  }

  /** Enters a list or an object, and says whether it has anything in it. */
  private open(close: number, depth: number): boolean {
    if (depth > this.maxDepth) throw tooDeep(this.maxDepth)
    this.parts++
    this.tokens.at++
    return !this.tokens.take(close)
  }

  /** Passes what follows a member, and says whether there is another. */
  private next(close: number): boolean {
    if (this.tokens.take(COMMA)) return true
    this.tokens.expect(close)
    return false
  }

  /** Passes a value, and gives the number of its own members. */
  private skip(depth: number): number {
    const first = this.tokens.peek()
    if (first !== OPEN_LIST && first !== OPEN_OBJECT) {
      this.parts++
      this.tokens.scalar(first)
      return 0
    }
    const close = first === OPEN_LIST ? CLOSE_LIST : CLOSE_OBJECT
    let members = 0
    for (let more = this.open(close, depth); more; more = this.next(close), members++) {
      if (close === CLOSE_OBJECT) this.tokens.skipKey()
      this.skip(depth + 1)
    }
    return members
  }

  /** Passes a value that is refused for its kind alone. A list keeps its length, which Zod goes on to check. */
  private blank(depth: number): void {
    const { tokens, parts } = this
    const isList = tokens.peek() === OPEN_LIST
    const from = tokens.at
    const members = this.skip(depth)
    if (members === 0) return
    this.edits.replace(from, tokens.at, isList ? `[${'0,'.repeat(members - 1)}0]` : '{}')
    this.dropped += this.parts - parts - 1
  }

  /** Passes a value, and leaves out all from `from` to its end. */
  private drop(from: number, depth: number): void {
    const { parts } = this
    this.skip(depth)
    this.edits.replace(from, this.tokens.at, '')
    this.dropped += this.parts - parts
  }

  /** Puts a mark for all from `from` to `to`, which began when `parts` values had been read. */
  private cut(from: number, to: number, parts: number, mark: string): void {
    if (to === from) return
    this.edits.replace(from, to, mark)
    this.dropped += this.parts - parts
    this.hasCut = true
  }

  private list({ item, fewest, most }: ListOutline, depth: number): boolean {
    let fits = true
    let length = 0
    for (let more = this.open(CLOSE_LIST, depth); more; more = this.next(CLOSE_LIST)) {
      if (!this.value(item, depth + 1)) fits = false
      if (++length > most) fits = this.fault()
      // What is kept must not be refused for being too short.
      if (!fits && this.faults > ISSUE_BUDGET && length > fewest) {
        this.cutList(depth)
        break
      }
    }
    return fits
  }

  private cutList(depth: number): void {
    const { tokens, parts } = this
    const from = tokens.at
    let to = from
    for (; this.next(CLOSE_LIST); to = tokens.at) this.skip(depth + 1)
    this.cut(from, to, parts, LIST_MARK)
  }

  private object({ fields, others, fewest, isRecord }: ObjectOutline, depth: number): boolean {
    const { tokens } = this
    // By key, since a key that comes again replaces its member.
    let failed: Set<string> | undefined
    let cut: { readonly from: number; readonly parts: number } | undefined
    let required = 0
    let refused = 0
    let kept = 0
    const start = tokens.at + 1
    let end = start
    for (let more = this.open(CLOSE_OBJECT, depth); more; more = this.next(CLOSE_OBJECT)) {
      const keyStart = tokens.at
      const key = tokens.key()
      const member = fields.get(key) ?? others
      if (member === 'ignored' || (member === 'refused' && ++refused > MAX_LISTED_KEYS)) {
        this.drop(end, depth + 1)
      } else {
        // The first member that stays loses the comma before it.
        if (kept++ === 0 && end > start) this.edits.replace(end, keyStart, '')
        const { outline, isRequired, isBinding } = member === 'refused' ? REFUSED : member
        if (this.value(outline, depth + 1)) failed?.delete(key)
        else if (isBinding) failed = (failed ?? new Set()).add(key)
        if (isRequired) required++
      }
      end = tokens.at
      if (isRecord && failed?.size && this.faults > ISSUE_BUDGET) cut ??= { from: end, parts: this.parts }
    }
    if (!failed?.size) return required >= fewest || this.fault()
    // Only now is it sure that the record has failed.
    if (cut) this.cut(cut.from, end, cut.parts, RECORD_MARK)
    return false
  }
}
