/**
 * Decorated intervals: tagged records `{ _tag, interval }` that also say what is known of the
 * computation behind them. Each function does what its namesake in `Interval` does.
 *
 * A result carries the weakest of its inputs' decorations and its operation's own. On NaI, an
 * operation gives NaI, a numeric function gives NaN, and a predicate or comparison gives false.
 *
 * @module
 */
import type { Either } from 'fp-ts/lib/Either.js'
import type * as EqClass from 'fp-ts/lib/Eq.js'
import type { Option } from 'fp-ts/lib/Option.js'
import type * as OrdClass from 'fp-ts/lib/Ord.js'
import type * as ShowClass from 'fp-ts/lib/Show.js'
import type { BytesError } from './bare/bytes.js'
import * as comparisons from './bare/comparisons.js'
import type { Overlap } from './bare/comparisons.js'
import * as constructors from './bare/constructors.js'
import type { BoundsError } from './bare/constructors.js'
import * as bare from './bare/model.js'
import type { CommonInterval, Interval } from './bare/model.js'
import * as numeric from './bare/numeric.js'
import * as arithmetic from './decorated/arithmetic.js'
import * as bytes from './decorated/bytes.js'
import type { Decoration } from './decorated/decoration.js'
import * as elementary from './decorated/elementary.js'
import * as inspect from './decorated/inspect.js'
import type { Cases, DecorationError } from './decorated/inspect.js'
import * as model from './decorated/model.js'
import type { DecoratedInterval } from './decorated/model.js'
import { liftComparison, liftNumeric, liftPredicate } from './decorated/propagate.js'
import * as reverse from './decorated/reverse.js'
import * as sets from './decorated/sets.js'
import { pipeable2, pipeable3, type Pipeable2, type Pipeable3 } from './pipeable.js'
import { mapRight } from './result.js'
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
  Cases,
  DecoratedInterval,
  DecorationError,
  FormatOptions,
  LooseOptions,
  Overlap,
}

type D = DecoratedInterval
type Built = Either<BoundsError, D>
type Parser = (text: unknown) => Either<ParseError, D>
type Decoder = (bytes: Uint8Array) => Either<BytesError, D>
type Numeric = (x: D) => number
type Comparison = Pipeable2<D, D, boolean>
type Unary = (x: D) => D
type Binary = Pipeable2<D, D, D>
type Ternary = Pipeable3<D, D, D, D>

// ---- constants ----

/** Not an interval. */
export const nai: D = model.nai

export const empty: D = { _tag: 'trv', interval: bare.empty }

export const entire: D = { _tag: 'dac', interval: bare.entire }

export const zero: D = { _tag: 'com', interval: bare.zero }

export const one: D = { _tag: 'com', interval: bare.one }

export const pi: D = { _tag: 'com', interval: bare.pi }

export const e: D = { _tag: 'com', interval: bare.e }

// ---- decorations (clause 9.6) ----

/** x as an input to a computation: `com` if it is common, `dac` if unbounded, `trv` if empty. */
export const newDec: (x: Interval) => D = model.newDec

/** x with the decoration d, or the strongest below d that x can carry. `ill` gives NaI. */
export const setDec: Pipeable2<Interval, Decoration, D> = /*#__PURE__*/ pipeable2(model.setDec)

/** The bare interval, which is empty for NaI. */
export const intervalPart: (x: D) => Interval = model.intervalPart

export const decorationPart: (x: D) => Decoration = model.decorationPart

export const isNaI: (x: D) => boolean = model.isNaI

/**
 * Calls the handler for the decoration of x, with its interval.
 *
 * @example
 * import * as D from 'interval-ts/DecoratedInterval'
 *
 * const no = () => 'unbounded or doubtful'
 * D.match(D.one, { com: ([lo]) => `from ${lo}`, dac: no, def: no, trv: no, ill: no }) // => 'from 1'
 */
export const match = /*#__PURE__*/ pipeable2(inspect.match) as {
  <R>(cases: Cases<R>): (x: D) => R
  <R>(x: D, cases: Cases<R>): R
}

