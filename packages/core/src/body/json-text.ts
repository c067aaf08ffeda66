/** The code of `"`. */
export const QUOTE = 0x22
/** The code of `\`. */
export const BACKSLASH = 0x5c
/** The code of `,`. */
export const COMMA = 0x2c
/** The code of `[`. */
export const OPEN_LIST = 0x5b
/** The code of `]`. */
export const CLOSE_LIST = 0x5d
/** The code of `{`. */
export const OPEN_OBJECT = 0x7b
/** The code of `}`. */
export const CLOSE_OBJECT = 0x7d

/** Where the string that opens at `start` has its closing quote; past the text's end if it has none. */
export function endOfString(json: string, start: number): number {
  let i = start + 1
  for (; i < json.length && json.charCodeAt(i) !== QUOTE; i++) if (json.charCodeAt(i) === BACKSLASH) i++
  return i
}
