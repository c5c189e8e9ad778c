// Points from `parse` to `parseLoose` without bringing that into a bundle. A text gets the hint
// unless it has a mark of those that `parseLoose` refuses too. A property test keeps the two in step.
import type { ParseError } from './scanner.js'
import { plain } from './typography.js'

const WORDS =
  /0x[\da-f.]+p|(inf|max|min|dg|dig|cou)\w*|empty|entire|nai|to|pp[mb]|[⌀ø∅][^\]]+|%.+\)|_(com|d..|trv)/gi

/** Other words, no text, stray commas, open ends, and a negative radius. */
const HOPELESS = /[a-cf-tvwyz]|^$|^[^[(]*,|^\([-+]?[\d.]+[,;]|^\[[^\]]*(\d\)|[^)\]])$|\/0+\]|±-/i

export const withHint = (error: ParseError): ParseError => {
  if (error._tag !== 'Syntax' || error.message.endsWith('parseLoose')) return error
  const text = plain(error.input).replace(WORDS, (word) => (word[0] === '_' ? '' : '∞'))
  return HOPELESS.test(text.replace(/\s(?!0)/g, ''))
    ? error
    : { ...error, message: `${error.message}; try parseLoose` }
}
