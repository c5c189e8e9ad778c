// The last step of the exact parsers: a literal's value as fractions, if it is not too large.
import type { Either } from 'fp-ts/lib/Either.js'
import type { BoundsError } from '../bare/constructors.js'
import { canonical, empty, isEmpty, make, type ExactInterval } from '../exact/model.js'
import * as Q from '../exact/rational.js'
import type { Rational } from '../exact/rational.js'
import { absolute, bigPower, bitLength } from '../float/exact.js'
import { POWERS_OF_TEN } from '../float/powersOfTen.js'
import { describe, excerpt } from '../describe.js'
import { refuse, right } from '../result.js'
import { decimal, log2Size, type Exact } from './exactValue.js'
import { bareEnding, type Bound, type Literal } from './literal.js'
import type { Around } from './loose/reader.js'
import { parser, setBased, type Target } from './parse.js'
import { quick, readQuickly } from './quick.js'
import { fail, MAX_LENGTH, type Scanner } from './scanner.js'
import { exactText, rationalText } from './write/print.js'

/** The most digits in a numerator or a denominator, and an upper bound on their bits. */
const MAX_DIGITS = 10_000
const MAX_BITS = 33_220

/** Beyond this, the digits of a text could not cancel enough of a power of ten. */
const MAX_EXPONENT = 40_000n

/** The fraction, unless its size alone shows it to be beyond the limit. */
export const toRational = (x: Exact): Rational | undefined => {
  if (x.n === 0n) return [0n, 1n]
  if (absolute(x.ten) > MAX_EXPONENT || log2Size(x) > MAX_BITS + 16) return undefined
  const power = (base: bigint, k: bigint): bigint => (k > 0n ? bigPower(base, k) : 1n)
  const two = x.two + x.ten
  return [x.n * power(2n, two) * power(5n, x.ten), x.d * power(2n, -two) * power(5n, -x.ten)]
}

/** Whatever is read can be stored, so its exact text must be short enough to read again. */
const isWithinLimit = (x: ExactInterval): boolean => {
  const integers = x.flat()
  if (integers.every((n) => bitLength(n) < 2000)) return true
  const hasRoom = (n: bigint): boolean =>
    bitLength(n) <= MAX_BITS && String(absolute(n)).length <= MAX_DIGITS
  return integers.every(hasRoom) && exactText(x).length <= MAX_LENGTH
}

const fractions = (s: Scanner, literal: Literal | Around): ExactInterval => {
  const tooLarge = (): never => {
    const limit = `${MAX_DIGITS} digits in a numerator or denominator, or as many characters`
    return fail(s, 'LimitExceeded', `the exact value would take over ${limit}`, 0)
  }
  const valueOf = (bound: Bound): Rational =>
    typeof bound === 'number' ? Q.ofNumber(bound) : (toRational(bound) ?? tooLarge())
  const [a, b] = (
    'centre' in literal
      ? literal.deviations.map((deviation) => Q.plus(valueOf(literal.centre), valueOf(deviation)))
      : [valueOf(literal.lo), valueOf(literal.hi)]
  ) as [Rational, Rational]
  const x = literal.best === 'trv' ? empty() : make(Q.lesser(a, b), Q.greater(a, b))
  return isWithinLimit(x) ? x : tooLarge()
}

const ofQuick = (significand: number, exponent: number): Rational =>
  exponent <= 0 && exponent >= -15
    ? Q.ofSmall(significand, POWERS_OF_TEN[0 - exponent]!)
    : Q.reduced(toRational(decimal(BigInt(significand), BigInt(exponent)))!)

export const exact: Target<ExactInterval, Literal | Around> = {
  quickly: (text) => {
    if (!readQuickly(text, text.length)) return undefined
    const lo = ofQuick(quick.lo, quick.loExponent)
    const hi = ofQuick(quick.hi, quick.hiExponent)
    return Q.compare(lo, hi) <= 0 ? [lo, hi] : undefined
  },
  finish: (s, literal) => {
    bareEnding(s, literal.best)
    return fractions(s, literal)
  },
}

export const parseExact = /*#__PURE__*/ parser(exact, setBased)

/** The decimal that a number prints as. Every finite one prints as a literal. */
export const ofDecimal = (x: number): ExactInterval => {
  const parsed = parseExact(`[${x}]`)
  return parsed._tag === 'Right' ? parsed.right : empty()
}

export const fromBounds = (lo: Rational, hi: Rational): Either<BoundsError, ExactInterval> => {
  for (const [role, bound] of [
    ['lower', lo],
    ['upper', hi],
  ] as const) {
    if (Q.isRational(bound) && (bound[0] !== 0n || bound[1] !== 0n)) continue
    const found = Q.isRational(bound) ? '0/0' : describe(bound)
    return refuse(
      'NotANumber',
      `the ${role} bound must be a fraction such as [3n, 2n], but is ${found}`,
    )
  }
  if (!isEmpty([lo, hi])) return right(canonical([lo, hi]))
  if (Q.compare(Q.signed(lo), Q.signed(hi)) === 0) {
    return refuse(
      'InfiniteBound',
      `both bounds are ${rationalText(lo)}, which is not a real number`,
    )
  }
  const [low, high] = [lo, hi].map((bound) => excerpt(rationalText(bound)))
  return refuse('ReversedBounds', `the lower bound ${low} exceeds the upper bound ${high}`)
}
