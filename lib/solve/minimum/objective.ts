// sign · f, whose least value is sought, with the best value found so far.
import { write, type Registers } from '../../bare/registers.js'
import { DEF } from '../../decorated/decoration.js'
import { toBox } from '../core/box.js'
import { centreOf } from '../core/centre.js'
import { evaluate, type Model } from '../core/model.js'
import { thin, type Side } from '../core/space.js'

/** The least value is at most `upper`, which is the value at `point` unless it is -∞. */
export interface Best {
  upper: number
  point: ReadonlyArray<number> | undefined
}

export interface Objective {
  readonly sign: 1 | -1
  readonly model: Model
  readonly sides: ReadonlyArray<Side>
  /** Of sign · f, and then of its negative. The two searches of a range share their samples. */
  readonly best: readonly [Best, Best]
  /** Values of this much or more are of no interest. */
  readonly enough: number
  /** A box around the last point that was sampled. */
  readonly around: Registers
}

export const objectivesOf = (
  model: Model,
  sides: ReadonlyArray<Side>,
  enough: readonly [number, number] = [Infinity, Infinity],
): readonly [Objective, Objective] => {
  const low: Best = { upper: Infinity, point: undefined }
  const high: Best = { ...low }
  const shared = { model, sides, around: new Float64Array(2 * sides.length) }
  return [
    { ...shared, sign: 1, best: [low, high], enough: enough[0] },
    { ...shared, sign: -1, best: [high, low], enough: enough[1] },
  ]
}

export const wholeBox = ({ sides }: Objective): Registers => toBox(sides.map(({ outer }) => outer))

export const cutoffOf = ({ best, enough }: Objective): number => Math.min(best[0].upper, enough)

export const lowAt = (r: Registers, at: number, sign: number): number =>
  sign > 0 ? r[at]! : 0 - r[at + 1]!

export const highAt = (r: Registers, at: number, sign: number): number =>
  sign > 0 ? r[at + 1]! : 0 - r[at]!

const offer = (best: Best, value: number, point: ReadonlyArray<number>): void => {
  if (!(value < best.upper)) return
  best.upper = value
  best.point = point.slice()
}

export const surround = ({ sides, around }: Objective, point: ReadonlyArray<number>): Registers => {
  for (let i = 0; i < point.length; i++) write(around, 2 * i, thin(sides[i]!, point[i]!))
  return around
}

/** Evaluates at a point, and keeps it if it is the best. Gives the rank. */
export const sample = (objective: Objective, point: ReadonlyArray<number>): number => {
  const { model, sign, best } = objective
  const rank = evaluate(model, surround(objective, point))
  const at = model.value.results[0]!
  if (rank >= DEF) {
    offer(best[0], highAt(model.r, at, sign), point)
    offer(best[1], highAt(model.r, at, -sign), point)
  }
  return rank
}

/** The coordinate at which to sample and divide a part of a side: outside the zones, if any is. */
export const centreIn = ({ inner }: Side, lo: number, hi: number): number => {
  if (hi <= inner[0] || lo >= inner[1] || inner[0] > inner[1]) return lo < inner[0] ? lo : hi
  return centreOf([Math.max(lo, inner[0]), Math.min(hi, inner[1])])
}

export const centreOfBox = ({ sides }: Objective, box: Registers): number[] =>
  sides.map((side, i) => centreIn(side, box[2 * i]!, box[2 * i + 1]!))

/** The lowest and the highest corner. A domain or a jump often ends on a face, where no centre falls. */
export const cornersOf = (box: Registers, centre: ReadonlyArray<number>): number[][] =>
  [0, 1].map((end) =>
    centre.map((c, i) => (Number.isFinite(box[2 * i + end]) ? box[2 * i + end]! : c)),
  )

/** Gives back to a box any zone that it holds only a part of. */
export const restoreZones = ({ sides }: Objective, box: Registers): void => {
  for (let i = 0; i < sides.length; i++) {
    const { outer, inner } = sides[i]!
    const [lo, hi] = [box[2 * i]!, box[2 * i + 1]!]
    if (lo < inner[0]) write(box, 2 * i, [outer[0], Math.max(hi, inner[0])])
    if (box[2 * i + 1]! > inner[1]) write(box, 2 * i, [Math.min(box[2 * i]!, inner[1]), outer[1]])
    if (box[2 * i]! < inner[0]) box[2 * i] = outer[0]
  }
}

/** Cuts side i of a box down to its lower or its upper end, which is finite or a zone. */
export const toFace = (objective: Objective, box: Registers, i: number, end: 0 | 1): void => {
  const side = objective.sides[i]!
  if (side.inner[0] <= side.inner[1]) write(box, 2 * i, thin(side, box[2 * i + end]!))
}
