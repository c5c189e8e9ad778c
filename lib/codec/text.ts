import type { Either } from 'fp-ts/lib/Either.js'
import { quote } from '../describe.js'
import { left } from '../result.js'
import type { ParseError } from '../text/scanner.js'
import type { Issue } from './codec.js'

/** A parser as a codec's reader: the parser's own message, then the place in the text. */
export const reading =
  <A>(parse: (input: unknown) => Either<ParseError, A>) =>
  (value: unknown): Either<Issue, A> => {
    const result = parse(value)
    if (result._tag === 'Right') return result
    const { input, position, message } = result.left
    const place = input === '' ? '' : ` (at position ${position} of ${quote(input)})`
    return left({ message: message + place })
  }
