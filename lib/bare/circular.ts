// Sine, cosine, tangent and atan2. Extrema and poles are found by counting quadrants exactly.
import { pair } from '../float/bounds.js'
import * as point from '../float/elementary/circular.js'
import { neg } from './arithmetic.js'
import { empty, entire, isEmpty, pi, type Interval } from './model.js'

/**
 * How many multiples of π/2 lie in (lo, hi], or 4 if that many or more. The quadrants give the count
 * n modulo 4, and the width, which is within π/2 of n · π/2, tells n from n + 4.
 */
const boundariesCrossed = (first: number, last: number, width: number): number => {
  const count = (last - first) & 3
  return width > (count + 2) * 1.57 ? 4 : count
}

/** sin(x + quarters · π/2). It peaks on leaving quadrant 0, and bottoms out on leaving quadrant 2. */
const wave = (x: Interval, quarters: 0 | 1): Interval => {
  if (isEmpty(x)) return empty
  const width = x[1] - x[0]
  if (width > 6.3) return [-1, 1]
  const first = point.quadrant(x[0]) + quarters
  const a = point.sine(x[0], quarters)
  const crossed = boundariesCrossed(first, point.quadrant(x[1]) + quarters, width)
  const b = width === 0 ? a : point.sine(x[1], quarters)
  // Within one quadrant the wave is monotone, and it falls in the second and the third.
  if (crossed === 0)
    return ((first + 1) & 2) === 0 ? pair(a[0] + 0, b[1] + 0) : pair(b[0] + 0, a[1] + 0)
  return pair(
    crossed > ((2 - first) & 3) ? -1 : Math.min(a[0], b[0]) + 0,
    crossed > ((4 - first) & 3) ? 1 : Math.max(a[1], b[1]) + 0,
  )
}

export const sin = (x: Interval): Interval => wave(x, 0)

export const cos = (x: Interval): Interval => wave(x, 1)

/** The poles are at the ends of the even quadrants. Without one, the result is bounded. */
export const tan = (x: Interval): Interval => {
  if (isEmpty(x)) return empty
  const width = x[1] - x[0]
  if (width > 3.15) return entire
  const first = point.quadrant(x[0])
  const a = point.tan(x[0])
  if (boundariesCrossed(first, point.quadrant(x[1]), width) > (first & 1)) return entire
  return pair(a[0] + 0, (width === 0 ? a : point.tan(x[1]))[1] + 0)
}

/** Whether the box holds points on both sides of the jump along the negative x axis. */
export const crossesCut = (y: Interval, x: Interval): boolean => x[0] < 0 && y[0] < 0 && y[1] >= 0

// For y = [a, b] and x = [c, d], the corners (y, x) of the least and the greatest angle:
//   across the cut                -π                         π
//   a < 0 < b, c ≥ 0              (a, c)                     (b, c)
//   a ≥ 0                         (d > 0 ? a : b, d)         (c < 0 ? a : b, c)
//   b ≤ 0                         the mirror image
// On y = [0, 0] the origin is no corner: only the two half-axes remain.
export const atan2 = (y: Interval, x: Interval): Interval => {
  if (isEmpty(y) || isEmpty(x)) return empty
  if (crossesCut(y, x)) return [-pi[1], pi[1]]
  if (y[0] === 0 && y[1] === 0) {
    if (x[0] === 0 && x[1] === 0) return empty
    return [x[1] > 0 ? 0 : pi[0], x[0] < 0 ? pi[1] : 0]
  }
  if (y[1] <= 0) return neg(atan2(neg(y), x))
  if (y[0] < 0) return pair(point.atan2(y[0], x[0])[0], point.atan2(y[1], x[0])[1])
  return pair(
    point.atan2(x[1] > 0 ? y[0] : y[1], x[1])[0],
    point.atan2(x[0] < 0 ? y[0] : y[1], x[0])[1],
  )
}
