// Reverse functions of sin, cos, tan and atan2.
import { exactly, mirror, type Bounds } from '../../float/bounds.js'
import { sineRange, tanRange } from '../../float/elementary/circular.js'
import * as solve from '../../float/elementary/solutions.js'
import { neg } from '../arithmetic.js'
import { empty, isEmpty, isMember, PI, type Interval } from '../model.js'
import { approaching, closed, hullWithin, mirrored, positives, type Piece } from './pieces.js'
import { intersection } from '../sets.js'

/** The least number from a finite x on whose value is in c. */
type FirstSolution = (c: Interval, x: number) => Bounds

// A correctly rounded value compares with a bound of c exactly. If the value at x is outside c, the
// function next enters c through one of its bounds.

const firstOnWave =
  (quarters: 0 | 1, rising: solve.Branch, falling: solve.Branch): FirstSolution =>
  (c, x) => {
    const value = sineRange([x, x], quarters)
    if (value[0] < c[0]) return solve.nextOnBranch(rising, c[0], x)
    return value[1] > c[1] ? solve.nextOnBranch(falling, c[1], x) : exactly(x)
  }

const firstSin = /*#__PURE__*/ firstOnWave(0, solve.SIN_RISING, solve.SIN_FALLING)

const firstCos = /*#__PURE__*/ firstOnWave(1, solve.COS_RISING, solve.COS_FALLING)

const firstTan: FirstSolution = (c, x) => {
  const value = tanRange([x, x])
  if (value[0] >= c[0] && value[1] <= c[1]) return exactly(x)
  if (c[0] === -Infinity) return solve.nextOnBranch(solve.TAN_POLE, 1, x)
  return solve.nextOnBranch(solve.TAN_RISING, c[0], x)
}

/** The last solution is the first one of the mirrored problem, in which c becomes `reflected`. */
const periodic = (
  first: FirstSolution,
  c: Interval,
  reflected: Interval,
  x: Interval,
): Interval => {
  if (isEmpty(c) || isEmpty(x)) return empty()
  const from = x[0] === -Infinity ? exactly(x[0]) : first(c, x[0])
  const to = x[1] === Infinity ? exactly(x[1]) : mirror(first(reflected, -x[1]))
  return hullWithin([{ from, to }], x)
}

export const sinRev = (c: Interval, x: Interval): Interval => {
  const values = intersection(c, [-1, 1])
  return periodic(firstSin, values, neg(values), x)
}

export const cosRev = (c: Interval, x: Interval): Interval => {
  const values = intersection(c, [-1, 1])
  return periodic(firstCos, values, values, x)
}

export const tanRev = (c: Interval, x: Interval): Interval => periodic(firstTan, c, neg(c), x)

// atan2 is undone one open quadrant at a time, and then on the axes. In a quadrant, one leg is the
// other times a slope, which is |tan θ| or its reciprocal.

/** An angle inside a quadrant, or the axis at its edge, where a slope is zero or infinite. */
type Slope = number | 'axis'

/** The angles of c in the upper quadrant on the given side: the flattest, then the steepest. */
const slopes = (c: Interval, side: number): readonly [Slope, Slope] | undefined => {
  // The first and the last binary64 number inside the quadrant.
  const [first, last] = side > 0 ? [Number.MIN_VALUE, PI[0] / 2] : [PI[1] / 2, PI[0]]
  if (c[1] < first || c[0] > last) return undefined
  const at = (angle: number): Slope => (angle < first || angle > last ? 'axis' : angle)
  return side > 0 ? [at(c[0]), at(c[1])] : [at(c[1]), at(c[0])]
}

/** The lengths of one leg, given the positive members of `known` as the other. */
const legs = (
  known: Interval,
  least: Slope,
  greatest: Slope,
  leg: (known: number, angle: number) => Bounds,
): Piece[] => {
  if (known[1] <= 0) return []
  const from = known[0] <= 0 || least === 'axis' ? approaching(0, 1) : leg(known[0], least)
  const isEndless = known[1] === Infinity || greatest === 'axis'
  return [{ from, to: isEndless ? exactly(Infinity) : leg(known[1], greatest) }]
}

const holds = (c: Interval, angle: Bounds): boolean => c[0] <= angle[0] && angle[1] <= c[1]

const holdsRightAngle = (c: Interval): boolean => holds(c, [PI[0] / 2, PI[1] / 2])

/** The y > 0 with atan2(y, x) in c for some x in b. */
const heights = (b: Interval, c: Interval): Piece[] => [
  ...[1, -1].flatMap((side) => {
    const range = slopes(c, side)
    return range ? legs(side > 0 ? b : neg(b), range[0], range[1], solve.oppositeLeg) : []
  }),
  ...(isMember(0, b) && holdsRightAngle(c) ? [positives()] : []),
]

export const atan2Rev1 = (b: Interval, c: Interval, y: Interval): Interval => {
  if (isEmpty(b) || isEmpty(c)) return empty()
  const onAxis = (b[1] > 0 && isMember(0, c)) || (b[0] < 0 && holds(c, PI)) ? [closed(0, 0)] : []
  return hullWithin([...heights(b, c), ...heights(b, neg(c)).map(mirrored), ...onAxis], y)
}

/** The x with atan2(y, x) in c for some y > 0 in a. */
const offsets = (a: Interval, c: Interval): Piece[] => [
  ...[1, -1].flatMap((side) => {
    const range = slopes(c, side)
    const pieces = range ? legs(a, range[1], range[0], solve.adjacentLeg) : []
    return side > 0 ? pieces : pieces.map(mirrored)
  }),
  ...(a[1] > 0 && holdsRightAngle(c) ? [closed(0, 0)] : []),
]

export const atan2Rev2 = (a: Interval, c: Interval, x: Interval): Interval => {
  if (isEmpty(a) || isEmpty(c)) return empty()
  const right = isMember(0, a) && isMember(0, c) ? [positives()] : []
  const left = isMember(0, a) && holds(c, PI) ? [mirrored(positives())] : []
  return hullWithin([...offsets(a, c), ...offsets(neg(a), neg(c)), ...right, ...left], x)
}
