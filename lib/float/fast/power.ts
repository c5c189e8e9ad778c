// Fast paths for powers, roots and the hypotenuse.
import { exponentOf, scale } from '../bits.js'
import { orderedSumError, productError } from '../errorFree.js'
import { K } from './constants.js'
import {
  addTo,
  divideBy,
  estimate,
  multiplyBy,
  setError,
  setProduct,
  setQuotient,
  takeRoot,
} from './estimate.js'
import { takeExp } from './exp.js'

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
 * x^n by repeated squaring, for an integer n with 1 ≤ |n| ≤ 64. It sees when every step
 * was exact. Otherwise the relative error is below |n| · 2^-101. Returns false if x^n is out of the
 * range where that holds. The powers on the way lie between 1 and x^|n|.
 */
export const estimateSmallPower = (x: number, n: number): boolean => {
  const count = Math.abs(n)
  let hi = x
  let lo = 0
  let inexact = 0
  // Two turns to a bit: a square, and then a product with x where the bit is set.
  for (let turn = 61 - 2 * Math.clz32(count); turn >= 0; turn--) {
    const isSquare = (turn & 1) === 1
    if (!isSquare && ((count >> (turn >> 1)) & 1) === 0) continue
    const factor = isSquare ? hi : x
    const p = hi * factor
    const rest = productError(hi, factor, p) + lo * (isSquare ? 2 * hi : x)
    hi = p + rest
    lo = orderedSumError(p, rest, hi)
    inexact += Math.abs(lo)
  }
  estimate.hi = hi
  estimate.lo = lo
  if (n < 0) setQuotient(1, 0, hi, lo)
  const size = Math.abs(estimate.hi)
  setError(inexact === 0 && estimate.lo === 0 ? 0 : size * K.TWO_TO_MINUS_94)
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

/** For finite a ≥ b ≥ 2^-28 a > 0. It sees when every step was exact. */
export const estimateHypot = (a: number, b: number): void => {
  const e = exponentOf(a)
  const x = scale(a, -e)
  const y = scale(b, -e)
  const lost = productError(y, y, y * y)
  setProduct(x, 0, x, 0)
  const squaresAreExact = lost === 0 && estimate.lo === 0
  addTo(y * y, lost)
  const sumIsExact = squaresAreExact && estimate.lo === 0
  takeRoot()
  estimate.error = sumIsExact && estimate.lo === 0 ? 0 : estimate.hi * K.TWO_TO_MINUS_98
  estimate.exponent = e
}
