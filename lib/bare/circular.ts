// Sine, cosine, tangent and atan2.
import { pair } from '../float/bounds.js'
import * as point from '../float/elementary/angles.js'
import { sineRange, tanRange } from '../float/elementary/circular.js'
import { neg } from './arithmetic.js'
import { empty, isEmpty, pi, type Interval } from './model.js'

export const sin = (x: Interval): Interval => (isEmpty(x) ? empty : sineRange(x[0], x[1], 0))

export const cos = (x: Interval): Interval => (isEmpty(x) ? empty : sineRange(x[0], x[1], 1))

export const tan = (x: Interval): Interval => (isEmpty(x) ? empty : tanRange(x[0], x[1]))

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
