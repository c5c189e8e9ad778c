// Proofs about the roots of a formula in its first variable, for all values of the others.
import { add, neg } from '../../../bare/arithmetic.js'
import { mulRevToPair } from '../../../bare/reverse/inverses.js'
import { isCommonInterval, isEmpty, isMember, zero, type Interval } from '../../../bare/model.js'
import { mag, mig, wid } from '../../../bare/numeric.js'
import { read, write } from '../../../bare/registers.js'
import { convexHull, intersection } from '../../../bare/sets.js'
import { DAC } from '../../../decorated/decoration.js'
import { nextUp } from '../../../float/bits.js'
import type { Enclosure } from '../../../formula/algebra/region.js'
import { isNonNegative, isNonPositive, strictSign } from '../../../formula/algebra/signs.js'
import { SLOPE_HALVINGS } from '../../../tuning.js'
import type { Fixed } from '../../core/box.js'
import { centreOf, isDivisible } from '../../core/centre.js'
import { evaluate, wholeBox, type Model } from '../../core/model.js'
import { inclusionOf } from '../inclusion.js'
import { slopesOf } from '../slopes.js'

export interface Equation {
  readonly model: Model
  /** Whether there are parameters with more than one value, so that roots fill intervals. */
  readonly isThick: boolean
  readonly boxAt: (x: Interval) => Fixed
  readonly valueOn: (x: Interval) => Enclosure
}

export const equationOf = (model: Model): Equation => {
  const whole = wholeBox(model)
  const boxAt = (x: Interval): Fixed => {
    const box = whole.slice()
    write(box, 0, x)
    return box
  }
  const isThick = model.sides.some(({ outer }, i) => i > 0 && nextUp(outer[0]) < outer[1])
  const enclose = inclusionOf(model)
  const valueOn = (x: Interval): Enclosure => {
    if (isThick) return enclose(boxAt(x), zero())
    const { lo, hi, rank } = evaluate(model, boxAt(x))
    return { interval: [lo, hi], rank }
  }
  return { model, isThick, boxAt, valueOn }
}

export interface NewtonStep {
  /** They hold every root in x. */
  readonly pieces: ReadonlyArray<Interval>
  readonly centre: number
  readonly atCentre: Interval
  readonly slope: Interval | undefined
}

/** Interval Newton: where f is continuous, slope · (root - c) = -f(c). Undefined if x has no root. */
export const newtonStep = (equation: Equation, x: Interval): NewtonStep | undefined => {
  const { model, isThick, boxAt, valueOn } = equation
  if (isThick && !isMember(0, valueOn(x).interval)) return undefined
  const value = evaluate(model, boxAt(x))
  if (!isMember(0, [value.lo, value.hi])) return undefined
  const slopes = slopesOf(value)
  const slope = slopes && read(slopes.rows, 0)
  const c = centreOf(x)
  const atCentre = valueOn([c, c]).interval
  const pieces = slope
    ? mulRevToPair(slope, neg(atCentre)).map((step) => intersection(add([c, c], step), x))
    : [x]
  return { pieces: pieces.filter((piece) => !isEmpty(piece)), centre: c, atCentre, slope }
}

/** The slope on x, if f is continuous there, and slices of x show the slope to stay away from zero. */
const strictSlope = (equation: Equation, x: Interval, halvings: number): Interval | undefined => {
  const slopes = isCommonInterval(x) && slopesOf(evaluate(equation.model, equation.boxAt(x)))
  if (!slopes) return undefined
  let slope: Interval | undefined = read(slopes.rows, 0)
  if (strictSign(...slope, DAC) === 0 && halvings > 0 && isDivisible(x)) {
    const first = strictSlope(equation, [x[0], centreOf(x)], halvings - 1)
    const second = first && strictSlope(equation, [centreOf(x), x[1]], halvings - 1)
    slope = second && convexHull(first, second)
  }
  return slope && strictSign(...slope, DAC) !== 0 ? slope : undefined
}

/**
 * A continuous, strictly monotone function that changes sign has exactly one root. Rounding hides
 * the sign close to a root, so the test widens x, and proves one root in some part of `room` around it.
 */
export const hasUniqueRoot = (equation: Equation, x: Interval, room: Interval): boolean => {
  const { valueOn, isThick } = equation
  const slopeOn = (around: Interval) => strictSlope(equation, around, isThick ? SLOPE_HALVINGS : 0)
  const has = (sign: typeof isNonNegative, p: number): boolean => {
    const { interval, rank } = valueOn([p, p])
    return sign(...interval, rank)
  }
  const slope = slopeOn(x)
  if (!slope) return false
  // The distance over which the function changes by its own rounding error.
  const noise = wid(valueOn([x[0], x[0]]).interval) / mig(slope)
  const unit = Math.max(isThick ? 0 : wid(x), mag(x) * Number.EPSILON, Number.MIN_VALUE)
  const margins = [0, 1, 16, 256, 4096].map((times) => times * unit)
  return [...margins, ...[1e-9, 1e-3, 1, 16].map((times) => times * noise)].some((margin) => {
    const around = intersection([x[0] - margin, x[1] + margin], room)
    const [below, above] = slope[0] > 0 ? around : [around[1], around[0]]
    return !!slopeOn(around) && has(isNonPositive, below) && has(isNonNegative, above)
  })
}
