// Directed rounding of the basic operations. Each rounds to nearest, finds the sign of the error by
// an error-free transformation, and steps to the neighbour only if it must. No result is -0.
//
// The fast paths need magnitudes between SMALL and LARGE. SMALL is above 2^-968, so neither a
// product's error nor a step underflows. LARGE is below 2^996, so no split or partial product
// overflows. Everything else goes to `roundingEdges`.
//
// Sums, products and quotients test for overflow afterwards, which is shorter, and so lets the
// optimiser inline them: any overflow leaves the error infinite or NaN.
import { step } from './bits.js'
import { productError, rootError, sumError } from './errorFree.js'
import { addEdge, divEdge, fmaEdge, mulEdge, sqrtEdge } from './roundingEdges.js'

// A local name makes shorter bytecode, and the optimiser inlines by length.
const abs = Math.abs

const SMALL = 1e-290
const LARGE = 1e299

const isSafe = (x: number): boolean => abs(x) > SMALL && abs(x) < LARGE

// The sign of an error is a coin toss, so multiplying by the comparison is faster than branching.
const below = (nearest: number, error: number): number => nearest - step(nearest) * +(error < 0)

// The unary plus on each edge call tells the optimiser that both arms are numbers, so that the fast
// arm is not boxed.

/** The operands are not opposite infinities. */
export const addDown = (a: number, b: number): number => {
  const s = a + b
  const error = sumError(a, b, s)
  return abs(s) > SMALL && abs(error) < Infinity ? below(s, error) : +addEdge(a, b)
}

export const addUp = (a: number, b: number): number => 0 - addDown(-a, -b)

export const subDown = (a: number, b: number): number => addDown(a, -b)

export const subUp = (a: number, b: number): number => 0 - addDown(-a, b)

/** Zero times an infinity is zero, because an infinite bound is a limit and not a member. */
export const mulDown = (a: number, b: number): number => {
  const p = a * b
  const error = productError(a, b, p)
  return abs(p) > SMALL && abs(error) < Infinity ? below(p, error) : +mulEdge(a, b)
}

export const mulUp = (a: number, b: number): number => 0 - mulDown(-a, b)

/** For b ≥ +0. The operands are not both zero or both infinite. */
export const divDown = (a: number, b: number): number => {
  const q = a / b
  const p = q * b
  // p is within two ulps of a, so a - p is exact, and the last subtraction keeps its sign.
  const error = a - p - productError(q, b, p)
  return abs(q) > SMALL && abs(a) > SMALL && abs(error) < Infinity
    ? below(q, error)
    : +divEdge(a, b)
}

export const divUp = (a: number, b: number): number => 0 - divDown(-a, b)

/** For a ≥ 0. */
export const sqrtDown = (a: number): number => {
  const root = Math.sqrt(a)
  return isSafe(a) ? below(root, rootError(a, root)) : +sqrtEdge(a, 'down')
}

export const sqrtUp = (a: number): number => {
  const root = Math.sqrt(a)
  return isSafe(a) ? 0 - below(-root, -rootError(a, root)) : +sqrtEdge(a, 'up')
}

/** a · b + c, rounded once. c is not +∞, and zero times an infinity is zero. */
export const fmaDown = (a: number, b: number, c: number): number => {
  const p = a * b
  if (abs(p) > SMALL && abs(p) + abs(a) + abs(b) + abs(c) < LARGE) {
    // The exact value is z + e3 + e4. If s is exact, e3 is 0. If not, p + c did not cancel, so t is
    // at most two ulps of s and e3 is far below one. Either way z is next to the exact value.
    const e1 = productError(a, b, p)
    const s = p + c
    const e2 = sumError(p, c, s)
    const t = e1 + e2
    const e3 = sumError(e1, e2, t)
    const z = s + t
    const e4 = sumError(s, t, z)
    if (isSafe(z)) return below(z, e3 + e4)
    if (z === 0) return 0
  }
  return fmaEdge(a, b, c)
}

export const fmaUp = (a: number, b: number, c: number): number => 0 - fmaDown(-a, b, -c)
