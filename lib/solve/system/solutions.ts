// From boxes that may hold solutions to proofs, and to a list in which each solution is once.
import { isEmptyAt, read, type Registers } from '../../bare/registers.js'
import { DEF } from '../../decorated/decoration.js'
import { newton } from '../contractors/newton.js'
import { include, widthOf } from '../core/box.js'
import { centreOf } from '../core/centre.js'
import { evaluate, type Model } from '../core/model.js'

const MAX_INFLATIONS = 16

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

export const common = (a: Registers, b: Registers): Registers | undefined => {
  const both = a.map((bound, k) => (k & 1 ? Math.min(bound, b[k]!) : Math.max(bound, b[k]!)))
  for (let k = 0; k < both.length; k += 2) if (isEmptyAt(both, k)) return undefined
  return both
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
  const isDefined = evaluate(model, point) >= DEF
  const isZero = (at: number): boolean => model.r[at] === 0 && model.r[at + 1] === 0
  return isDefined && model.value.results.every(isZero) ? point : undefined
}

/** Joins boxes that are within `gap` of each other on every side, for as long as `join` agrees. */
export const clustered = (
  boxes: ReadonlyArray<Registers>,
  gap: (i: number, a: Registers, b: Registers) => number,
  join: (hull: Registers) => Registers | undefined = (hull) => hull,
): Registers[] => {
  const areNear = (a: Registers, b: Registers): boolean => {
    for (let k = 0; k < a.length; k += 2) {
      const apart = Math.max(a[k]! - b[k + 1]!, b[k]! - a[k + 1]!)
      if (apart > 0 && apart > gap(k / 2, a, b)) return false
    }
    return true
  }
  const clusters: Registers[] = []
  for (let box of [...boxes].sort((a, b) => a[0]! - b[0]! || 0)) {
    // From the latest, which is the likeliest neighbour. A box that has grown is compared afresh.
    for (let k = clusters.length - 1; k >= 0; k--) {
      const both = areNear(box, clusters[k]!) ? join(include(box.slice(), clusters[k]!)) : undefined
      if (!both) continue
      box = both
      clusters.splice(k, 1)
      k = clusters.length
    }
    clusters.push(box)
  }
  return clusters
}
