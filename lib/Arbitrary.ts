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
import { nextDown, nextUp, pow2 } from './float/bits.js'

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
    fc.constantFrom(empty, entire),
  )

export const decoration = (): fc.Arbitrary<Decoration> => fc.constantFrom(...decorations)

/** Any decorated interval, in canonical form, NaI included. */
export const decoratedInterval = (): fc.Arbitrary<DecoratedInterval> =>
  fc.oneof(
    interval().map(newDec),
    fc.tuple(interval(), decoration()).map(([x, d]) => setDec(x, d)),
  )