/**
 * Lets a pipeline go on only with a result that is decorated at least this well.
 *
 * @example
 * import * as D from 'interval-ts/DecoratedInterval'
 *
 * D.atLeast(D.entire, 'dac')._tag // => 'Right'
 * D.atLeast(D.entire, 'com')._tag // => 'Left'
 */
export const atLeast: Pipeable2<
  D,
  Decoration,
  Either<DecorationError, D>
> = /*#__PURE__*/ pipeable2(inspect.atLeast)

// ---- constructors, decorated by `newDec` ----

export const fromBounds: Pipeable2<number, number, Built> = /*#__PURE__*/ pipeable2(
  (lo: number, hi: number) => mapRight(constructors.fromBounds(lo, hi), newDec),
)

export const fromNumber = (x: number): Built => mapRight(constructors.fromNumber(x), newDec)

export const fromDecimal = (x: number): Built => mapRight(strict.fromDecimal(x), newDec)

export const fromMidRad: Pipeable2<number, number, Built> = /*#__PURE__*/ pipeable2(
  (m: number, r: number) => mapRight(constructors.fromMidRad(m, r), newDec),
)

// ---- text in ----

/**
 * The tightest enclosure of a literal's exact value. With no suffix, the decoration is `newDec`'s.
 *
 * @example
 * import * as E from 'fp-ts/lib/Either.js'
 * import { parse } from 'interval-ts'
 *
 * parse('[1, 2]_def') // => E.right({ _tag: 'def', interval: [1, 2] })
 * parse('[1e400]') // => E.right({ _tag: 'dac', interval: [Number.MAX_VALUE, Infinity] })
 */
export const parse: Parser = strict.parseDecorated

/** Reads only the literals that every flavor shares (clause 9.7). */
export const parseAllFlavor: Parser = strict.parseAllFlavorDecorated

/**
 * Reads all that `parse` reads, and what people type: `0.1`, `4700 ± 5%`, `25 +0.02/-0.01`,
 * `6.96(8)e-2`, `1..2`. Text with two readings is refused as `Ambiguous`.
 */
export const parseLoose: Parser = (text) => loose.parseLooseDecorated(text)

/**
 * `parseLoose` with options: `parseLooseWith(options)(text)`, or `parseLooseWith(text, options)`.
 */
export const parseLooseWith: Pipeable2<
  unknown,
  LooseOptions,
  Either<ParseError, D>
> = /*#__PURE__*/ pipeable2(loose.parseLooseDecorated)

// ---- text out, with the decoration as a suffix ----

export const toText: (x: D) => string = /*#__PURE__*/ print.withSuffix(print.toText)

export const toLiteral: (x: D) => string = /*#__PURE__*/ print.withSuffix(print.toLiteral)

export const toExact: (x: D) => string = /*#__PURE__*/ print.withSuffix(print.toExact)

export const format: Pipeable2<D, FormatOptions, string> = /*#__PURE__*/ pipeable2(
  (x: D, options: FormatOptions) =>
    print.withSuffix((bounds) => formatting.format(bounds, options))(x),
)

// ---- bytes ----

/** 17 bytes: the bounds, then 0, 4, 8, 12 or 16 for `ill` up to `com`. NaI has NaN bounds. */
export const toBytes: (x: D) => Uint8Array = /*#__PURE__*/ bytes.encoder(false)

/** Also refuses a decoration that the bounds cannot carry. */
export const fromBytes: Decoder = /*#__PURE__*/ bytes.decoder(false)

/** As `toBytes`, with each bound little-endian. */
export const toBytesLE: (x: D) => Uint8Array = /*#__PURE__*/ bytes.encoder(true)

export const fromBytesLE: Decoder = /*#__PURE__*/ bytes.decoder(true)

// ---- numeric functions ----

export const inf: Numeric = /*#__PURE__*/ liftNumeric(numeric.inf)

export const sup: Numeric = /*#__PURE__*/ liftNumeric(numeric.sup)

export const mid: Numeric = /*#__PURE__*/ liftNumeric(numeric.mid)

export const wid: Numeric = /*#__PURE__*/ liftNumeric(numeric.wid)

export const rad: Numeric = /*#__PURE__*/ liftNumeric(numeric.rad)

