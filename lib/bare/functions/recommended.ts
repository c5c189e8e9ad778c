// The functions that the standard recommends, and the reciprocal circular and hyperbolic ones.
import { mirror, pair, type Bounds } from '../../float/bounds.js'
import { atan2 } from '../../float/elementary/angles.js'
import * as turns from '../../float/elementary/halfTurns.js'
import * as offsets from '../../float/elementary/offsets.js'
import * as power from '../../float/elementary/power.js'
import * as reciprocals from '../../float/elementary/reciprocals.js'
import { anglesOf } from './circular.js'
import { arccosine, increasing, increasingInside, increasingOn, span } from './elementary.js'
import { empty, entire, isEmpty, type Interval } from '../model.js'
import { mag, mig } from '../numeric.js'
import { powersOf } from './powers.js'

export const exp2m1 = /*#__PURE__*/ increasing(offsets.exp2m1)
export const exp10m1 = /*#__PURE__*/ increasing(offsets.exp10m1)
export const log2p1 = /*#__PURE__*/ increasingInside(offsets.log2p1, -1)
export const log10p1 = /*#__PURE__*/ increasingInside(offsets.log10p1, -1)

export const compoundm1 = (x: Interval, y: Interval): Interval =>
  powersOf(offsets.compoundm1, -1, x, y)

export const rSqrt = (x: Interval): Interval =>
  isEmpty(x) || x[1] <= 0 ? empty() : span(power.rSqrt, x[1], Math.max(x[0], 0))

export const sinPi = (x: Interval): Interval =>
  isEmpty(x) ? empty() : turns.sinePiRange(x[0], x[1], 0)

export const cosPi = (x: Interval): Interval =>
  isEmpty(x) ? empty() : turns.sinePiRange(x[0], x[1], 1)

export const tanPi = (x: Interval): Interval =>
  isEmpty(x) ? empty() : turns.tanPiRange(x[0], x[1])

export const asinPi = /*#__PURE__*/ increasingOn(turns.asinPi, -1, 1)

export const acosPi = /*#__PURE__*/ arccosine(turns.acosPi)

export const atanPi = /*#__PURE__*/ increasing((x) => turns.atan2Pi(x, 1))

export const atan2Pi = (y: Interval, x: Interval): Interval => anglesOf(turns.atan2Pi, [1, 1], y, x)

/** An odd function that is undefined on [-gap, gap], from its range on bounds that are ≥ gap. */
const oddBeyond =
  (gap: number, range: (lo: number, hi: number) => Bounds) =>
  (x: Interval): Interval => {
    const hasLeft = x[0] < -gap
    const hasRight = x[1] > gap
    if (isEmpty(x) || !(hasLeft || hasRight)) return empty()
    if (hasLeft && hasRight) return entire()
    return hasRight ? range(Math.max(x[0], gap), x[1]) : mirror(range(Math.max(-x[1], gap), -x[0]))
  }

export const cot = /*#__PURE__*/ oddBeyond(0, (lo, hi) =>
  reciprocals.rangeBetweenPoles(reciprocals.cot, lo, hi, 0, false),
)

export const csc = /*#__PURE__*/ oddBeyond(0, (lo, hi) =>
  reciprocals.rangeBetweenPoles(reciprocals.csc, lo, hi, 0, true),
)

export const sec = (x: Interval): Interval =>
  isEmpty(x) ? empty() : reciprocals.rangeBetweenPoles(reciprocals.sec, x[0], x[1], 1, true)

/** The branch that falls from π to 0, and is continuous. */
export const acot = (x: Interval): Interval =>
  isEmpty(x) ? empty() : pair(atan2(1, x[1])[0], atan2(1, x[0])[1])

export const coth = /*#__PURE__*/ oddBeyond(0, (lo, hi) => span(reciprocals.coth, hi, lo))
export const csch = /*#__PURE__*/ oddBeyond(0, (lo, hi) => span(reciprocals.csch, hi, lo))
export const acoth = /*#__PURE__*/ oddBeyond(1, (lo, hi) => span(reciprocals.acoth, hi, lo))

export const sech = (x: Interval): Interval =>
  isEmpty(x) ? empty() : span(reciprocals.sech, mag(x), mig(x))
