// Correctly rounded sin, cos and tan, at a point and between two. By Lindemann's theorem they are
// irrational at every rational argument but zero. Extrema and poles are found by counting
// quadrants, which the reduction of each end gives exactly.
import { step } from '../bits.js'
import { beside, pair, type Bounds } from '../bounds.js'
import { estimate, isDecided } from '../fast/estimate.js'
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

/** The bounds at a range's first end, then at its last. Only the result is then allocated. */
const ENDS = /*#__PURE__*/ new Float64Array(4)

/** Rounds a decided estimate. Calling `roundedDown` and `roundedUp` could box their results. */
const keep = (end: 0 | 1): void => {
  const { hi, lo } = estimate
  ENDS[2 * end] = hi - step(hi) * +(lo < 0)
  ENDS[2 * end + 1] = hi + step(hi) * +(lo > 0)
}

/** sin(t + quarters · π/2), at a finite end t of x. */
const sineAt = (x: Bounds, end: 0 | 1, quarters: 0 | 1): void => {
  reduce(x[end])
  estimateSine(quarters)
  if (isDecided()) keep(end)
  else ENDS.set(hardSine(x[end], quarters), 2 * end)
}

const hardTangent = (x: number): Bounds =>
  Math.abs(x) < SQUARE_NEGLIGIBLE ? beside(x, x) : refine(precise.tan, x)

const tangentAt = (x: Bounds, end: 0 | 1): void => {
  reduce(x[end])
  estimateTangent()
  if (isDecided() && Math.abs(x[end]) >= SQUARE_NEGLIGIBLE) keep(end)
  else ENDS.set(hardTangent(x[end]), 2 * end)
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

/** The least and the greatest sin(t + quarters · π/2), for t in a non-empty x. */
export const sineRange = (x: Bounds, quarters: 0 | 1): Bounds => {
  const width = x[1] - x[0]
  if (width > 6.3) return pair(-1, 1)
  sineAt(x, 0, quarters)
  if (width === 0) return pair(ENDS[0]!, ENDS[1]!)
  const first = quadrant() + quarters
  sineAt(x, 1, quarters)
  const crossed = boundariesCrossed(first, quadrant() + quarters, width)
  if (crossed > 0)
    return acrossQuadrants(pair(ENDS[0]!, ENDS[1]!), pair(ENDS[2]!, ENDS[3]!), first, crossed)
  // Within one quadrant it is monotone, and it falls in the second and the third.
  const least = (first + 1) & 2
  return pair(ENDS[least]!, ENDS[3 - least]!)
}

/** The poles are at the ends of the even quadrants. Without one, the range is bounded. */
export const tanRange = (x: Bounds): Bounds => {
  const width = x[1] - x[0]
  if (width > 3.15) return pair(-Infinity, Infinity)
  tangentAt(x, 0)
  if (width === 0) return pair(ENDS[0]!, ENDS[1]!)
  const first = quadrant()
  tangentAt(x, 1)
  const hasPole = boundariesCrossed(first, quadrant(), width) > (first & 1)
  return hasPole ? pair(-Infinity, Infinity) : pair(ENDS[0]!, ENDS[3]!)
}
