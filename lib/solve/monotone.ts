// The monotonicity test: where f does not fall along a side, its least value is at the side's
// start.
import type { Interval } from '../bare/model.js'
import { convexHull } from '../bare/sets.js'
import type { Program } from '../formula/program.js'
import { centreOf, isDivisible } from './centre.js'
import { slopeOn, withSide, type Sides } from './problem.js'

/** The end of a side at which f is least, or the side itself if the slope does not tell. */
export const lowestEnd = (side: Interval, slope: Interval): Interval => {
  if (side[0] === side[1]) return side
  if (slope[0] >= 0 && side[0] > -Infinity) return [side[0], side[0]]
  return slope[1] <= 0 && side[1] < Infinity ? [side[1], side[1]] : side
}

/** A slope that stays away from zero, along an endless side. */
export const fallsForever = (side: Interval, slope: Interval): boolean =>
  (slope[0] > 0 && side[0] === -Infinity) || (slope[1] < 0 && side[1] === Infinity)

const MAX_HALVINGS = 8

const hasOneSign = (slope: Interval): boolean => slope[0] >= 0 || slope[1] <= 0

/**
 * For a continuous formula: a slope of one sign in variable i, if slicing that variable finds one.
 * A slope may hold zero only through overestimation, as that of x / (1 + x) does on [95, 105].
 * Slicing each variable in turn costs a sum over them, where dividing the box costs a product.
 */
export const slicedSlope = (
  program: Program,
  sides: Sides,
  i: number,
  halvings: number = 0,
): Interval | undefined => {
  const side = sides[i]!
  const slope = slopeOn(program, sides, i)
  if (hasOneSign(slope)) return slope
  if (halvings === MAX_HALVINGS || !isDivisible(side)) return undefined
  const on = (slice: Interval): Interval | undefined =>
    slicedSlope(program, withSide(sides, i, slice), i, halvings + 1)
  const first = on([side[0], centreOf(side)])
  const second = first && on([centreOf(side), side[1]])
  const both = second && convexHull(first, second)
  return both && hasOneSign(both) ? both : undefined
}
