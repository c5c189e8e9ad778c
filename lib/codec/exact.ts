// Fractions and exact intervals as text, at any size that arithmetic reaches.
import type { Either } from 'fp-ts/lib/Either.js'
import { describe } from '../describe.js'
import { isEmpty, isExact, isSingleton, type ExactInterval } from '../exact/model.js'
import { isRational, type Rational } from '../exact/rational.js'
import { left, right } from '../result.js'
import { parseExact } from '../text/exact.js'
import type { ParseError } from '../text/scanner.js'
import { MAX_STORED, storedBounds, storedRational } from '../text/stored.js'
import { exactText, rationalText } from '../text/write/print.js'
import { issueOf } from './issue.js'
import type { Shape } from './shape.js'

/** What a parser gave, or where that is beyond its limits, what a codec would have written so. */
export const orStored = (
  parsed: Either<ParseError, ExactInterval>,
  decimalMark: '.' | ',' = '.',
): Either<ParseError, ExactInterval> => {
  if (parsed._tag === 'Right' || parsed.left._tag !== 'LimitExceeded') return parsed
  const { input } = parsed.left
  if (input.length > MAX_STORED)
    return left({
      ...parsed.left,
      message: `the text has ${input.length} characters, and the limit is ${MAX_STORED}`,
    })
  const x = storedBounds(
    decimalMark === ',' ? input.replaceAll(',', '.').replace('; ', ', ') : input,
  )
  return x && !isEmpty(x) ? right(x) : parsed
}

export const exactShape = (): Shape<ExactInterval, string> => ({
  is: isExact,
  read: (json) => {
    const read = orStored(parseExact(json))
    return read._tag === 'Right' ? read : left([issueOf(read.left)])
  },
  write: exactText,
  schema: { type: 'string' },
})

export const rationalShape = (): Shape<Rational, string> => ({
  is: isRational,
  read: (json) => {
    const stored = typeof json === 'string' ? storedRational(json) : undefined
    if (stored) return right(stored)
    const read =
      typeof json === 'string' && !/[,[\]]/.test(json) ? parseExact(`[${json}]`) : undefined
    if (read?._tag === 'Right' && isSingleton(read.right)) return right(read.right[0])
    return left([
      { message: `expected a number as text, such as "0.1" or "1/3", but found ${describe(json)}` },
    ])
  },
  write: rationalText,
  schema: { type: 'string' },
})
