// Parts of a box that hold the least value of a continuous formula, in fractions.
import { COM, DAC } from '../../decorated/decoration.js'
import { isEmpty, isSingleton, point, toInterval } from '../../exact/model.js'
import { isFinite } from '../../exact/rational.js'
import { intersection } from '../../exact/sets.js'
import { signOf } from '../../float/exact.js'
import { gradientOf } from '../../formula/algebra/differentiate.js'
import { isContinuous, natural } from '../../formula/algebra/region.js'
import { weakSign } from '../../formula/algebra/signs.js'
import { outflowFaces, type Span } from '../../formula/algebra/symmetries.js'
import { negative, variablesOf, type Node } from '../../formula/graph.js'
import { EXACT_SIDES } from '../../tuning.js'
import { evaluatorOn, type ExactBox, type Value } from '../evaluate.js'
import { regionFor, type Context } from '../sides.js'
import { directionsOf } from './expand.js'

declare const CHECKED: unique symbol

/** A formula that is defined and continuous on a box with no empty side. */
export interface Continuous {
  readonly [CHECKED]: true
  readonly root: Node
  readonly box: ExactBox
}

export const continuousOn = (
  { graph, work }: Context,
  root: Node,
  box: ExactBox,
): Continuous | undefined =>
  !box.some(isEmpty) &&
  (isContinuous(regionFor(graph, box), root) || evaluatorOn(box, work)(root).rank >= DAC)
    ? ({ root, box } as Continuous)
    : undefined

export const negated = ({ graph }: Context, f: Continuous): Continuous => ({
  ...f,
  root: negative(graph, f.root),
})

/** On what its box has in common with another, if anything. */
export const restricted = (f: Continuous, other: ExactBox): Continuous | undefined => {
  const box = f.box.map((side, i) => (side === other[i] ? side : intersection(side, other[i]!)))
  return box.some(isEmpty) ? undefined : { ...f, box }
}

export const freeVariables = ({ root, box }: Continuous): number[] =>
  variablesOf(root).filter((i) => !isSingleton(box[i]!))

const exactSign = ({ interval: [lo, hi], rank }: Value): number =>
  weakSign(signOf(lo[0]), signOf(hi[0]), rank)

/** The last resort: to multiply the formula out, or to seek the sign of a slope this many times. */
export type Resort = 'expand' | number

/** The monotonicity test: each side along which f never falls, or never rises, is cut to its low end. */
export const lowestFace = (context: Context, f: Continuous, resort: Resort): Continuous => {
  const { graph, work } = context
  const { root, box } = f
  const free = freeVariables(f)
  if (free.length === 0 || work.left <= 0) return f
  work.left -= box.length
  const region = regionFor(graph, box)
  const valueOf = evaluatorOn(box, work)
  const slopes = gradientOf(graph, root, free)

  const isNeverNegative = (slope: Node, order: number): boolean => {
    // On a kink, even at the box's edge, fractions and binary64 may take different sides.
    const smooth = order > 0 && valueOf(slope).rank === COM && continuousOn(context, slope, box)
    if (!smooth) return false
    const face = lowestFace(context, smooth, order - 1)
    return exactSign(evaluatorOn(face.box, work)(slope)) > 0
  }
  // Each way to find the directions, from the cheapest to the sharpest.
  const proofs: ReadonlyArray<() => ReadonlyArray<number>> = [
    () =>
      slopes.map((slope) =>
        weakSign(...natural(region, slope).interval, natural(region, slope).rank),
      ),
    () => slopes.map((slope) => exactSign(valueOf(slope))),
    () =>
      resort === 'expand'
        ? directionsOf(f, free, work)
        : slopes.map((slope) =>
            isNeverNegative(slope, resort) ? 1 : -isNeverNegative(negative(graph, slope), resort),
          ),
  ]
  for (const proof of free.length > EXACT_SIDES.most ? proofs.slice(0, 1) : proofs) {
    const face = box.slice()
    proof().forEach((direction, k) => {
      const end = box[free[k]!]![direction > 0 ? 0 : 1]
      if (direction !== 0 && isFinite(end)) face[free[k]!] = point(end)
    })
    if (free.some((i) => face[i] !== box[i]))
      return lowestFace(context, { ...f, box: face }, resort)
  }
  return f
}

/** Faces that hold every value, by a symmetry. One that the solver found is a thin slab here. */
export const symmetryFaces = (f: Continuous): Continuous[] => {
  const spans = freeVariables(f).map((variable): Span => {
    const [lo, hi] = f.box[variable]!
    return { variable, ends: [toInterval(point(lo)), toInterval(point(hi))] }
  })
  return outflowFaces(f.root, spans).map(([variable, end]) => ({
    ...f,
    box: f.box.map((side, i) => (i === variable ? point(side[end]) : side)),
  }))
}
