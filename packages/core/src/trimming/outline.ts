import { type Form, Kind, type ListForm, type ObjectForm } from './form.js'

/**
 * What may stand in one place of a JSON text. The schema surely refuses what does not fit, but may also refuse
 * what does. Where a union offers several schemas for the place, this covers them all.
 */
export interface Outline {
  /** The `Kind`s that fit. */
  readonly kinds: number
  list: ListOutline | undefined
  object: ObjectOutline | undefined
}

/** What a list may hold. `fewest` and `most` are those of `ListForm`. */
export interface ListOutline {
  readonly item: Outline
  readonly fewest: number
  readonly most: number
}

/** What an object may hold. */
export interface ObjectOutline {
  readonly fields: ReadonlyMap<string, Member>
  readonly others: Member | 'ignored' | 'refused'
  /** How many required fields it has, at least. */
  readonly fewest: number
  readonly isRecord: boolean
}

/** A member of an object. */
export interface Member {
  readonly outline: Outline
  readonly isRequired: boolean
  /** Whether the object fails if this does. It does not if one option of a union ignores the member. */
  readonly isBinding: boolean
}

/** A place where the schema may take or read anything, so that nothing in it can be left out. */
export const ANYTHING: Outline = { kinds: Kind.scalar | Kind.absent, list: undefined, object: undefined }

/** Ends the work on a schema that makes new schemas without end, or whose unions combine in too many ways. */
const MAX_PLACES = 1000
const MAX_OPTIONS = 1000

/** All that a place takes, with wrappers and unions opened. */
interface Options<Node> {
  kinds: number
  readonly lists: ListForm<Node>[]
  readonly objects: ObjectForm<Node>[]
}

class Outliner<Node extends object> {
  private readonly ids = new Map<Node, number>()
  private readonly made = new Map<string, Outline>()

  constructor(private readonly formOf: (node: Node) => Form<Node>) {}

  /** The outline of a place that any of `nodes` may check. */
  outline(nodes: readonly Node[]): Outline {
    for (const node of nodes) if (!this.ids.has(node)) this.ids.set(node, this.ids.size)
    const name = [...new Set(nodes.map((node) => this.ids.get(node)))].sort().join()
    const known = this.made.get(name)
    if (known !== undefined) return known
    const options = this.made.size < MAX_PLACES ? this.options(nodes) : undefined
    if (options === undefined) return ANYTHING
    // Noted before it is filled in, for a schema that holds itself.
    const outline: Outline = { kinds: options.kinds, list: undefined, object: undefined }
    this.made.set(name, outline)
    if (options.lists.length > 0) outline.list = this.list(options.lists)
    if (options.objects.length > 0) outline.object = this.object(options.objects)
    return outline
  }

  private options(nodes: readonly Node[]): Options<Node> | undefined {
    const options: Options<Node> = { kinds: Kind.none, lists: [], objects: [] }
    const all = new Set(nodes)
    for (const node of all) {
      const form = all.size <= MAX_OPTIONS ? this.formOf(node) : undefined
      if (form === undefined) return undefined
      if ('items' in form) options.lists.push(form)
      else if ('fields' in form) options.objects.push(form)
      else {
        options.kinds |= form.kinds
        for (const option of form.or ?? []) all.add(option)
      }
    }
    return options
  }

  private list(forms: readonly ListForm<Node>[]): ListOutline {
    return {
      item: this.outline(forms.flatMap(({ items }) => items)),
      fewest: Math.max(...forms.map(({ fewest }) => fewest)),
      most: Math.max(...forms.map(({ most }) => most)),
    }
  }

  private object(forms: readonly ObjectForm<Node>[]): ObjectOutline {
    const requiredOfEach = forms.map((form) => this.requiredKeys(form))
    const required = new Set(requiredOfEach.flat())
    const fields = new Map<string, Member>()
    for (const key of new Set(forms.flatMap((form) => [...form.fields.keys()]))) {
      const readers = forms.map((form) => form.fields.get(key) ?? form.others)
      fields.set(key, this.member(readers, required.has(key)))
    }
    const others = forms.map((form) => form.others)
    const [first] = others
    return {
      fields,
      others: typeof first === 'string' && new Set(others).size === 1 ? first : this.member(others, false),
      fewest: Math.min(...requiredOfEach.map(({ length }) => length)),
      isRecord: forms.every(({ isRecord }) => isRecord),
    }
  }

  private requiredKeys({ fields }: ObjectForm<Node>): string[] {
    // Every parsed object inherits a `constructor`, and the like.
    const isRequired = (key: string, node: Node): boolean =>
      !(key in Object.prototype) && !((this.options([node]) ?? ANYTHING).kinds & Kind.absent)
    return [...fields].filter(([key, node]) => isRequired(key, node)).map(([key]) => key)
  }

  private member(readers: readonly ObjectForm<Node>['others'][], isRequired: boolean): Member {
    const outline = this.outline(readers.filter((reader) => typeof reader !== 'string'))
    return { outline, isRequired, isBinding: !readers.includes('ignored') }
  }
}

/** The outline of a schema, whose library `formOf` knows. */
export function outlineOf<Node extends object>(schema: Node, formOf: (node: Node) => Form<Node>): Outline {
  return new Outliner(formOf).outline([schema])
}
