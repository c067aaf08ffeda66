interface Edit {
  readonly from: number
  to: number
  readonly by: string
}

/** Changes to a text, noted in the order of their ends. */
export class Edits {
  private readonly edits: Edit[] = []

  /** Replaces a range, and with it any earlier changes inside it. */
  replace(from: number, to: number, by: string): void {
    const { edits } = this
    let last = edits.at(-1)
    for (; last !== undefined && last.from >= from; last = edits.at(-1)) edits.pop()
    if (last?.to === from && by === '') last.to = to
    else edits.push({ from, to, by })
  }

  /** The text with the changes made. */
  applyTo(text: string): string {
    const pieces: string[] = []
    let copied = 0
    for (const { from, to, by } of this.edits) {
      pieces.push(text.slice(copied, from), by)
      copied = to
    }
    pieces.push(text.slice(copied))
    return pieces.join('')
  }
}