export const mag: Numeric = /*#__PURE__*/ liftNumeric(numeric.mag)

export const mig: Numeric = /*#__PURE__*/ liftNumeric(numeric.mig)

export const midRad = (x: D): readonly [mid: number, rad: number] => [mid(x), rad(x)]

/** x unless it is empty or NaI. */
export const nonEmpty: (x: D) => Option<D> = sets.nonEmpty

// ---- predicates ----

export const isEmpty: (x: D) => boolean = /*#__PURE__*/ liftPredicate(bare.isEmpty)

export const isEntire: (x: D) => boolean = /*#__PURE__*/ liftPredicate(bare.isEntire)

export const isCommonInterval = (x: D): x is D & { readonly interval: CommonInterval } =>
  bare.isCommonInterval(intervalPart(x))

export const isSingleton: (x: D) => boolean = /*#__PURE__*/ liftPredicate(bare.isSingleton)

export const isMember: Pipeable2<number, D, boolean> = /*#__PURE__*/ pipeable2((m: number, x: D) =>
  bare.isMember(m, intervalPart(x)),
)

// ---- comparisons, which ignore decorations ----

const comparison = (f: (a: Interval, b: Interval) => boolean): Comparison =>
  pipeable2(liftComparison(f))

/** The standard's equality, which is false on NaI. `Eq` is the lawful one. */
export const equal: Comparison = /*#__PURE__*/ comparison(comparisons.equal)

export const subset: Comparison = /*#__PURE__*/ comparison(comparisons.subset)

export const interior: Comparison = /*#__PURE__*/ comparison(comparisons.interior)

export const disjoint: Comparison = /*#__PURE__*/ comparison(comparisons.disjoint)

export const less: Comparison = /*#__PURE__*/ comparison(comparisons.less)

export const strictLess: Comparison = /*#__PURE__*/ comparison(comparisons.strictLess)

export const precedes: Comparison = /*#__PURE__*/ comparison(comparisons.precedes)

export const strictPrecedes: Comparison = /*#__PURE__*/ comparison(comparisons.strictPrecedes)

/** None of the sixteen states is for NaI, so it counts as empty. */
export const overlap: Pipeable2<D, D, Overlap> = /*#__PURE__*/ pipeable2(sets.overlap)

// ---- sets ----

/** Always `trv`, or NaI. */
export const intersection: Binary = /*#__PURE__*/ pipeable2(sets.intersection)

/** Always `trv`, or NaI. */
export const convexHull: Binary = /*#__PURE__*/ pipeable2(sets.convexHull)

/** Both halves keep the decoration, so that each can stand in for x as an input. */
export const bisect: (x: D) => Option<readonly [D, D]> = sets.bisect

// ---- arithmetic: every result is the tightest ----

export const neg: Unary = arithmetic.neg

export const add: Binary = /*#__PURE__*/ pipeable2(arithmetic.add)

export const sub: Binary = /*#__PURE__*/ pipeable2(arithmetic.sub)

export const mul: Binary = /*#__PURE__*/ pipeable2(arithmetic.mul)

/** `trv` if the divisor holds zero. */
export const div: Binary = /*#__PURE__*/ pipeable2(arithmetic.div)

/** `trv` if x holds zero. */
export const recip: Unary = arithmetic.recip

export const sqr: Unary = arithmetic.sqr

/** `trv` if x holds a negative number. */
export const sqrt: Unary = arithmetic.sqrt

export const fma: Ternary = /*#__PURE__*/ pipeable3(arithmetic.fma)

export const abs: Unary = arithmetic.abs

export const min: Binary = /*#__PURE__*/ pipeable2(arithmetic.min)

export const max: Binary = /*#__PURE__*/ pipeable2(arithmetic.max)

/**
 * Like every step function, `def` across a jump, and `dac` if it is constant but a bound sits on a
 * jump.
 */
export const sign: Unary = arithmetic.sign

export const ceil: Unary = arithmetic.ceil

export const floor: Unary = arithmetic.floor

export const trunc: Unary = arithmetic.trunc

export const roundTiesToEven: Unary = arithmetic.roundTiesToEven

