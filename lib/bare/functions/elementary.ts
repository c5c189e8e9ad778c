// Exponentials, logarithms, and the hyperbolic and inverse circular functions. Each is monotone on
// its domain, so its bounds are the correctly rounded values at the ends.
import { joined, pair, type Bounds } from '../../float/bounds.js'
import * as angles from '../../float/elementary/angles.js'
import * as point from '../../float/elementary/exponential.js'
import { estimateAtan } from '../../float/fast/angle.js'
import { isDecided, roundedDown, roundedUp, unscale } from '../../float/fast/estimate.js'
import { estimateExp, estimateExp10, estimateExp2, estimateTanh } from '../../float/fast/exp.js'
import { estimateAcosh, estimateAsinh, estimateLog } from '../../float/fast/log.js'
import { empty, isEmpty, type Interval } from '../model.js'
import { mag, mig } from '../numeric.js'

type PointFunction = (x: number) => Bounds

/** From f at `least` to f at `greatest`. */
export const span = (f: PointFunction, least: number, greatest: number): Interval => {
  const first = f(least)
  return least === greatest ? pair(first[0], first[1]) : joined(first, f(greatest))
}

export const increasing =
  (f: PointFunction) =>
  (x: Interval): Interval =>
    isEmpty(x) ? empty() : span(f, x[0], x[1])

/** A function that increases on [from, to]. */
export const increasingOn =
  (f: PointFunction, from: number, to: number = Infinity) =>
  (x: Interval): Interval =>
    isEmpty(x) || x[1] < from || x[0] > to
      ? empty()
      : span(f, Math.max(x[0], from), Math.min(x[1], to))

/** A function that increases on (from, to), and tends to infinity at the ends. */
export const increasingInside =
  (f: PointFunction, from: number, to: number = Infinity) =>
  (x: Interval): Interval =>
    isEmpty(x) || x[1] <= from || x[0] >= to
      ? empty()
      : span(f, Math.max(x[0], from), Math.min(x[1], to))

/** A function that decreases on [-1, 1]. */
export const arccosine =
  (f: PointFunction) =>
  (x: Interval): Interval =>
    isEmpty(x) || x[1] < -1 || x[0] > 1 ? empty() : span(f, Math.min(x[1], 1), Math.max(x[0], -1))

/**
 * A short cut for increasing functions, which rounds each end one way and allocates
 * only the result. The estimate must hold, with no exponent, for arguments of ordinary size between
 * `from` and `to`. Whatever is left goes to `general`.
 */
const hurried =
  (estimateAt: (x: number) => void, from: number, to: number, general: (x: Interval) => Interval) =>
  (x: Interval): Interval => {
    const lo = x[0]
    const hi = x[1]
    if (!(lo > from && lo < hi && hi < to && Math.abs(lo) > 1e-8 && Math.abs(hi) > 1e-8))
      return general(x)
    // A loop leaves one copy of the estimate to inline.
    let down = NaN
    for (let end = 0; ; end++) {
      estimateAt(end === 0 ? lo : hi)
      if (!isDecided()) return general(x)
      if (end === 1) return pair(down, roundedUp())
      down = roundedDown()
    }
  }

// Each range keeps the value within 2^±722, so that nothing that the rounding test rests on underflows
// when the exponent is folded in.
export const exp = /*#__PURE__*/ hurried(
  (x) => (estimateExp(x), unscale()),
  -500,
  500,
  /*#__PURE__*/ increasing(point.exp),
)
export const exp2 = /*#__PURE__*/ hurried(
  (x) => (estimateExp2(x), unscale()),
  -700,
  700,
  /*#__PURE__*/ increasing(point.exp2),
)
export const exp10 = /*#__PURE__*/ hurried(
  (x) => (estimateExp10(x), unscale()),
  -200,
  200,
  /*#__PURE__*/ increasing(point.exp10),
)
export const expm1 = /*#__PURE__*/ increasing(point.expm1)
export const log = /*#__PURE__*/ hurried(
  (x) => estimateLog(x, 0),
  0,
  Infinity,
  /*#__PURE__*/ increasingInside(point.log, 0),
)
export const log2 = /*#__PURE__*/ increasingInside(point.log2, 0)
export const log10 = /*#__PURE__*/ increasingInside(point.log10, 0)
export const logp1 = /*#__PURE__*/ increasingInside(point.logp1, -1)
export const sinh = /*#__PURE__*/ increasing(point.sinh)
export const tanh = /*#__PURE__*/ hurried(
  estimateTanh,
  -19,
  19,
  /*#__PURE__*/ increasing(point.tanh),
)
export const asinh = /*#__PURE__*/ hurried(
  estimateAsinh,
  -Infinity,
  Infinity,
  /*#__PURE__*/ increasing(point.asinh),
)
export const acosh = /*#__PURE__*/ hurried(
  estimateAcosh,
  1,
  Infinity,
  /*#__PURE__*/ increasingOn(point.acosh, 1),
)
export const atanh = /*#__PURE__*/ increasingInside(point.atanh, -1, 1)
export const asin = /*#__PURE__*/ increasingOn(angles.asin, -1, 1)
export const atan = /*#__PURE__*/ hurried(
  estimateAtan,
  -1e30,
  1e30,
  /*#__PURE__*/ increasing(angles.atan),
)

export const acos = /*#__PURE__*/ arccosine(angles.acos)

export const cosh = (x: Interval): Interval =>
  isEmpty(x) ? empty() : span(point.cosh, mig(x), mag(x))
