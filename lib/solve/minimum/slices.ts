// A slope may hold zero only through overestimation, as that of x / (1 + x) does on [95, 105].
// Slicing each side in turn to see its sign costs a sum over the sides, where dividing costs a product.
import type { Interval } from '../../bare/model.js'
import { read, type Registers } from '../../bare/registers.js'
import { convexHull } from '../../bare/sets.js'
import { run } from '../../formula/program.js'
import { cut } from '../core/box.js'
import { isDivisible } from '../core/centre.js'
import { evaluate, type Model } from '../core/model.js'
import { DAC } from '../../decorated/decoration.js'

/** The slope in side i, if slicing that side shows the model continuous and the slope `hasSign`. */
export const slicedSlope = (
  model: Model,
  box: Registers,
  i: number,
  hasSign: (slope: Interval) => boolean,
  halvings: number = 8,
): Interval | undefined => {
  if (evaluate(model, box) < DAC) return undefined
  run(model.r, model.slopes)
  const slope = read(model.r, model.slopes.results[i]!)
  if (hasSign(slope)) return slope
  if (halvings === 0 || !isDivisible(read(box, 2 * i))) return undefined
  const [low, high] = cut(box, i)
  const first = slicedSlope(model, low!, i, hasSign, halvings - 1)
  const second = first && slicedSlope(model, high!, i, hasSign, halvings - 1)
  const both = second && convexHull(first, second)
  return both && hasSign(both) ? both : undefined
}
