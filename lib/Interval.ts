/**
 * Bare intervals: plain tuples `[inf, sup]`, in the set-based flavor of IEEE Std 1788-2015.
 *
 * Results are canonical: empty is `[Infinity, -Infinity]`, and no bound is -0 or NaN. A function of
 * several arguments is also pipeable on its first.
 *
 * @module
 */
import type * as LatticeClass from 'fp-ts/lib/BoundedLattice.js'
import type { Either } from 'fp-ts/lib/Either.js'
import type * as EqClass from 'fp-ts/lib/Eq.js'
import type { Monoid } from 'fp-ts/lib/Monoid.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type * as OrdClass from 'fp-ts/lib/Ord.js'
import type * as ShowClass from 'fp-ts/lib/Show.js'
import * as arithmetic from './bare/arithmetic.js'
import * as bytes from './bare/bytes.js'
import type { BytesError } from './bare/bytes.js'
import * as circular from './bare/circular.js'
import * as comparisons from './bare/comparisons.js'
import type { Overlap } from './bare/comparisons.js'
import * as constructors from './bare/constructors.js'
import type { BoundsError } from './bare/constructors.js'
import * as elementary from './bare/elementary.js'
import * as inverses from './bare/inverses.js'
import * as model from './bare/model.js'
import type { CommonInterval, Interval } from './bare/model.js'
import * as numeric from './bare/numeric.js'
import * as piecewise from './bare/piecewise.js'
import * as powers from './bare/powers.js'
import * as reverse from './bare/reverse.js'
import * as reverseCircular from './bare/reverseCircular.js'
import * as sets from './bare/sets.js'
import { fromLeq, type PartialOrd, type Separation, type StrictOrd } from './Order.js'
import { pipeable2, pipeable3, type Pipeable2, type Pipeable3 } from './pipeable.js'
import * as formatting from './text/format.js'
import type { FormatOptions } from './text/format.js'
import * as loose from './text/loose.js'
import type { LooseOptions } from './text/loose.js'
import * as strict from './text/parse.js'
import * as print from './text/print.js'
import type { ParseError } from './text/scanner.js'

// ---- model ----

export type {
  BoundsError,
  BytesError,
  CommonInterval,
  FormatOptions,
  Interval,
  LooseOptions,
  Overlap,
}

type Built = Either<BoundsError, Interval>
type Parser = (text: unknown) => Either<ParseError, Interval>
type Decoder = (bytes: Uint8Array) => Either<BytesError, Interval>
type Numeric = (x: Interval) => number
type Comparison = Pipeable2<Interval, Interval, boolean>
type Unary = (x: Interval) => Interval
type Binary = Pipeable2<Interval, Interval, Interval>
type Ternary = Pipeable3<Interval, Interval, Interval, Interval>

// ---- constants ----

/** The empty set. */
export const empty: Interval = model.empty

/** The whole real line. */
export const entire: Interval = model.entire

export const zero: Interval = model.zero

export const one: Interval = model.one

/** The tightest enclosure of π. */
export const pi: Interval = model.pi

/** The tightest enclosure of Euler's number. */
export const e: Interval = model.e

// ---- constructors ----

/** The standard's `numsToInterval`. Refuses NaN, reversed bounds, and two equal infinities. */
export const fromBounds: Pipeable2<number, number, Built> = /*#__PURE__*/ pipeable2(
  constructors.fromBounds,
)

/** Exactly that finite binary64 number. For a decimal such as 0.1, see `fromDecimal`. */
export const fromNumber: (x: number) => Built = constructors.fromNumber

/**
 * Encloses the decimal that x prints as.
 *
 * @example
 * import * as E from 'fp-ts/lib/Either.js'
 * import * as I from 'interval-ts/Interval'
 *
 * I.fromDecimal(0.1) // => E.right([0.09999999999999999, 0.1])
 * I.fromNumber(0.1) // => E.right([0.1, 0.1])
 */
export const fromDecimal: (x: number) => Built = strict.fromDecimal

/** Encloses m ± r, for a finite m and r ≥ 0. An infinite r gives `entire`. */
export const fromMidRad: Pipeable2<number, number, Built> = /*#__PURE__*/ pipeable2(
  constructors.fromMidRad,
)

