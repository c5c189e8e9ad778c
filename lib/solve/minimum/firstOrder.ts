// Contractors for a least value, from the value and the slopes. Each keeps a point of the box at which
// the objective is least, if the box has one that is below the cutoff.
import { addInto, mulInto, subInto } from '../../bare/arithmetic.js'
import { isEmptyAt, type Registers } from '../../bare/registers.js'
import { COM, DAC } from '../../decorated/decoration.js'
import { nextDown, nextUp } from '../../float/bits.js'
import { run } from '../../formula/program.js'
import { backward } from '../contractors/propagate.js'
import { evaluate, type Model } from '../core/model.js'
import { centreOfBox, cornersOf, cutoffOf, highAt, lowAt } from './objective.js'
import { restoreZones, sample, surround, toFace, type Objective } from './objective.js'

/** What the contractors have learnt of the box in hand. */
export interface Findings {
  readonly objective: Objective
  /** Of the objective, and valid on the box if `rank` is at least dac. */
  readonly slopes: Registers
  /** The objective, or a branch of it. */
  model: Model
  /** Whether the box is a part of a search of all, so that only a least value of all matters. */
  isGlobal: boolean
  lower: number
  rank: number
  /** Whether it is differentiable around every point of the box, as far as it is defined. */
  isSmooth: boolean
  centre: number[]
  /** The bounds of the value at the centre. */
  low: number
  high: number
  /** A side along which it is concave, or -1. */
  concave: number
}

export const findingsOf = (objective: Objective, isGlobal: boolean): Findings => ({
  objective,
  slopes: new Float64Array(2 * objective.sides.length),
  model: objective.model,
  isGlobal,
  lower: -Infinity,
  rank: COM,
  isSmooth: false,
  centre: [],
  low: -Infinity,
  high: Infinity,
  concave: -1,
})

/** Raises the lower bound. Gives false if that shows the box to be of no interest. */
export const raise = (found: Findings, lower: number): boolean => {
  if (lower > found.lower) found.lower = lower
  return !found.isGlobal || found.lower < cutoffOf(found.objective)
}

export const byValue = (found: Findings, box: Registers): boolean => {
  const { model, objective } = found
  const at = model.value.results[0]!
  found.rank = evaluate(model, box)
  if (!isEmptyAt(model.r, at)) return raise(found, lowAt(model.r, at, objective.sign))
  found.lower = Infinity
  return false
}

/** After `byValue`: propagation against the best value so far. */
export const byCutoff = (found: Findings, box: Registers): boolean => {
  const { objective } = found
  const cutoff = cutoffOf(objective)
  const limits =
    objective.sign > 0 ? ([-Infinity, cutoff] as const) : ([-cutoff, Infinity] as const)
  if (!backward(found.model, box, [limits], found.rank)) return false
  restoreZones(objective, box)
  return true
}

/** A domain may end on a face with no sign of it in the slopes, as that of floor(√x + ½) does. */
const goesOn = ({ model }: Findings, box: Registers, k: number, beyond: number): boolean => {
  const bound = box[k]!
  box[k] = beyond
  const rank = evaluate(model, box)
  box[k] = bound
  return rank >= DAC
}

/**
 * Where the objective does not fall along a side, its least value is at the side's start. If it is
 * smooth and rises, and both it and the side go on beyond the box, there are lower values outside.
 */
export const toLowFaces = (found: Findings, box: Registers): boolean => {
  const { objective, slopes } = found
  const mayDrop = found.isGlobal && found.isSmooth
  for (let i = 0; i < objective.sides.length; i++) {
    const { inner } = objective.sides[i]!
    const [least, most] = [slopes[2 * i]!, slopes[2 * i + 1]!]
    const [lo, hi] = [box[2 * i]!, box[2 * i + 1]!]
    if (mayDrop) {
      if (least > 0 && lo > inner[0] && goesOn(found, box, 2 * i, nextDown(lo))) return false
      if (most < 0 && hi < inner[1] && goesOn(found, box, 2 * i + 1, nextUp(hi))) return false
    }
    if (least >= 0 && (lo > -Infinity || lo < inner[0])) toFace(objective, box, i, 0)
    else if (most <= 0 && (hi < Infinity || hi > inner[1])) toFace(objective, box, i, 1)
    // A slope that stays away from zero along an endless side proves that there is no least value.
    else if (least > 0 || most < 0) objective.best[0].upper = -Infinity
  }
  return true
}

/** Copies the gradient out of registers in which it was computed. */
export const orient = (
  to: Registers,
  r: Registers,
  results: ReadonlyArray<number>,
  sign: number,
): void => {
  for (let i = 0; i < results.length; i++) {
    to[2 * i] = lowAt(r, results[i]!, sign)
    to[2 * i + 1] = highAt(r, results[i]!, sign)
  }
}

/** After `byValue`, on that box or a part of it. */
export const bySlopes = (found: Findings, box: Registers): boolean => {
  const { model, objective } = found
  if (found.rank < DAC) return true
  const rank = run(model.r, model.slopes)
  found.isSmooth = Math.min(rank, found.rank) === COM && box.every(Number.isFinite)
  orient(found.slopes, model.r, model.slopes.results, objective.sign)
  return toLowFaces(found, box)
}

/** Evaluates at a point of the box, which becomes its centre. */
export const centreAt = (found: Findings, point: number[]): void => {
  const { model, objective } = found
  const at = model.value.results[0]!
  if (model === objective.model) sample(objective, point)
  else evaluate(model, surround(objective, point))
  found.centre = point
  found.low = lowAt(model.r, at, objective.sign)
  found.high = highAt(model.r, at, objective.sign)
  if (model !== objective.model && found.high < objective.best[0].upper) sample(objective, point)
}

const T = /*#__PURE__*/ new Float64Array(8)

/** The least of f(c) + Σ slope · (side - c), for the centre c that was last evaluated. */
export const linearBound = (found: Findings, slopes: Registers, box: Registers): number => {
  const { around } = found.objective
  T[0] = T[1] = found.low
  for (let k = 0; k < box.length; k += 2) {
    // Where the side is no more than the centre, f(c) has already covered it.
    if (box[k] === around[k] && box[k + 1] === around[k + 1]) continue
    T[2] = box[k]!
    T[3] = box[k + 1]!
    T[4] = around[k]!
    T[5] = around[k + 1]!
    T[6] = slopes[k]!
    T[7] = slopes[k + 1]!
    subInto(T, 2, 2, 4)
    mulInto(T, 2, 2, 6)
    addInto(T, 0, 0, 2)
  }
  return isEmptyAt(T, 0) ? -Infinity : T[0]!
}

/** The mean-value form, whose excess shrinks as the width squared. */
export const byCentre = (found: Findings, box: Registers): boolean => {
  const { objective } = found
  const centre = centreOfBox(objective, box)
  if (found.rank < DAC) for (const corner of cornersOf(box, centre)) sample(objective, corner)
  centreAt(found, centre)
  return raise(found, found.rank >= DAC ? linearBound(found, found.slopes, box) : -Infinity)
}
