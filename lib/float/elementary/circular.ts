// Correctly rounded sin, cos and tan, at a point and between two. By Lindemann's theorem they are
// irrational at every rational argument but zero. Extrema and poles are found by counting
// quadrants, which the reduction of each end gives exactly.
import { beside, joined, pair, type Bounds } from '../bounds.js'
import { decide } from '../fast/estimate.js'
import { reduce, reduced } from '../fast/reduce.js'
import { estimateSine, estimateTangent } from '../fast/sine.js'
import * as precise from '../precise/functions.js'
import { refine } from '../precise/refine.js'
import { SQUARE_NEGLIGIBLE } from './limits.js'

/** Where the fast path could not decide: next to zero, next to an extremum, or by chance. */
const hardSine = (x: number, quarters: 0 | 1): Bounds => {
  if (Math.abs(x) < SQUARE_NEGLIGIBLE)
    return quarters === 0 ? beside(x, -x) : beside(1, -Math.abs(x))
  const turn = (reduced.steps + 512 * quarters) & 2047
  if ((turn & 1023) === 512 && Math.abs(reduced.hi) < SQUARE_NEGLIGIBLE) {
    return turn === 512 ? beside(1, -1) : beside(-1, 1)
  }
  return refine(quarters === 0 ? precise.sin : precise.cos, x)
}

/** sin(x + quarters · π/2), for finite x. */
export const sine = (x: number, quarters: 0 | 1): Bounds => {
  reduce(x)
  estimateSine(quarters)
  return decide() ?? hardSine(x, quarters)
}

/** For finite x. */
export const tan = (x: number): Bounds => {
  reduce(x)
  if (Math.abs(x) < SQUARE_NEGLIGIBLE) return beside(x, x)
  estimateTangent()
  return decide() ?? refine(precise.tan, x)
}

/** floor(x / (π/2)) modulo 4, for the x last reduced. */
export const quadrant = (): number => ((reduced.steps - +(reduced.hi < 0)) >> 9) & 3

/**
 * How many multiples of π/2 lie in (lo, hi], or 4 if that many or more. The quadrants give the
 * count n modulo 4, and the width, which is within π/2 of n · π/2, tells n from n + 4.
 */
export const boundariesCrossed = (first: number, last: number, width: number): number => {
  const count = (last - first) & 3
  return width > (count + 2) * 1.57 ? 4 : count
}

/** The wave peaks on leaving quadrant 0, and bottoms out on leaving quadrant 2. */
export const acrossQuadrants = (a: Bounds, b: Bounds, first: number, crossed: number): Bounds =>
  pair(
    crossed > ((2 - first) & 3) ? -1 : Math.min(a[0], b[0]),
    crossed > ((4 - first) & 3) ? 1 : Math.max(a[1], b[1]),
  )

/** The least and the greatest `sine` on [lo, hi]. */
export const sineRange = (lo: number, hi: number, quarters: 0 | 1): Bounds => {
  if (hi - lo > 6.3) return pair(-1, 1)
  const a = sine(lo, quarters)
  if (lo === hi) return pair(a[0], a[1])
  const first = quadrant() + quarters
  const b = sine(hi, quarters)
  const crossed = boundariesCrossed(first, quadrant() + quarters, hi - lo)
  if (crossed > 0) return acrossQuadrants(a, b, first, crossed)
  // Within one quadrant it is monotone, and it falls in the second and the third.
  return ((first + 1) & 2) === 0 ? joined(a, b) : joined(b, a)
}

/** The poles are at the ends of the even quadrants. Without one, the range is bounded. */
export const tanRange = (lo: number, hi: number): Bounds => {
  if (hi - lo > 3.15) return pair(-Infinity, Infinity)
  const a = tan(lo)
  const first = quadrant()
  const b = lo === hi ? a : tan(hi)
  const hasPole = boundariesCrossed(first, quadrant(), hi - lo) > (first & 1)
  return hasPole ? pair(-Infinity, Infinity) : pair(a[0], b[1])
}
