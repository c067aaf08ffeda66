/** Makes `instanceof` accept the instances of every copy of this class, as when core is installed twice. Gives their mark. */
export function brand(target: { prototype: object }, name: string): symbol {
  const mark = Symbol.for(`madako.${name}`)
  const ordinary = Function.prototype[Symbol.hasInstance]
  Object.defineProperty(target.prototype, mark, { value: true })
  Object.defineProperty(target, Symbol.hasInstance, {
    value(this: unknown, value: Record<symbol, unknown> | null | undefined): boolean {
      // Subclasses inherit this method, and must not claim their parent's instances.
      return this === target ? value?.[mark] === true : ordinary.call(this, value)
    },
  })
  return mark
}
