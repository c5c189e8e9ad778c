// An inclusion function that is sharper than the natural one, for questions about every box.
import { disjoint, subset } from '../../bare/comparisons.js'
import type { Interval } from '../../bare/model.js'
import type { Enclosure } from '../../formula/algebra/region.js'
import { FIRST_ORDER_REPEAT } from '../../tuning.js'
import { hasShrunk, type Fixed } from '../core/box.js'
import { evaluate, withSign, type Evaluation, type Model } from '../core/model.js'
import { centreOfBox } from '../guesses/points.js'
import { NO_BOUND, stronger, type Bound } from './bound.js'
import { lowestFace, meanValueBound, naturalBound } from './minimum/firstOrder.js'
import { sampleAt } from './sample.js'
import { slopesOf } from './slopes.js'

const lowerBound = (value: Evaluation, rounds: number = FIRST_ORDER_REPEAT.rounds): Bound => {
  const { model, box } = value
  const slopes = slopesOf(value)
  const face = slopes ? lowestFace(slopes, box) : box
  const onFace =
    rounds > 1 && hasShrunk(box, face, FIRST_ORDER_REPEAT.ratio)
      ? lowerBound(evaluate(model, face), rounds - 1)
      : slopes && meanValueBound(slopes, face, sampleAt(model, centreOfBox(model, face)))
  return stronger(naturalBound(value), onFace ?? NO_BOUND)
}

/** Holds every value on a box. It works only on the bounds that could decide something of `limits`. */
export type Inclusion = (box: Fixed, limits: Interval) => Enclosure

export const inclusionOf = (model: Model): Inclusion => {
  const negated = withSign(model, -1)
  return (box, limits) => {
    const value = evaluate(model, box)
    const { rank } = value
    const plain: Interval = [value.lo, value.hi]
    if (disjoint(plain, limits) || subset(plain, limits)) return { interval: plain, rank }
    const lo = lowerBound(value)
    return {
      interval: [lo, lo > limits[1] ? plain[1] : 0 - lowerBound(evaluate(negated, box))],
      rank,
    }
  }
}
