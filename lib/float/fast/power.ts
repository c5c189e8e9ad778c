// Fast paths for powers, roots and the hypotenuse.
import { exponentOf, scale } from '../bits.js'
import * as errorFree from '../errorFree.js'
import { K } from './constants.js'
import {
  addTo,
  divideBy,
  estimate as shared,
  multiplyBy,
  setError,
  setProduct,
  setQuotient,
  takeRoot,
} from './estimate.js'
import { takeExp } from './exp.js'

// Local names are constants to the optimiser.
const estimate = shared
const productError = errorFree.productError
const squareError = errorFree.squareError

/** With log x in the estimate: x^y, for 2^-55 ≤ |y log x| ≤ 750. */
export const raiseLog = (y: number): void => {
  multiplyBy(y, 0)
  takeExp()
}

/** With log x in the estimate: x^(1/y), for 2^-55 ≤ |log x / y| ≤ 750. */
export const lowerLog = (y: number): void => {
  divideBy(y, 0, 0)
  takeExp()
}

export const MAX_SMALL_POWER = 64

/**
 * x^n by repeated squaring, for an integer n with 1 ≤ |n| ≤ 64. It sees when every step was exact.
 * Returns false if x^n is out of the range where the bound holds. The powers on the way lie between
 * 1 and x^|n|.
 *
 * hi is the plain rounded product, so no step waits for the last one's error. At x^m, |lo| is under
 * m u |hi|. A step's three roundings then cost 3 m u², which grows to 3 |n| u² by the end. At most
 * ten steps make that 2^-95, and the bound is 2^-94.
 */
export const estimateSmallPower = (x: number, n: number): boolean => {
  const count = Math.abs(n)
  let hi = x
  let lo = 0
  let inexact = 0
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    const square = hi * hi
    lo = squareError(hi, square) + lo * (2 * hi + lo)
    hi = square
    inexact += Math.abs(lo)
    if (((count >> bit) & 1) === 0) continue
    hi = square * x
    lo = productError(square, x, hi) + lo * x
    inexact += Math.abs(lo)
  }
  estimate.hi = hi + lo
  estimate.lo = lo - (estimate.hi - hi)
  if (n < 0) setQuotient(1, 0, estimate.hi, estimate.lo)
  const size = Math.abs(estimate.hi)
  estimate.error = inexact === 0 && estimate.lo === 0 ? 0 : size * K.TWO_TO_MINUS_94
  estimate.exponent = 0
  return size > 1e-250 && size < 1e250
}

/** 1/√x, for x from 2^-900 to 2^900. */
export const estimateRSqrt = (x: number): void => {
  estimate.hi = x
  estimate.lo = 0
  takeRoot()
  setQuotient(1, 0, estimate.hi, estimate.lo)
  setError(estimate.hi * K.TWO_TO_MINUS_98)
}

/** For finite a ≥ b ≥ 2^-28 a > 0. It sees when every step was exact, and scales only extremes. */
export const estimateHypot = (a: number, b: number): void => {
  const e = a > 1e-100 && a < 1e100 ? 0 : exponentOf(a)
  const x = e === 0 ? a : scale(a, -e)
  const y = e === 0 ? b : scale(b, -e)
  const lost = squareError(y, y * y)
  setProduct(x, 0, x, 0)
  const squaresAreExact = lost === 0 && estimate.lo === 0
  addTo(y * y, lost)
  const sumIsExact = squaresAreExact && estimate.lo === 0
  takeRoot()
  estimate.error = sumIsExact && estimate.lo === 0 ? 0 : estimate.hi * K.TWO_TO_MINUS_98
  estimate.exponent = e
}