export const roundTiesToAway: Unary = arithmetic.roundTiesToAway

/** Always `trv`, or NaI. */
export const cancelMinus: Binary = /*#__PURE__*/ pipeable2(arithmetic.cancelMinus)

/** Always `trv`, or NaI. */
export const cancelPlus: Binary = /*#__PURE__*/ pipeable2(arithmetic.cancelPlus)

/** The first piece is decorated as `div(c, b)` is, and the second is `trv`. */
export const mulRevToPair: Pipeable2<D, D, readonly [D, D]> = /*#__PURE__*/ pipeable2(
  arithmetic.mulRevToPair,
)

// ---- elementary functions: tightest, with the same bits on every engine ----

/** NaI if n is not an integer. */
export const pown: Pipeable2<D, number, D> = /*#__PURE__*/ pipeable2(elementary.pown)

export const pow: Binary = /*#__PURE__*/ pipeable2(elementary.pow)

/** NaI if n is 0 or not an integer. */
export const rootn: Pipeable2<D, number, D> = /*#__PURE__*/ pipeable2(elementary.rootn)

export const cbrt: Unary = elementary.cbrt

export const hypot: Binary = /*#__PURE__*/ pipeable2(elementary.hypot)

export const exp: Unary = elementary.exp

export const exp2: Unary = elementary.exp2

export const exp10: Unary = elementary.exp10

export const expm1: Unary = elementary.expm1

export const log: Unary = elementary.log

export const log2: Unary = elementary.log2

export const log10: Unary = elementary.log10

export const logp1: Unary = elementary.logp1

export const sin: Unary = elementary.sin

export const cos: Unary = elementary.cos

/** `trv` if x holds a pole. */
export const tan: Unary = elementary.tan

export const asin: Unary = elementary.asin

export const acos: Unary = elementary.acos

export const atan: Unary = elementary.atan

/** `trv` if the box holds the origin, and `def` if it crosses the negative x axis. */
export const atan2: Binary = /*#__PURE__*/ pipeable2(elementary.atan2)

export const sinh: Unary = elementary.sinh

export const cosh: Unary = elementary.cosh

export const tanh: Unary = elementary.tanh

export const asinh: Unary = elementary.asinh

export const acosh: Unary = elementary.acosh

export const atanh: Unary = elementary.atanh

// ---- reverse functions: the tightest hull of the members of x that can give a value in c ----

/** Like every reverse function, always `trv`, or NaI. */
export const sqrRev: Binary = /*#__PURE__*/ pipeable2(reverse.sqrRev)

export const absRev: Binary = /*#__PURE__*/ pipeable2(reverse.absRev)

export const sinRev: Binary = /*#__PURE__*/ pipeable2(reverse.sinRev)

export const cosRev: Binary = /*#__PURE__*/ pipeable2(reverse.cosRev)

export const tanRev: Binary = /*#__PURE__*/ pipeable2(reverse.tanRev)

export const coshRev: Binary = /*#__PURE__*/ pipeable2(reverse.coshRev)

/** NaI if n is not an integer. */
export const pownRev: Pipeable3<D, D, number, D> = /*#__PURE__*/ pipeable3(reverse.pownRev)

export const mulRev: Ternary = /*#__PURE__*/ pipeable3(reverse.mulRev)

export const powRev1: Ternary = /*#__PURE__*/ pipeable3(reverse.powRev1)

export const powRev2: Ternary = /*#__PURE__*/ pipeable3(reverse.powRev2)

export const atan2Rev1: Ternary = /*#__PURE__*/ pipeable3(reverse.atan2Rev1)

export const atan2Rev2: Ternary = /*#__PURE__*/ pipeable3(reverse.atan2Rev2)

// ---- instances ----

const equals = (a: D, b: D): boolean => sets.compare(a, b) === 0

/** Compares both parts, and NaI equals itself. */
export const Eq: EqClass.Eq<D> = { equals }

/** For sorting and for map keys: NaI first, then by interval, then by decoration. */
export const Ord: OrdClass.Ord<D> = { equals, compare: sets.compare }

/** Shows with `toText`. */
export const Show: ShowClass.Show<D> = { show: toText }
