// The exponential core, and the fast paths built on it.
import { head, nearestWhole, orderedSumError, squareError, sumError } from '../errorFree.js'
import * as precise from '../precise/functions.js'
import { K } from './constants.js'
import {
  addTo,
  estimate as shared,
  rescale,
  setError,
  setOrderedSum,
  setProduct,
  setQuotient,
  unitSign,
  unscale,
} from './estimate.js'
import { argument, fillAll, fillAround, store } from './table.js'

// A local name is a constant to the optimiser.
const estimate = shared

/** Row j: 2^(j/1024), as 26 bits and the rest. */
const POWERS = /*#__PURE__*/ new Float64Array(2048)

const fill = (j: number): void => store(POWERS, 2 * j, precise.exp2(argument(j / 1024)), head)

export const allPowers = (): Float64Array => fillAll(POWERS, 1024, fill)

/** Below this, subtracting from an exponential would lose too much, and a series takes over. */
const SERIES_LIMIT = 0.015625

/**
 * Replaces the estimate by e^(hi + lo) = 2^(k/1024) · e^r, for |hi| ≤ 750. Then |k| < 2^21 and
 * |r| < 2^-11.5.
 *
 * Relative error, in units of 2^-76: the reduction 3.5, the polynomial 2.4, the table's low part
 * 0.4, and four roundings of a tail below 2^-22, 6. That is under 13, and the bound 2^-71 is 32.
 */
const exponentiate = (): void => {
  const { hi, lo } = estimate
  const k = nearestWhole(hi * K.EXP_STEPS_PER_UNIT)
  const rh = hi - k * K.EXP_STEP_1 // exact: the step has 32 bits
  const rl = lo - k * K.EXP_STEP_2
  const r = rh + rl
  const curve = r * r * (1 / 2 + (r * (1 / 6) + r * r * (1 / 24 + r * (1 / 120))))
  const j = k & 1023
  if (POWERS[2 * j] === 0) fillAround(j, fill)
  const th = POWERS[2 * j]!
  const r1 = head(rh)
  const linear = th * r1 // exact: 26 bits each
  const s = th + linear
  const tail = th * (rh - r1 + rl + curve) + POWERS[2 * j + 1]! * (1 + r + curve)
  const rest = orderedSumError(th, linear, s) + tail
  estimate.hi = s + rest
  estimate.lo = orderedSumError(s, rest, s + rest)
  estimate.error = s * K.TWO_TO_MINUS_71
  estimate.exponent = k >> 10
}

/** The argument goes by way of the estimate, because a call would box it. */
export const estimateExp = (x: number): void => {
  estimate.hi = x
  estimate.lo = 0
  exponentiate()
}

/** Replaces the estimate by its exponential, whose relative error grows by the old absolute one. */
export const takeExp = (): void => {
  const inherited = estimate.error
  exponentiate()
  estimate.error += inherited * estimate.hi
}

export const estimateExp2 = (x: number): void => {
  setProduct(x, 0, K.LN2_1, K.LN2_2)
  exponentiate()
}

export const estimateExp10 = (x: number): void => {
  setProduct(x, 0, K.LN10_1, K.LN10_2)
  exponentiate()
}

/**
 * x + x²/2 is exact. The rest, about x³/6, suffers under 7 roundings, so the error is 1.2u |x|³.
 */
const expm1Series = (x: number): void => {
  const p = x * x
  const high = 1 / 720 + x * (1 / 5040 + x * (1 / 40320 + x * (1 / 362880)))
  const rest = p * x * (1 / 6 + x * (1 / 24 + x * (1 / 120 + x * high)))
  const s = x + p / 2
  setOrderedSum(s, orderedSumError(x, p / 2, s) + squareError(x, p) / 2 + rest)
  setError(Math.abs(x) * (p * Number.EPSILON + K.TWO_TO_MINUS_98))
}

/** Replaces an exponential by itself less one. From 2^100 up, the 1 is inside the error bound. */
const dropOne = (): void => {
  if (estimate.exponent > 100) return
  unscale()
  addTo(-1, 0)
  estimate.error += K.TWO_TO_MINUS_98
}

/** For 2^-55 ≤ |x| and -38 ≤ x ≤ 710. */
export const estimateExpm1 = (x: number): void => {
  if (Math.abs(x) < SERIES_LIMIT) return expm1Series(x)
  estimateExp(x)
  dropOne()
}

/** Replaces t by e^t - 1, for 2^-400 ≤ |t| and -38 ≤ t ≤ 710. Near zero the slope is 1 + result. */
export const takeExpm1 = (): void => {
  const { hi, lo, error } = estimate
  if (Math.abs(hi) >= SERIES_LIMIT) {
    takeExp()
    return dropOne()
  }
  expm1Series(hi)
  const slope = 1 + estimate.hi
  addTo(lo * slope, 0)
  estimate.error += error * slope
}

/** (e^x + sign · e^-x) / 2, for x ≥ 0. From 40 up, the second term is inside the error bound. */
const hyperbolic = (x: number, sign: number): void => {
  if (x > 40) estimateExp(x)
  else {
    estimateExp(-x)
    unscale()
    const { hi, lo, error } = estimate
    estimateExp(x)
    unscale()
    addTo(sign * hi, sign * lo)
    estimate.error += error
  }
  rescale(0.5)
}

/** For |x| ≤ 750. */
export const estimateCosh = (x: number): void => hyperbolic(Math.abs(x), 1)

/** For 2^-55 ≤ |x| ≤ 750. The series' x³/6 suffers under 5 roundings: 0.8u |x|³. */
export const estimateSinh = (x: number): void => {
  if (Math.abs(x) < SERIES_LIMIT) {
    const p = x * x
    setOrderedSum(x, p * x * (1 / 6 + p * (1 / 120 + p * (1 / 5040 + p * (1 / 362880)))))
    return setError(Math.abs(x) * p * Number.EPSILON)
  }
  hyperbolic(Math.abs(x), -1)
  rescale(unitSign(x))
}

/** t / (t + 2) with t = e^(2|x|) - 1, for 2^-55 ≤ |x| ≤ 19. Its slope in t is below 1 / (t + 2). */
export const estimateTanh = (x: number): void => {
  estimateExpm1(2 * Math.abs(x))
  const { hi, lo, error } = estimate
  const d = hi + 2
  const sign = unitSign(x)
  setQuotient(sign * hi, sign * lo, d, sumError(hi, 2, d) + lo)
  setError(error / d)
}
