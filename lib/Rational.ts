/**
 * Fractions of two BigInts, which are the bounds of exact intervals. Results are in lowest terms,
 * with no negative denominator. Hand-written fractions need not be.
 *
 * @module
 */
import type * as EqClass from 'fp-ts/lib/Eq.js'
import type * as OrdClass from 'fp-ts/lib/Ord.js'
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import type * as ShowClass from 'fp-ts/lib/Show.js'
import { compareNumbers } from './bare/comparisons.js'
import * as rational from './exact/rational.js'
import { aRational, signed, type Rational } from './exact/rational.js'
import { checked, checkedBoth } from './pipeable.js'
import { rationalText } from './text/write/print.js'

// ---- model ----

export type { Rational }

// ---- conversions ----

/**
 * The nearest number, with ties to even. 0/0 gives NaN.
 *
 * @example
 * import { Rational } from 'interval-ts'
 *
 * Rational.toNumber([1n, 10n]) // => 0.1
 */
export const toNumber: (q: Rational) => number = /*#__PURE__*/ checked(
  (q: Rational) => rational.rounded(signed(q), 'nearest'),
  aRational,
)

/**
 * The exact value: a decimal where one exists, and otherwise a fraction.
 *
 * @example
 * import { Rational } from 'interval-ts'
 *
 * Rational.toText([99n, 10n]) // => '9.9'
 * Rational.toText([2n, -6n]) // => '-1/3'
 */
export const toText: (q: Rational) => string = /*#__PURE__*/ checked(rationalText, aRational)

// ---- instances ----

const hasValue = (q: Rational): boolean => q[0] !== 0n || q[1] !== 0n

const compare = /*#__PURE__*/ checkedBoth(
  (a: Rational, b: Rational): Ordering =>
    compareNumbers(+hasValue(a), +hasValue(b)) || rational.compare(signed(a), signed(b)),
  aRational,
)

const equals = (a: Rational, b: Rational): boolean => compare(a, b) === 0

/** Two fractions are equal if they have the same value. 0/0 equals only itself. */
export const Eq: EqClass.Eq<Rational> = { equals }

/** By value. 0/0 has none, and comes first. */
export const Ord: OrdClass.Ord<Rational> = { equals, compare }

/** Shows a fraction as `toText` does. */
export const Show: ShowClass.Show<Rational> = { show: toText }
