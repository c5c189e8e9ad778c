// What every fast path produces, the double-double steps that they share, and the rounding test.
//
// Error bounds in this folder use u = 2^-53. Each stated bound is at least 1.5 times the derived
// one, which leaves room for the steps below: on normalised operands far from overflow and
// underflow, each is off by less than 2^-101 of its result (for `addTo`, of its larger operand).
import { exponentOf, pow2, scale, step as importedStep } from '../bits.js'
import { pair, type Bounds } from '../bounds.js'
import { orderedSumError, productError, squareError, sumError } from '../errorFree.js'
import { mulDown, mulUp } from '../rounding.js'
import { K } from './constants.js'

/**
 * The true value is within `error` of hi + lo, all times 2^exponent, and hi is hi + lo rounded.
 * This one record stands in for a return value, which would be allocated at every step. Nothing in
 * it is read before the same call has written it.
 */
const estimate = { hi: NaN, lo: NaN, error: NaN, exponent: 0 }

// The optimiser takes a name as a constant only if it is neither exported nor imported.
const step = importedStep
const shared = estimate
export { shared as estimate }

/** hi + lo = a + b, for |a| ≥ |b|. */
export const setOrderedSum = (a: number, b: number): void => {
  const s = a + b
  estimate.hi = s
  estimate.lo = orderedSumError(a, b, s)
}

/** hi + lo = a + b. */
export const setSum = (a: number, b: number): void => {
  const s = a + b
  estimate.hi = s
  estimate.lo = sumError(a, b, s)
}

export const setError = (error: number): void => {
  estimate.error = error
  estimate.exponent = 0
}

export const addTo = (hi: number, lo: number): void => {
  const s = estimate.hi + hi
  setSum(s, sumError(estimate.hi, hi, s) + (estimate.lo + lo))
}

export const setProduct = (ah: number, al: number, bh: number, bl: number): void => {
  const p = ah * bh
  setOrderedSum(p, productError(ah, bh, p) + (ah * bl + al * bh))
}

export const setQuotient = (nh: number, nl: number, dh: number, dl: number): void => {
  const q = nh / dh
  setOrderedSum(q, (nl - q * dl - productError(q, dh, nh)) / dh)
}

/** Replaces hi + lo ≥ 0 by its square root. */
export const takeRoot = (): void => {
  const { hi, lo } = estimate
  if (hi === 0) return
  const root = Math.sqrt(hi)
  setOrderedSum(root, (lo - squareError(root, hi)) / (2 * root))
}

/** Multiplies the value and its error by a factor that is exact to 2^-105. */
export const multiplyBy = (hi: number, lo: number): void => {
  setProduct(estimate.hi, estimate.lo, hi, lo)
  estimate.error *= Math.abs(hi)
}

/** As `multiplyBy`, where the error so far may be too small to cover the step's own. */
export const timesConstant = (hi: number, lo: number): void => {
  multiplyBy(hi, lo)
  estimate.error += Math.abs(estimate.hi) * K.TWO_TO_MINUS_98
}

/** Replaces the value by its reciprocal, with the same relative error and the step's own. */
export const invert = (): void => {
  const relative = estimate.error / Math.abs(estimate.hi) + K.TWO_TO_MINUS_98
  setQuotient(1, 0, estimate.hi, estimate.lo)
  estimate.error = Math.abs(estimate.hi) * relative
  estimate.exponent = 0 - estimate.exponent
}

/** A value within 2^-99 of a finite x ≠ 0, with its exponent apart so that no step underflows. */
export const setNormalised = (x: number): void => {
  estimate.exponent = exponentOf(x)
  estimate.hi = scale(x, -estimate.exponent)
  estimate.lo = 0
  estimate.error = K.TWO_TO_MINUS_94
}

/** Divides by a value with an error of its own. Relative errors add. */
export const divideBy = (hi: number, lo: number, error: number): void => {
  setQuotient(estimate.hi, estimate.lo, hi, lo)
  estimate.error = (estimate.error + Math.abs(estimate.hi) * error) / Math.abs(hi)
}

/** Multiplies by ± a power of two, which is exact. */
export const rescale = (factor: number): void => {
  estimate.hi *= factor
  estimate.lo *= factor
  estimate.error *= Math.abs(factor)
}

/** Folds a moderate exponent into the other fields. */
export const unscale = (): void => {
  rescale(pow2(estimate.exponent))
  estimate.exponent = 0
}

/** ±1, without a branch to mispredict. Zero counts as positive. */
export const unitSign = (x: number): number => 1 - 2 * +(x < 0)

/** Rounding twice in one direction is the same as rounding once. */
const nearRangeEnd = (down: number, up: number, exponent: number): Bounds => {
  const half = exponent >> 1
  const rest = pow2(exponent - half)
  return [mulDown(scale(down, half), rest), mulUp(scale(up, half), rest)]
}

/**
 * The rounding test. If lo outweighs the error, the true value is on lo's side of hi, and within
 * one gap because lo is within half. With no error and no lo, hi is the value.
 */
export const isDecided = (): boolean => Math.abs(estimate.lo) >= estimate.error

// The bounds of a decided estimate, before its exponent is applied.
export const roundedDown = (): number => estimate.hi - step(estimate.hi) * +(estimate.lo < 0)
export const roundedUp = (): number => estimate.hi + step(estimate.hi) * +(estimate.lo > 0)

/** The three above and the exponent. Calling them would make it too long to be inlined. */
export const decide = (): Bounds | undefined => {
  const { hi, lo, error, exponent } = estimate
  if (!(Math.abs(lo) >= error)) return undefined
  const down = hi - step(hi) * +(lo < 0)
  const up = hi + step(hi) * +(lo > 0)
  if (Math.abs(exponent) > 1000) return nearRangeEnd(down, up, exponent)
  const factor = exponent === 0 ? 1 : pow2(exponent)
  return pair(down * factor, up * factor)
}

/** The only number that the true value can equal, when `decide` has failed. */
export const candidate = (): number => scale(estimate.hi, estimate.exponent)
