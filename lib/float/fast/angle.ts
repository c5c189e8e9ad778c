// The arctangent core, and the fast paths built on it.
import { head, orderedSumError, productError, sumError } from '../errorFree.js'
import * as precise from '../precise/functions.js'
import * as K from './constants.js'
import {
  estimate,
  rescale,
  setError,
  setOrderedSum,
  setQuotient,
  setSum,
  takeRoot,
  unitSign,
} from './estimate.js'
import { argument, store } from './table.js'

/** Row j, up to 512: atan(j/512), as the nearest number and the rest. */
const ANGLES = /*#__PURE__*/ new Float64Array(1026)

const fill = (j: number): void => store(ANGLES, 2 * j, precise.atan(argument(j / 512)), (x) => x)

/**
 * quarters · π/2 + sign · atan(n/d), for 0 ≤ n ≤ d and 2^-400 < d < 2^400. With c = j/512 nearest to
 * n/d, the arctangent is atan c + atan z, where z = (n - cd) / (d + cn) and |z| ≤ 2^-10.
 *
 * |z| is at most the result. z³/3 suffers under 7 roundings, which is 2^-71.8 of z, and forming z
 * costs 2^-75 of the result. The bound is 2^-70. An n that underflows matters only if quarters is 0,
 * and callers keep n/d above 2^-55 there.
 */
const arctangent = (
  nh: number,
  nl: number,
  dh: number,
  dl: number,
  quarters: number,
  sign: number,
): void => {
  const j = ((nh / dh) * 512 + 0.5) | 0
  if (j > 0 && ANGLES[2 * j] === 0) fill(j)
  const c = j / 512
  // c has 10 bits, so its products with heads and with their rests are exact.
  const d1 = head(dh)
  const n1 = head(nh)
  const below = dh + c * n1
  setOrderedSum(below, orderedSumError(dh, c * n1, below) + (dl + c * nl) + c * (nh - n1))
  const { hi: bh, lo: bl } = estimate
  const above = nh - c * d1
  setSum(above, sumError(nh, -c * d1, above) + (nl - c * dl) - c * (dh - d1))
  setQuotient(estimate.hi, estimate.lo, bh, bl)
  const z = estimate.hi
  const p = z * z
  const rest = estimate.lo * (1 - p) - p * z * (1 / 3 - p * (1 / 5 - p * (1 / 7)))
  const s = ANGLES[2 * j]! + z
  const low = orderedSumError(ANGLES[2 * j]!, z, s) + ANGLES[2 * j + 1]! + rest
  const base = quarters * K.HALF_PI_1
  const t = base + sign * s
  setOrderedSum(t, orderedSumError(base, sign * s, t) + quarters * K.HALF_PI_2 + sign * low)
  setError(t * K.TWO_TO_MINUS_70)
}

/** The angle of the point (x, y), for y ≥ 0. */
const angle = (yh: number, yl: number, xh: number, xl: number): void => {
  const side = unitSign(xh)
  if (yh > side * xh) arctangent(side * xh, side * xl, yh, yl, 1, -side)
  else arctangent(yh, yl, side * xh, side * xl, 1 - side, side)
}

/** The larger argument is between 2^-400 and 2^400 in size, and the angle is at least 2^-55. */
export const estimateAtan2 = (y: number, x: number): void => {
  angle(Math.abs(y), 0, x, 0)
  rescale(unitSign(y))
}

/** √(1 - x²). Where the difference cancels, it is exact. */
const otherLeg = (x: number): void => {
  const p = x * x
  setOrderedSum(1 - p, orderedSumError(1, -p, 1 - p) - productError(x, x, p))
  takeRoot()
}

/** For 2^-27 ≤ |x| ≤ 1. */
export const estimateAsin = (x: number): void => {
  otherLeg(x)
  angle(Math.abs(x), 0, estimate.hi, estimate.lo)
  rescale(unitSign(x))
}

/** For -1 ≤ x < 1. */
export const estimateAcos = (x: number): void => {
  otherLeg(x)
  angle(estimate.hi, estimate.lo, x, 0)
}
