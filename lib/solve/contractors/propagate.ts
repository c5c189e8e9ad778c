// Forward-backward propagation: what each value must be, carried from the results down to the box.
import type { Interval } from '../../bare/model.js'
import { isEmptyAt, narrow, type Registers } from '../../bare/registers.js'
import { DEF } from '../../decorated/decoration.js'
import { evaluate, type Model } from '../core/model.js'
import type { Contractor } from './contractor.js'

/** The backward half, after an evaluation on the box that gave this rank. It spoils no register. */
export const backward = (
  { r, work, value }: Model,
  box: Registers,
  limits: ReadonlyArray<Interval>,
  rank: number,
): boolean => {
  const { steps, results, end } = value
  for (let k = 0; k < end; k++) work[k] = r[k]!
  for (let k = 0; k < results.length; k++) {
    narrow(work, results[k]!, limits[k]![0], limits[k]![1])
    if (isEmptyAt(work, results[k]!)) return false
  }
  for (let i = steps.length - 1; i >= 0; i--) {
    const step = steps[i]!
    const { v, x, y, z } = step
    // A value that has not shrunk tells its operands nothing, unless they may leave its domain.
    if (rank >= DEF && work[v] === r[v] && work[v + 1] === r[v + 1]) continue
    step.contract(work, step)
    if (isEmptyAt(work, x) || isEmptyAt(work, y) || isEmptyAt(work, z)) return false
  }
  for (let k = 0; k < box.length; k++) box[k] = work[k]! + 0
  return true
}

/** Keeps the points at which each root of the model is defined, and within its limits. */
export const propagate =
  (model: Model, limits: ReadonlyArray<Interval>): Contractor =>
  (box) =>
    backward(model, box, limits, evaluate(model, box))