// ---- text in ----

/**
 * The standard's `textToInterval`: the tightest enclosure of a literal's exact value. Refuses a
 * decoration.
 *
 * @example
 * import * as E from 'fp-ts/lib/Either.js'
 * import * as I from 'interval-ts/Interval'
 *
 * I.parse('3.56?1e2') // => E.right([355, 357])
 * I.parse('[1,]') // => E.right([1, Infinity])
 */
export const parse: Parser = strict.parseBare

/** Reads only the literals that every flavor shares (clause 9.7). */
export const parseAllFlavor: Parser = strict.parseAllFlavorBare

/**
 * Reads all that `parse` reads, and what people type: `0.1`, `4700 ± 5%`, `25 +0.02/-0.01`,
 * `6.96(8)e-2`, `1..2`. Text with two readings is refused as `Ambiguous`.
 *
 * @example
 * import * as I from 'interval-ts/Interval'
 *
 * I.parseLoose('0.1 ± 0.2') // => I.parse('[-0.1, 0.3]')
 * I.parseLooseWith({ decimalMark: ',' })('[1,5; 2,5]') // => I.parse('[1.5, 2.5]')
 */
export const parseLoose: Parser = (text) => loose.parseLooseBare(text)

/**
 * `parseLoose` with options: `parseLooseWith(options)(text)`, or `parseLooseWith(text, options)`.
 */
export const parseLooseWith: Pipeable2<
  unknown,
  LooseOptions,
  Either<ParseError, Interval>
> = /*#__PURE__*/ pipeable2(loose.parseLooseBare)

// ---- text out ----

/** For people: encloses x, with the fewest digits that widen each bound by less than one ulp. */
export const toText: (x: Interval) => string = print.toText

/** For storage: `parse` returns exactly x. Short decimals come back as they were written. */
export const toLiteral: (x: Interval) => string = print.toLiteral

/** In hexadecimal, which both encloses x and reads back as exactly x. */
export const toExact: (x: Interval) => string = print.toExact

/**
 * The narrowest text of a form that encloses x, with at most `digits` significant digits in each
 * number. `parseLoose` reads it. Empty and unbounded intervals always take brackets.
 *
 * @example
 * import * as I from 'interval-ts/Interval'
 *
 * I.format({ digits: 3 })(I.pi) // => '[3.14, 3.15]'
 * I.format({ digits: 3, form: 'plusMinus' })([4465, 4935]) // => '4700 ± 235'
 */
export const format: Pipeable2<Interval, FormatOptions, string> = /*#__PURE__*/ pipeable2(
  formatting.format,
)

// ---- bytes ----

/** 16 bytes: `inf`, then `sup`, each big-endian. */
export const toBytes: (x: Interval) => Uint8Array = /*#__PURE__*/ bytes.encoder(false)

/**
 * Takes a view into a larger buffer too. Refuses a wrong length, and bounds that are no interval.
 */
export const fromBytes: Decoder = /*#__PURE__*/ bytes.decoder(false)

/** As `toBytes`, with each bound little-endian. */
export const toBytesLE: (x: Interval) => Uint8Array = /*#__PURE__*/ bytes.encoder(true)

export const fromBytesLE: Decoder = /*#__PURE__*/ bytes.decoder(true)

// ---- numeric functions (clause 9.4) ----

/** The lower bound: -0 where it is zero, and Infinity for empty. */
export const inf: Numeric = numeric.inf

/** The upper bound: -Infinity for empty. */
export const sup: Numeric = numeric.sup

/** The midpoint, rounded to nearest: 0 for entire, ±MAX_VALUE for a half-line, NaN for empty. */
export const mid: Numeric = numeric.mid

/** The width, rounded up. NaN for empty. */
export const wid: Numeric = numeric.wid

/** The least number for which `mid ± rad` encloses x. NaN for empty. */
export const rad: Numeric = numeric.rad

/** The greatest absolute value in x. NaN for empty. */
export const mag: Numeric = numeric.mag

/** The least absolute value in x. NaN for empty. */
export const mig: Numeric = numeric.mig

