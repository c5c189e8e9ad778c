// Users' data in messages: always short, and never with a character that a terminal would act on.

const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu
const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' }
const EXCERPT_LENGTH = 24

export const escape = (text: string): string =>
  text.replace(UNPRINTABLE, (c) => NAMED[c] ?? `\\u{${c.codePointAt(0)?.toString(16)}}`)

export const excerpt = (text: string): string => {
  let shown = ''
  for (const character of text) {
    if (shown.length >= EXCERPT_LENGTH) return `${shown}…`
    shown += escape(character)
  }
  return shown
}

export const quote = (text: string): string => `"${excerpt(text)}"`

/** Names any value without running code of its own, such as `toString` or a proxy's traps. */
export const describe = (value: unknown): string => {
  switch (typeof value) {
    case 'string':
      return `the string ${quote(value)}`
    case 'number':
      return `the number ${value}`
    case 'boolean':
    case 'undefined':
      return String(value)
    case 'object':
      return value === null ? 'null' : 'an object'
    default:
      return `a ${typeof value}`
  }
}
