// Sine, cosine, tangent and atan2.
import { joined, type Bounds } from '../../float/bounds.js'
import * as point from '../../float/elementary/angles.js'
import { sineRange, tanRange } from '../../float/elementary/circular.js'
import { empty, isEmpty, PI, type Interval } from '../model.js'

export const sin = (x: Interval): Interval => (isEmpty(x) ? empty() : sineRange(x, 0))

export const cos = (x: Interval): Interval => (isEmpty(x) ? empty() : sineRange(x, 1))

export const tan = (x: Interval): Interval => (isEmpty(x) ? empty() : tanRange(x))

/** Whether the box holds points on both sides of the jump along the negative x axis. */
export const crossesCut = (y: Interval, x: Interval): boolean => x[0] < 0 && y[0] < 0 && y[1] >= 0

// For y = [a, b] and x = [c, d], the corners (y, x) of the least and the greatest angle:
//   across the cut                -π                         π
//   a < 0 < b, c ≥ 0              (a, c)                     (b, c)
//   a ≥ 0                         (d > 0 ? a : b, d)         (c < 0 ? a : b, c)
//   b ≤ 0                         (c < 0 ? b : a, c)         (d > 0 ? b : a, d)
// On y = [0, 0] the origin is no corner: only the two half-axes remain.
export const anglesOf = (
  f: (y: number, x: number) => Bounds,
  halfTurn: Bounds,
  y: Interval,
  x: Interval,
): Interval => {
  if (isEmpty(y) || isEmpty(x)) return empty()
  if (crossesCut(y, x)) return [-halfTurn[1], halfTurn[1]]
  if (y[0] === 0 && y[1] === 0) {
    if (x[0] === 0 && x[1] === 0) return empty()
    return [x[1] > 0 ? 0 : halfTurn[0], x[0] < 0 ? halfTurn[1] : 0]
  }
  const a = y[0]
  const b = y[1]
  const c = x[0]
  const d = x[1]
  if (a >= 0) return joined(f(d > 0 ? a : b, d), f(c < 0 ? a : b, c))
  if (b <= 0) return joined(f(c < 0 ? b : a, c), f(d > 0 ? b : a, d))
  return joined(f(a, c), f(b, c))
}

export const atan2 = (y: Interval, x: Interval): Interval => anglesOf(point.atan2, PI, y, x)