export const midRad: (x: Interval) => readonly [mid: number, rad: number] = numeric.midRad

/** x unless it is empty, so that no numeric function further on gives NaN. */
export const nonEmpty: (x: Interval) => Option<Interval> = numeric.nonEmpty

// ---- predicates ----

export const isEmpty: (x: Interval) => boolean = model.isEmpty

export const isEntire: (x: Interval) => boolean = model.isEntire

/** Whether x is bounded and not empty. */
export const isCommonInterval: (x: Interval) => x is CommonInterval = model.isCommonInterval

export const isSingleton: (x: Interval) => boolean = model.isSingleton

/** `isMember(m, x)`: whether the real number m lies in x. An infinity never does. */
export const isMember: Pipeable2<number, Interval, boolean> = /*#__PURE__*/ pipeable2(
  model.isMember,
)

// ---- comparisons (clause 9.5) ----

/** Whether a and b are the same set. */
export const equal: Comparison = /*#__PURE__*/ pipeable2(comparisons.equal)

/**
 * Whether every member of a is in b.
 *
 * @example
 * import { pipe } from 'fp-ts/lib/function.js'
 * import * as I from 'interval-ts/Interval'
 *
 * I.subset([1, 2], [0, 2]) // => true
 * pipe([1, 2], I.subset([0, 2])) // => true
 */
export const subset: Comparison = /*#__PURE__*/ pipeable2(comparisons.subset)

/** Whether every member of a has members of b on both sides. */
export const interior: Comparison = /*#__PURE__*/ pipeable2(comparisons.interior)

/** Whether a and b share no member. */
export const disjoint: Comparison = /*#__PURE__*/ pipeable2(comparisons.disjoint)

/** Whether each bound of a is at most that of b. Empty is comparable only with itself. */
export const less: Comparison = /*#__PURE__*/ pipeable2(comparisons.less)

/** As `less`, with each finite bound strictly less. */
export const strictLess: Comparison = /*#__PURE__*/ pipeable2(comparisons.strictLess)

/** Whether every member of a is at most every member of b. */
export const precedes: Comparison = /*#__PURE__*/ pipeable2(comparisons.precedes)

/** Whether every member of a is less than every member of b. */
export const strictPrecedes: Comparison = /*#__PURE__*/ pipeable2(comparisons.strictPrecedes)

/** Which of the sixteen possible ways a lies relative to b. */
export const overlap: Pipeable2<Interval, Interval, Overlap> = /*#__PURE__*/ pipeable2(
  comparisons.overlap,
)

// ---- sets ----

export const intersection: Binary = /*#__PURE__*/ pipeable2(sets.intersection)

/** The least interval that contains both. */
export const convexHull: Binary = /*#__PURE__*/ pipeable2(sets.convexHull)

/** The two halves on either side of `mid`, or none where no number lies strictly inside x. */
export const bisect: (x: Interval) => Option<readonly [Interval, Interval]> = sets.bisect

// ---- arithmetic: every result is the tightest ----

export const neg: Unary = arithmetic.neg

/**
 * @example
 * import * as I from 'interval-ts/Interval'
 *
 * I.add([1, 1], [1, 1]) // => [2, 2]
 * I.add([0.1, 0.1], [0.2, 0.2]) // => [0.3, 0.30000000000000004]
 */
export const add: Binary = /*#__PURE__*/ pipeable2(arithmetic.add)

export const sub: Binary = /*#__PURE__*/ pipeable2(arithmetic.sub)

export const mul: Binary = /*#__PURE__*/ pipeable2(arithmetic.mul)

/**
 * The hull of all quotients by a member that is not zero. `mulRevToPair` keeps two pieces apart.
 *
 * @example
 * import * as I from 'interval-ts/Interval'
 *
 * I.div([1, 2], [0, 4]) // => [0.25, Infinity]
 * I.div([1, 2], [0, 0]) // => I.empty
 */
export const div: Binary = /*#__PURE__*/ pipeable2(arithmetic.div)

/** 1 / x. */
export const recip: Unary = arithmetic.recip

/** x², which is narrower than `mul(x, x)` where x holds both signs. */
export const sqr: Unary = arithmetic.sqr

