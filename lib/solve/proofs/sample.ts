// The only way from a guess to a fact: to evaluate there.
import { write } from '../../bare/registers.js'
import { thin } from '../../formula/algebra/region.js'
import { evaluate, type Evaluation, type Model } from '../core/model.js'

declare const CHECKED: unique symbol

/** An evaluation on the narrowest box around a point that is sure to hold a true one. */
export interface Sample {
  readonly [CHECKED]: true
  readonly point: ReadonlyArray<number>
  readonly value: Evaluation
}

/** Any numbers will do. One beyond an inner bound stands for that zone, and NaN gives no value. */
export const sampleAt = (model: Model, point: ReadonlyArray<number>): Sample => {
  const box = new Float64Array(2 * point.length)
  for (let i = 0; i < point.length; i++) write(box, 2 * i, thin(model.sides[i]!, point[i]!))
  return { point, value: evaluate(model, box) } as Sample
}
