/** The kinds of JSON scalar, as bits, and a member that is not there. */
export const Kind = { none: 0, string: 1, number: 2, boolean: 4, null: 8, scalar: 15, absent: 16 } as const

/** Takes these `Kind`s, and whatever any of the schemas in `or` takes. */
export interface Choice<Node> {
  readonly kinds: number
  readonly or?: readonly Node[]
}

/** Takes a list, each of whose items is for one of `items`. */
export interface ListForm<Node> {
  readonly items: readonly Node[]
  /** A list with fewer items may be refused for that. */
  readonly fewest: number
  /** A list with more items is refused. */
  readonly most: number
}

/** Takes an object. */
export interface ObjectForm<Node> {
  readonly fields: ReadonlyMap<string, Node>
  /** What becomes of the other members: a schema checks them, or nothing reads them. */
  readonly others: Node | 'ignored' | 'refused'
  /** Whether it misses no key, whichever are sent. */
  readonly isRecord: boolean
}

/** What one schema does with the JSON that it is given. `undefined` if it may take or read anything. */
export type Form<Node> = Choice<Node> | ListForm<Node> | ObjectForm<Node> | undefined

/** The form of a tuple. */
export function tupleForm<Node>(items: readonly Node[], rest: Node | null | undefined): ListForm<Node> {
  return {
    items: rest ? [...items, rest] : items,
    fewest: items.length,
    most: rest ? Infinity : items.length,
  }
}