/** Domain: x ≥ 0. As with every function, the part of x outside the domain is ignored. */
export const sqrt: Unary = arithmetic.sqrt

/** x · y + z, rounded once. */
export const fma: Ternary = /*#__PURE__*/ pipeable3(arithmetic.fma)

export const abs: Unary = piecewise.abs

/** The least of a member of x and a member of y, over all such pairs. */
export const min: Binary = /*#__PURE__*/ pipeable2(piecewise.min)

/** The greatest of a member of x and a member of y, over all such pairs. */
export const max: Binary = /*#__PURE__*/ pipeable2(piecewise.max)

export const sign: Unary = piecewise.sign

export const ceil: Unary = piecewise.ceil

export const floor: Unary = piecewise.floor

export const trunc: Unary = piecewise.trunc

export const roundTiesToEven: Unary = piecewise.roundTiesToEven

export const roundTiesToAway: Unary = piecewise.roundTiesToAway

/**
 * The tightest z for which y + z contains x. Entire if x is narrower than y, or either is
 * unbounded.
 */
export const cancelMinus: Binary = /*#__PURE__*/ pipeable2(inverses.cancelMinus)

/** `cancelMinus(x, neg(y))`. */
export const cancelPlus: Binary = /*#__PURE__*/ pipeable2(inverses.cancelPlus)

/**
 * `mulRevToPair(b, c)`: every x with b · x = c, as two pieces in order. A missing piece is empty.
 *
 * @example
 * import * as I from 'interval-ts/Interval'
 *
 * I.mulRevToPair([-2, 4], [1, 1]) // => [[-Infinity, -0.5], [0.25, Infinity]]
 */
export const mulRevToPair: Pipeable2<Interval, Interval, readonly [Interval, Interval]> =
  /*#__PURE__*/ pipeable2(inverses.mulRevToPair)

// ---- elementary functions: tightest, with the same bits on every engine ----

/**
 * x^n for an integer n, and empty for any other n. 0^0 is 1. Domain: x ≠ 0 if n < 0.
 *
 * @example
 * import * as I from 'interval-ts/Interval'
 *
 * I.pown([0, 3], -2) // => [0.1111111111111111, Infinity]
 */
export const pown: Pipeable2<Interval, number, Interval> = /*#__PURE__*/ pipeable2(powers.pown)

/** x^y. Domain: x > 0, or x = 0 with y > 0. For a negative x, see `pown` and `rootn`. */
export const pow: Binary = /*#__PURE__*/ pipeable2(powers.pow)

/** The n-th root for an integer n ≠ 0, else empty. Domain: x ≥ 0 if n is even, x ≠ 0 if n < 0. */
export const rootn: Pipeable2<Interval, number, Interval> = /*#__PURE__*/ pipeable2(powers.rootn)

export const cbrt: Unary = powers.cbrt

/** √(x² + y²), with no overflow on the way. */
export const hypot: Binary = /*#__PURE__*/ pipeable2(powers.hypot)

export const exp: Unary = elementary.exp

export const exp2: Unary = elementary.exp2

export const exp10: Unary = elementary.exp10

/** e^x - 1. */
export const expm1: Unary = elementary.expm1

/** The natural logarithm. Domain: x > 0. */
export const log: Unary = elementary.log

/** Domain: x > 0. */
export const log2: Unary = elementary.log2

/** Domain: x > 0. */
export const log10: Unary = elementary.log10

/** log(1 + x). Domain: x > -1. */
export const logp1: Unary = elementary.logp1

/**
 * @example
 * import * as I from 'interval-ts/Interval'
 *
 * I.sin([0, 2]) // => [0, 1]
 * I.sin([1e-20, 1e-20]) // => [9.999999999999998e-21, 1e-20]
 */
export const sin: Unary = circular.sin

export const cos: Unary = circular.cos

/** Entire if x holds a pole. */
export const tan: Unary = circular.tan

/** Domain: [-1, 1]. */
export const asin: Unary = elementary.asin

/** Domain: [-1, 1]. */
export const acos: Unary = elementary.acos

export const atan: Unary = elementary.atan

