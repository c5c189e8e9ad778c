// Whether a formula is defined and within exact limits on all of its exact parts.
import { DEF } from '../decorated/decoration.js'
import { fromInterval, type ExactInterval } from '../exact/model.js'
import type { Rational } from '../exact/rational.js'
import { disjoint, intersection, subset } from '../exact/sets.js'
import { byName, decide } from '../solve/index.js'
import { evaluatorOn } from './evaluate.js'
import { memberAt, simplestIn } from './guesses/points.js'
import { isWithin } from './proofs/expand.js'
import { continuousOn, freeVariables } from './proofs/monotone.js'
import { extremaOf } from './rational/decomposition.js'
import { sideOf, subjectOf } from './sides.js'
import { completed, pointOf, valueAt, type Parts, type Point, type Stack } from './stack.js'

/** What `check` finds. */
export type Verdict =
  /** The formula is defined and within the limits for all values of the parts. */
  | { readonly _tag: 'Holds' }
  /** At this point inside the parts it is not. `value` is empty, or wholly outside the limits. */
  | { readonly _tag: 'Fails'; readonly point: Point; readonly value: ExactInterval }
  /** Neither was proved. Outside these parts, it holds. */
  | { readonly _tag: 'Unknown'; readonly parts: Parts }

/** For canonical limits that are not empty. */
export const check = (stack: Stack, limits: ExactInterval): Verdict => {
  const { box, root, tolerance } = stack
  const failureAmong = (points: ReadonlyArray<ReadonlyArray<Rational>>): Verdict | undefined => {
    for (const at of points) {
      const value = valueAt(stack, at).interval
      if (disjoint(value, limits)) return { _tag: 'Fails', point: pointOf(stack, at), value }
    }
    return undefined
  }
  const plain = evaluatorOn(box)(root)
  if (plain.rank >= DEF && subset(plain.interval, limits)) return { _tag: 'Holds' }
  const found = extremaOf(stack, root, box)
  if (found && subset(found.range, limits)) return { _tag: 'Holds' }
  const atExtreme = failureAmong(found?.points.map((at) => completed(stack, at)) ?? [])
  if (atExtreme) return atExtreme
  const f = found && continuousOn(stack, root, box)
  if (f && isWithin(f, freeVariables(f), limits, stack.work)) return { _tag: 'Holds' }

  const failureAt = (point: ReadonlyArray<number>): Verdict | undefined =>
    failureAmong(
      [true, false].map((asDecimal) => box.map((side, i) => memberAt(side, point[i]!, asDecimal))),
    )
  const question = { limits: sideOf(limits), tolerance, failureAt }
  const { failure, undecided } = decide(subjectOf(stack.graph, root, box), question, stack.budget)
  if (failure || !undecided) return failure ?? { _tag: 'Holds' }
  const left = box.map((side, i) => intersection(side, fromInterval(undecided[i]!)))
  // A pole at a decimal is at no binary64 number.
  return (
    failureAmong([left.map(simplestIn)]) ?? { _tag: 'Unknown', parts: byName(stack.names, left) }
  )
}
