const TOKEN = /^[!#$%&'*+\-.^_`|~0-9A-Za-z]+$/

/** Whether a value can name a header, a method, a cookie or a scheme: a token of RFC 9110, section 5.6.2. */
export function isToken(value: unknown): boolean {
  return typeof value === 'string' && TOKEN.test(value)
}
