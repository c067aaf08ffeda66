import { isDeepStrictEqual } from 'node:util'
import type { SecurityDescription } from '@madako/core'
import { claim, componentName } from './names.js'
import type { Warn } from './warnings.js'

/** The security schemes of one document. */
export class SecuritySchemes {
  private readonly known: (SecurityDescription & { readonly documentedAs: string })[] = []
  private readonly taken = new Set<string>()

  /** A route's Security Requirement Objects, of which a request must meet one. */
  requirements(security: readonly SecurityDescription[], warn: Warn): object[] | undefined {
    if (security.length === 0) return undefined
    const needed = security.filter(({ optional }) => !optional).map((entry) => this.nameOf(entry, warn))
    const extras = new Set(
      security.map((entry) => this.nameOf(entry, warn)).filter((n) => !needed.includes(n)),
    )
    const choices = [...[...extras].map((extra) => [...needed, extra]), needed]
    return choices.map((names) => Object.fromEntries(names.map((name) => [name, []])))
  }

  /** The value of `components.securitySchemes`. */
  byName(): Record<string, object> {
    return Object.fromEntries(this.known.map(({ documentedAs, scheme }) => [documentedAs, scheme]))
  }

  private nameOf({ name, scheme }: SecurityDescription, warn: Warn): string {
    const namesakes = this.known.filter((entry) => entry.name === name)
    const same = namesakes.find((entry) => isDeepStrictEqual(entry.scheme, scheme))
    if (same !== undefined) return same.documentedAs
    const documentedAs = claim(componentName(name), this.taken)
    this.known.push({ name, scheme, documentedAs })
    if (namesakes.length > 0) {
      warn(
        `another security scheme is named "${name}", so this one is ${documentedAs}. Give each its own name.`,
      )
    }
    return documentedAs
  }
}
