// Bounds on one box with no search, for questions that are about every box and not only the lowest.
import { subset } from '../../bare/comparisons.js'
import { isEmpty, type Interval } from '../../bare/model.js'
import type { Registers } from '../../bare/registers.js'
import { DAC } from '../../decorated/decoration.js'
import { evaluate, lastValue, type Model } from '../core/model.js'
import type { Facts, Side } from '../core/space.js'
import { findingsOf } from './firstOrder.js'
import { objectivesOf } from './objective.js'
import { firstOrder } from './search.js'

/** Encloses a model on a box. It works only on the bounds that could decide something of `limits`. */
export type Survey = (box: Registers, limits: Interval) => Facts

export const surveyOf = (model: Model, sides: ReadonlyArray<Side>): Survey => {
  const face = new Float64Array(2 * sides.length)
  const [lowest, highest] = objectivesOf(model, sides).map((objective) => {
    const found = findingsOf(objective, false)
    const contractor = firstOrder(found)
    return (box: Registers, lower: number): number => {
      found.lower = lower
      face.set(box)
      contractor(face)
      return found.lower
    }
  })
  return (box, limits) => {
    const rank = evaluate(model, box)
    const plain = lastValue(model)
    const isDecided =
      isEmpty(plain) || plain[0] > limits[1] || plain[1] < limits[0] || subset(plain, limits)
    if (isDecided || rank < DAC) return { interval: plain, rank }
    const lo = lowest!(box, plain[0])
    const hi = lo > limits[1] ? plain[1] : 0 - highest!(box, -plain[1])
    return { interval: [lo, hi], rank }
  }
}
