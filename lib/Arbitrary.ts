/**
 * fast-check generators. They favour the values that break numerical code: subnormals, the edge of
 * overflow, signed zeros, infinities, adjacent numbers, empty and NaI.
 *
 * @example
 * import fc from 'fast-check'
 * import * as Arbitrary from 'interval-ts/Arbitrary'
 * import * as I from 'interval-ts/Interval'
 *
 * const holdsItsMidpoint = fc.property(Arbitrary.commonInterval(), (x) => I.isMember(I.mid(x), x))
 * fc.check(holdsItsMidpoint, { seed: 1 }).failed // => false
 *
 * @module
 */
import * as fc from 'fast-check'
import { empty, entire, isCommonInterval, make } from './bare/model.js'
import type { CommonInterval, Interval } from './bare/model.js'
import { decorations, type Decoration } from './decorated/decoration.js'
import { newDec, setDec, type DecoratedInterval } from './decorated/model.js'
import * as exact from './exact/model.js'
import type { ExactInterval } from './exact/model.js'
import { greater, lesser, ofNumber, reduced, type Rational } from './exact/rational.js'
import { nextDown, nextUp, pow2 } from './float/bits.js'

export type { CommonInterval, DecoratedInterval, Decoration, ExactInterval, Interval, Rational }

const EDGES = [0, 1, 0.5, 5e-324, 2.2250738585072014e-308, 9007199254740992, Number.MAX_VALUE]

const withExponent = (min: number, max: number): fc.Arbitrary<number> =>
  fc
    .tuple(fc.noBias(fc.maxSafeNat()), fc.integer({ min, max }))
    .map(([bits, k]) => (1 + Math.floor(bits / 2) * Number.EPSILON) * pow2(k))

/** A finite number of any size and either sign, -0 included. */
export const finiteNumber = (): fc.Arbitrary<number> => {
  const landmark = fc.oneof(
    fc.constantFrom(...EDGES),
    fc.integer({ min: -1074, max: 1023 }).map(pow2),
  )
  const size = fc.oneof(
    landmark,
    landmark.map(nextDown),
    landmark.map((x) => Math.min(nextUp(x), Number.MAX_VALUE)),
    fc.nat(16).map((n) => n / 2),
    fc.nat(100_000).map((n) => n / 1000),
    { arbitrary: withExponent(-8, 8), weight: 2 },
    { arbitrary: withExponent(-1074, 1023), weight: 2 },
  )
  return fc.tuple(size, fc.boolean()).map(([x, negative]) => (negative ? -x : x))
}

/** A bounded, non-empty interval. */
export const commonInterval = (): fc.Arbitrary<CommonInterval> => {
  const x = finiteNumber()
  const wide = fc.tuple(x, x).map(([a, b]) => make(Math.min(a, b), Math.max(a, b)))
  return fc
    .oneof(
      { arbitrary: wide, weight: 4 },
      x.map((a) => make(a, a)),
      x.map((a) => make(a, nextUp(a))),
    )
    .filter(isCommonInterval)
}

/** Any interval, in canonical form. */
export const interval = (): fc.Arbitrary<Interval> =>
  fc.oneof(
    { arbitrary: commonInterval(), weight: 10 },
    finiteNumber().map((lo) => make(lo, Infinity)),
    finiteNumber().map((hi) => make(-Infinity, hi)),
    fc.boolean().map((isEmpty) => (isEmpty ? empty() : entire())),
  )

/** Any of the five decorations. */
export const decoration = (): fc.Arbitrary<Decoration> => fc.constantFrom(...decorations)

/** Any decorated interval, in canonical form, NaI included. */
export const decoratedInterval = (): fc.Arbitrary<DecoratedInterval> =>
  fc.oneof(
    interval().map(newDec),
    fc.tuple(interval(), decoration()).map(([x, d]) => setDec(x, d)),
  )

/** A finite fraction in lowest terms: a short decimal, a binary64 number, or one that is neither. */
export const rational = (): fc.Arbitrary<Rational> => {
  const over = (numerators: bigint, denominators: fc.Arbitrary<bigint>): fc.Arbitrary<Rational> =>
    fc.tuple(fc.bigInt(-numerators, numerators), denominators)
  const powerOfTen = fc.nat(15).map((k) => BigInt(`1${'0'.repeat(k)}`))
  return fc
    .oneof(
      over(6n, fc.bigInt(1n, 6n)),
      over(100_000n, powerOfTen),
      over(1n << 100n, fc.bigInt(1n, 1n << 100n)),
      finiteNumber().map(ofNumber),
    )
    .map(reduced)
}

/** Any exact interval, in canonical form, empty and unbounded ones included. */
export const exactInterval = (): fc.Arbitrary<ExactInterval> => {
  const q = rational()
  return fc.oneof(
    {
      arbitrary: fc.tuple(q, q).map(([a, b]) => exact.make(lesser(a, b), greater(a, b))),
      weight: 8,
    },
    q.map(exact.point),
    q.map((lo) => exact.make(lo, [1n, 0n])),
    q.map((hi) => exact.make([-1n, 0n], hi)),
    fc.boolean().map((isEmpty) => (isEmpty ? exact.empty() : exact.entire())),
  )
}
