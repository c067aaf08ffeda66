/** A name in the characters that OpenAPI allows for a component. */
export function componentName(name: string): string {
  return name.replace(/[^\w.-]/gu, '_') || '_'
}

/** Takes `name`, or else the first of `name_2`, `name_3` and so on that is free. */
export function claim(name: string, taken: Set<string>): string {
  let free = name
  for (let count = 2; taken.has(free); count++) free = `${name}_${count}`
  taken.add(free)
  return free
}
