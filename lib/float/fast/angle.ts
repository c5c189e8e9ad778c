// The fast paths for the inverse circular functions.
import { head } from '../errorFree.js'
import { add, div, mul, ONE, sqrt, sub, type Ball } from '../precise/ball.js'
import * as precise from '../precise/functions.js'
import { estimate as shared, takeRoot, unitSign } from './estimate.js'
import { argument } from './table.js'
import { apply, rowOf, tableOf } from './taylor.js'

// A local name is a constant to the optimiser.
const estimate = shared

/** The coefficients follow from (1 + x²) f'' = -2x f'. It is used up to 1. */
const ATAN = /*#__PURE__*/ tableOf((c) => {
  const slope = div(ONE, add(ONE, mul(c, c)))
  const next = (a: ReadonlyArray<Ball>): Ball => {
    const k = a.length - 1
    const sum = add(mul(mul(c, a[k]!), argument(2 * k)), mul(a[k - 1]!, argument(k - 1)))
    return div(mul(sum, slope), argument(-k - 1))
  }
  return { value: precise.atan(c), slope, next }
})

/** The coefficients follow from (1 - x²) f'' = x f'. It is used up to 1/2. */
const ASIN = /*#__PURE__*/ tableOf((c) => {
  const rest = sub(ONE, mul(c, c))
  const next = (a: ReadonlyArray<Ball>): Ball => {
    const k = a.length - 1
    const first = mul(mul(c, a[k]!), argument(k * (2 * k - 1)))
    const second = mul(a[k - 1]!, argument((k - 1) * (k - 1)))
    return div(add(first, second), mul(rest, argument(k * (k + 1))))
  }
  return { value: precise.asin(c), slope: div(ONE, sqrt(rest)), next }
})

/** sign · atan(n/d) + quarters · π/2, for 0 ≤ n ≤ d. The quotient is good to 2^-75. */
const atanOfRatio = (n: number, d: number, sign: number, quarters: number): void => {
  const inverse = 1 / d
  const q = head(n * inverse)
  const d1 = head(d)
  estimate.hi = q
  estimate.lo = (n - q * d1 - q * (d - d1)) * inverse
  apply(ATAN, rowOf(q), sign, quarters)
}

/** For |x| ≤ 2^400. Above 1, atan x is π/2 - atan(1/x). */
export const estimateAtan = (x: number): void => {
  const sign = unitSign(x)
  if (Math.abs(x) > 1) return atanOfRatio(1, Math.abs(x), -sign, sign)
  estimate.hi = Math.abs(x)
  estimate.lo = 0
  apply(ATAN, rowOf(Math.abs(x)), sign, 0)
}

/**
 * For y ≥ 0. The larger coordinate is between 2^-400 and 2^400 in size, and the angle is at least
 * 2^-100, so a quotient that underflows is lost beside π/2.
 */
export const estimateAtan2 = (y: number, x: number): void => {
  const side = unitSign(x)
  if (y > Math.abs(x)) atanOfRatio(Math.abs(x), y, -side, 1)
  else atanOfRatio(y, Math.abs(x), side, 1 - side)
}

/** sign · asin x + quarters · π/2. Above 1/2, asin x is π/2 - 2 asin √((1 - x) / 2). */
const arcsine = (x: number, sign: number, quarters: number): void => {
  const size = Math.abs(x)
  const direction = sign * unitSign(x)
  estimate.lo = 0
  if (size <= 0.5) {
    estimate.hi = size
    return apply(ASIN, rowOf(size), direction, quarters)
  }
  estimate.hi = (1 - size) / 2 // exact
  takeRoot()
  apply(ASIN, rowOf(estimate.hi), -2 * direction, quarters + direction)
}

/** For |x| ≤ 1. As for atan, the error bound underflows below 2^-900. */
export const estimateAsin = (x: number): void => arcsine(x, 1, 0)

/** For |x| ≤ 1. */
export const estimateAcos = (x: number): void => arcsine(x, -1, 1)