/** `atan2(y, x)`: the angles of the points (x, y), in (-π, π]. Domain: all but the origin. */
export const atan2: Binary = /*#__PURE__*/ pipeable2(circular.atan2)

export const sinh: Unary = elementary.sinh

export const cosh: Unary = elementary.cosh

export const tanh: Unary = elementary.tanh

export const asinh: Unary = elementary.asinh

/** Domain: x ≥ 1. */
export const acosh: Unary = elementary.acosh

/** Domain: (-1, 1). */
export const atanh: Unary = elementary.atanh

// ---- reverse functions: the tightest hull of the members of x that can give a value in c ----

/**
 * `sqrRev(c, x)`. Pass `entire` as x for all solutions.
 *
 * @example
 * import * as I from 'interval-ts/Interval'
 *
 * I.sqrRev([4, 9], [0, 10]) // => [2, 3]
 */
export const sqrRev: Binary = /*#__PURE__*/ pipeable2(reverse.sqrRev)

/** `absRev(c, x)`. */
export const absRev: Binary = /*#__PURE__*/ pipeable2(reverse.absRev)

/** `sinRev(c, x)`. */
export const sinRev: Binary = /*#__PURE__*/ pipeable2(reverseCircular.sinRev)

/** `cosRev(c, x)`. */
export const cosRev: Binary = /*#__PURE__*/ pipeable2(reverseCircular.cosRev)

/** `tanRev(c, x)`. */
export const tanRev: Binary = /*#__PURE__*/ pipeable2(reverseCircular.tanRev)

/** `coshRev(c, x)`. */
export const coshRev: Binary = /*#__PURE__*/ pipeable2(reverse.coshRev)

/** `pownRev(c, x, n)`: x^n in c. Empty if n is not an integer. */
export const pownRev: Pipeable3<Interval, Interval, number, Interval> = /*#__PURE__*/ pipeable3(
  reverse.pownRev,
)

/** `mulRev(b, c, x)`: b · x in c. */
export const mulRev: Ternary = /*#__PURE__*/ pipeable3(reverse.mulRev)

/** `powRev1(b, c, x)`: x^b in c. */
export const powRev1: Ternary = /*#__PURE__*/ pipeable3(reverse.powRev1)

/** `powRev2(a, c, x)`: a^x in c. */
export const powRev2: Ternary = /*#__PURE__*/ pipeable3(reverse.powRev2)

/** `atan2Rev1(b, c, x)`: atan2(x, b) in c. */
export const atan2Rev1: Ternary = /*#__PURE__*/ pipeable3(reverseCircular.atan2Rev1)

/** `atan2Rev2(a, c, x)`: atan2(a, x) in c. */
export const atan2Rev2: Ternary = /*#__PURE__*/ pipeable3(reverseCircular.atan2Rev2)

// ---- instances ----

export const Eq: EqClass.Eq<Interval> = { equals: comparisons.equal }

/** For sorting and for map keys: empty first, then by lower bound, then by upper bound. */
export const Ord: OrdClass.Ord<Interval> = {
  equals: comparisons.equal,
  compare: comparisons.compare,
}

/** Shows with `toText`. */
export const Show: ShowClass.Show<Interval> = { show: print.toText }

export const SubsetOrd: PartialOrd<Interval> = /*#__PURE__*/ fromLeq(comparisons.subset)

export const LessOrd: PartialOrd<Interval> = /*#__PURE__*/ fromLeq(comparisons.less)

/** Only for common intervals, because empty and entire are interior to themselves. */
export const InteriorOrd: StrictOrd<CommonInterval> = { lt: comparisons.interior }

export const Disjoint: Separation<Interval> = { disjoint: comparisons.disjoint }

/** Hull and intersection, between empty and entire. It is not distributive. */
export const BoundedLattice: LatticeClass.BoundedLattice<Interval> = {
  join: sets.convexHull,
  meet: sets.intersection,
  zero: model.empty,
  one: model.entire,
}

export const MonoidHull: Monoid<Interval> = { concat: sets.convexHull, empty: model.empty }

export const MonoidIntersection: Monoid<Interval> = {
  concat: sets.intersection,
  empty: model.entire,
}
