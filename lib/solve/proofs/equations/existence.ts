// Proofs that a box holds a solution of a system, and only one.
import { read, type Registers } from '../../../bare/registers.js'
import { DEF } from '../../../decorated/decoration.js'
import { MAX_INFLATIONS } from '../../../tuning.js'
import { widthOf } from '../../core/box.js'
import { centreOf } from '../../core/centre.js'
import { evaluate, registersOf, type Model } from '../../core/model.js'
import { newton } from './newton.js'

/**
 * A box with exactly one solution, and with all that the given box has, or 'none' if that has none.
 * A solution on a face is interior to no box, so each of Newton's images is widened for the next.
 */
export const prove = (model: Model, start: Registers): Registers | 'none' | undefined => {
  let box = start
  for (let round = 0; round < MAX_INFLATIONS; round++) {
    const wider = box.slice()
    for (let i = 0; i < model.roots.length; i++) {
      const size = Math.max(Math.abs(box[2 * i]!), Math.abs(box[2 * i + 1]!))
      // The margin grows, because at the level of rounding an image moves by as much as its width.
      const margin = (round + 1) * (widthOf(box, i) / 16 + Number.EPSILON * size) + 1e-300
      wider[2 * i]! -= margin
      wider[2 * i + 1]! += margin
    }
    const image = newton(model, wider, true)
    if (!image) return 'none'
    if (image.isProof) return image.box
    if (!image.isRegular) return undefined
    box = image.box
  }
  return undefined
}

/**
 * For a proved box that reaches outside the domain: its solution, if that is exactly a round point on
 * the domain's boundary. Otherwise the solution may be just outside.
 */
export const onBoundary = (
  model: Model,
  part: Registers,
  domain: Registers,
): Registers | undefined => {
  const point = part.slice()
  for (let k = 0; k < 2 * model.roots.length; k += 2) {
    const end = [k, k + 1].find((at) => part[at] === domain[at])
    point[k] = point[k + 1] = end === undefined ? centreOf(read(part, k)) : part[end]!
  }
  const value = evaluate(model, point)
  const r = registersOf(value)
  const isZero = (at: number): boolean => r[at] === 0 && r[at + 1] === 0
  return value.rank >= DEF && model.value.results.every(isZero) ? point : undefined
}
