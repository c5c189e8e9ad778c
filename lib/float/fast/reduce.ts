// Argument reduction: x = k · π/1024 + r with |r| ≤ π/2048 or a hair more, for every finite x.
//
// r is off by less than 2^-100 |r| plus a stated error below 2^-108. No binary64 number but 0 is
// within 2^-62 of a multiple of π/2, so near one the sign of r is always right.
import { exponentOf, scale } from '../bits.js'
import { nearestWhole, orderedSumError } from '../errorFree.js'
import { div, nearestInteger, ONE, shifted } from '../precise/ball.js'
import * as precise from '../precise/functions.js'
import { K } from './constants.js'
import { addTo, estimate, setProduct, setSum, unitSign } from './estimate.js'

/** The last reduction: k modulo 2048, and r as hi + lo. */
export const reduced = { steps: 0, hi: NaN, lo: NaN, error: NaN }

/**
 * Cody and Waite, for |x| < 2^18. k times each 26-bit piece of the step is exact, and so are the
 * first two differences, which are multiples of 2^-62 below 2^-9. The last piece, its product and
 * the sum are each off by 2^-140 |k|, which comes to 2^-130 |x|.
 */
const reduceSmall = (x: number): void => {
  const k = nearestWhole(x * K.ANGLE_STEPS_PER_UNIT)
  const s = x - k * K.ANGLE_STEP_1 - k * K.ANGLE_STEP_2
  const c = -k * K.ANGLE_STEP_3
  const t = s + c
  // In both sums, the first term is a multiple of the second's ulp.
  const rest = orderedSumError(s, c, t) - k * K.ANGLE_STEP_4
  reduced.steps = k & 2047
  reduced.hi = t + rest
  reduced.lo = orderedSumError(t, rest, t + rest)
  reduced.error = Math.abs(x) * K.TWO_TO_MINUS_128 + 1e-300 // never lost to underflow
}

const RADIX = 16777216
const WHOLE_DIGITS = 4
const FRACTION_DIGITS = 52

/** Digit i of 1024/π weighs 2^(-24 (i - 3)), so the first three are zero. */
const DIGITS = /*#__PURE__*/ new Float64Array(56)

const PLACES = 7

/** The units digit of x · 1024/π, then its fraction. */
const PRODUCT = /*#__PURE__*/ new Float64Array(8)

const fillDigits = (): void => {
  const places = 24 * FRACTION_DIGITS
  let rest = nearestInteger(shifted(div(ONE, precise.pi(places + 32)), places + 10))
  for (let i = DIGITS.length - 1; i >= 0; i--, rest >>= 24n) {
    DIGITS[i] = Number(rest & 0xffffffn)
  }
}

/**
 * Payne and Hanek, for x ≥ 2^18: long multiplication by 1024/π in base 2^24. Columns above the
 * units are multiples of 2048, and those below the seventh place come to less than 2^-141. Returns
 * k.
 */
const multiplyDigits = (x: number): number => {
  if (DIGITS[WHOLE_DIGITS] === 0) fillDigits()
  // x = (m0 + m1/R + m2/R² + m3/R³) · R^lead.
  const lead = Math.floor(exponentOf(x) / 24)
  const x0 = scale(x, -24 * lead)
  const m0 = Math.floor(x0)
  const x1 = (x0 - m0) * RADIX
  const m1 = Math.floor(x1)
  const x2 = (x1 - m1) * RADIX
  const m2 = Math.floor(x2)
  const m3 = (x2 - m2) * RADIX
  let carry = 0
  for (let place = PLACES; place >= 0; place--) {
    const i = lead + place + WHOLE_DIGITS - 1
    const column = m0 * DIGITS[i]! + m1 * DIGITS[i - 1]! + m2 * DIGITS[i - 2]! + m3 * DIGITS[i - 3]!
    const sum = column + carry // exact: below 2^51
    carry = Math.floor(sum / RADIX)
    PRODUCT[place] = sum - carry * RADIX
  }
  // The fraction, taken to the nearer integer. From the top down, a cancellation is exact.
  const over = +(PRODUCT[1]! >= RADIX / 2)
  setSum(PRODUCT[1]! / RADIX - over, 0)
  for (let place = 2, weight = 1 / RADIX; place < PLACES; place += 2) {
    weight /= RADIX * RADIX
    addTo((PRODUCT[place]! * RADIX + PRODUCT[place + 1]!) * weight, 0)
  }
  setProduct(estimate.hi, estimate.lo, K.HALF_PI_1 / 512, K.HALF_PI_2 / 512)
  return (PRODUCT[0]! + over) | 0
}

const reduceLarge = (x: number): void => {
  const sign = unitSign(x)
  reduced.steps = (sign * multiplyDigits(Math.abs(x))) & 2047
  reduced.hi = sign * estimate.hi
  reduced.lo = sign * estimate.lo
  reduced.error = K.TWO_TO_MINUS_128
}

export const reduce = (x: number): void => {
  if (Math.abs(x) < 262144) reduceSmall(x)
  else reduceLarge(x)
}

/** The reduction of x · π, for 2^-100 ≤ |x| < 2. Only the product with π rounds. */
export const reduceHalfTurns = (x: number): void => {
  const k = nearestWhole(x * 1024)
  setProduct(x - k / 1024, 0, 2 * K.HALF_PI_1, 2 * K.HALF_PI_2)
  reduced.steps = k & 2047
  reduced.hi = estimate.hi
  reduced.lo = estimate.lo
  reduced.error = 0
}
