// Argument reduction: x = k · π/2 + r with |r| ≤ π/4 or a hair more, for every finite x.
//
// r is off by less than 2^-100 |r| + 2^-130. No binary64 number but 0 is within 2^-62 of a multiple
// of π/2, so the sign of r is always right.
import { exponentOf, scale } from '../bits.js'
import { sumError } from '../errorFree.js'
import { div, nearestInteger, ONE, shifted } from '../precise/ball.js'
import * as precise from '../precise/functions.js'
import * as K from './constants.js'
import { addTo, estimate, setProduct, setSum, unitSign } from './estimate.js'

/** The last reduction: k modulo 4, and r as hi + lo. Asking for the same x again is free. */
export const reduced = { x: NaN, quarters: 0, hi: NaN, lo: NaN }

/** Cody and Waite, for |x| < 2^20: k times each 33-bit piece of π/2 is exact. Returns k. */
const subtractPieces = (x: number): number => {
  const k = Math.floor(x * K.TWO_OVER_PI + 0.5)
  const a = x - k * K.HALF_PI_PIECE_1
  const b = -k * K.HALF_PI_PIECE_2
  const c = -k * K.HALF_PI_PIECE_3
  const s = a + b
  const t = s + c
  setSum(t, sumError(a, b, s) + sumError(s, c, t) - k * K.HALF_PI_PIECE_4)
  return k | 0
}

const RADIX = 16777216
const WHOLE_DIGITS = 4
const FRACTION_DIGITS = 52

/** Digit i of 2/π weighs 2^(-24 (i - 3)), so the first four are zero. */
const DIGITS = /*#__PURE__*/ new Float64Array(56)

const PLACES = 7

/** The units digit of x · 2/π, then its fraction. */
const PRODUCT = /*#__PURE__*/ new Float64Array(8)

const fillDigits = (): void => {
  const places = 24 * FRACTION_DIGITS
  let rest = nearestInteger(shifted(div(ONE, precise.pi(places + 32)), places + 1))
  for (let i = DIGITS.length - 1; i >= WHOLE_DIGITS; i--, rest >>= 24n) {
    DIGITS[i] = Number(rest & 0xffffffn)
  }
}

/**
 * Payne and Hanek, for x ≥ 2^20: long multiplication by 2/π in base 2^24. Columns above the units
 * are multiples of 4, and those below the seventh place come to less than 2^-141. Returns k.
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
  setProduct(estimate.hi, estimate.lo, K.HALF_PI_1, K.HALF_PI_2)
  return (PRODUCT[0]! + over) | 0
}

export const reduce = (x: number): void => {
  if (x === reduced.x) return
  const isLarge = Math.abs(x) >= 1048576
  const sign = isLarge ? unitSign(x) : 1
  const k = isLarge ? multiplyDigits(Math.abs(x)) : subtractPieces(x)
  reduced.x = x
  reduced.quarters = (sign * k) & 3
  reduced.hi = sign * estimate.hi
  reduced.lo = sign * estimate.lo
}
