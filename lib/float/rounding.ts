// Directed rounding of the basic operations. Each rounds to nearest, finds the sign of the error by
// an error-free transformation, and steps to the neighbour only if it must. No result is -0.
//
// The fast paths need magnitudes above 1e-290. That is above 2^-968, so neither a product's error
// nor a step underflows. An overflow on the way leaves the error infinite or NaN, so that
// `error - error` is NaN and fails the same test. Zeros and infinities are answered here, and
// all else goes to `roundingEdges`.
//
// Each must stay short, because a call that the optimiser does not inline boxes its numbers.
import { STEP_FACTOR } from './bits.js'
import * as errorFree from './errorFree.js'
import { addEdge, divEdge, fmaEdge, mulEdge, sqrtEdge } from './roundingEdges.js'

// The optimiser takes a local name as a constant, and reads an imported one each time.
const abs = Math.abs
const productError = errorFree.productError
const squareError = errorFree.squareError
const sumError = errorFree.sumError
const STEP = STEP_FACTOR

// The sign of an error is a coin toss, so multiplying by the comparison is faster than branching.
// The sign before each edge call tells the optimiser that it is a number, so that the fast arm is not
// boxed.

/**
 * The operands are not opposite infinities. Taking the larger from s is exact. Taking the smaller
 * rounds, but never past the other, so it raises no false alarm.
 */
export const addDown = (a: number, b: number): number => {
  const s = a + b
  const size = abs(s)
  if (size > 1e-290 && size < Infinity) return s - size * STEP * (+(s - a > b) | +(s - b > a))
  return s === 0 || s === -Infinity ? s + 0 : +addEdge(a, b)
}

export const addUp = (a: number, b: number): number => {
  const s = a + b
  const size = abs(s)
  if (size > 1e-290 && size < Infinity) return s + size * STEP * (+(s - a < b) | +(s - b < a))
  return s === 0 || s === Infinity ? s + 0 : 0 - addEdge(-a, -b)
}

export const subDown = (a: number, b: number): number => addDown(a, -b)

export const subUp = (a: number, b: number): number => addUp(a, -b)

/** Zero times an infinity is zero, because an infinite bound is a limit and not a member. */
export const mulDown = (a: number, b: number): number => {
  const p = a * b
  const error = productError(a, b, p)
  const size = abs(p)
  if (size > error - error + 1e-290) return p - size * STEP * +(error < 0)
  if (a === 0 || b === 0) return 0
  if (p === -Infinity) return p
  return +mulEdge(a, b)
}

export const mulUp = (a: number, b: number): number => {
  const p = a * b
  const error = productError(a, b, p)
  const size = abs(p)
  if (size > error - error + 1e-290) return p + size * STEP * +(error > 0)
  if (a === 0 || b === 0) return 0
  if (p === Infinity) return p
  return 0 - mulEdge(-a, b)
}

/** For b ≥ +0. The operands are not both zero or both infinite. The test covers both a and q. */
export const divDown = (a: number, b: number): number => {
  const q = a / b
  const excess = productError(q, b, a)
  if (excess - excess + 1e-290 * (b + 1) < abs(a)) return q - abs(q) * STEP * +(excess > 0)
  // x / x is NaN for a zero or an infinity, and otherwise 1.
  return a / a === b / b ? +divEdge(a, b) : q + 0
}

export const divUp = (a: number, b: number): number => 0 - divDown(-a, b)

/** Zero for a ≤ 0. Below 1e308, the square of the root's head does not overflow. */
export const sqrtDown = (a: number): number => {
  if (!(a > 1e-290 && a < 1e308)) return a <= 0 ? 0 : +sqrtEdge(a, 'down')
  const root = Math.sqrt(a)
  return root - root * STEP * +(squareError(root, a) > 0)
}

export const sqrtUp = (a: number): number => {
  if (!(a > 1e-290 && a < 1e308)) return a === Infinity ? a : a <= 0 ? 0 : +sqrtEdge(a, 'up')
  const root = Math.sqrt(a)
  return root + root * STEP * +(squareError(root, a) < 0)
}

/** a · b + c, rounded once. c is not +∞, and zero times an infinity is zero. */
export const fmaDown = (a: number, b: number, c: number): number => {
  const p = a * b
  // 1e299 is below 2^996, so no split, partial product or sum overflows.
  if (abs(p) > 1e-290 && abs(p) + abs(a) + abs(b) + abs(c) < 1e299) {
    // The exact value is z + e3 + e4. If s is exact, e3 is 0. If not, p + c did not cancel, so t is
    // at most two ulps of s and e3 is far below one. Either way z is next to the exact value.
    const e1 = productError(a, b, p)
    const s = p + c
    const e2 = sumError(p, c, s)
    const t = e1 + e2
    const e3 = sumError(e1, e2, t)
    const z = s + t
    const e4 = sumError(s, t, z)
    if (abs(z) > 1e-290) return z - abs(z) * STEP * +(e3 + e4 < 0)
    if (z === 0) return 0
  }
  return fmaEdge(a, b, c)
}

export const fmaUp = (a: number, b: number, c: number): number => 0 - fmaDown(-a, b, -c)
