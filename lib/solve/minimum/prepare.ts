// Readies a formula for a search of the box.
import { isEmpty, type Interval } from '../../bare/model.js'
import { intersection } from '../../bare/sets.js'
import { DAC } from '../../decorated/decoration.js'
import { apply, constant, reapply, rewrite, type Node } from '../../formula/graph.js'
import { simplify } from '../algebra/simplify.js'
import { centreOf } from '../core/centre.js'
import { within, type Budget } from '../core/search.js'
import { applied, factsOf, type Space } from '../core/space.js'
import { extremesOf } from './extremes.js'

const MAX_STEPS = 1000

/** An argument with its known range attached, which then holds on every part of the box too. */
export const bounded = ({ graph }: Space, arg: Node, range: Interval): Node =>
  apply(graph, 'within', [arg, constant(graph, range)])

/** Whether the node would be proved continuous, if argument k were x. */
const isSafeWith = (space: Space, node: Node, k: number, x: Interval): boolean =>
  applied(
    node,
    node.args.map((arg, j) => (j === k ? x : factsOf(space, arg).interval)),
  ).rank >= DAC

/** Whether a narrower enclosure of argument k could prove the node continuous, as it is not yet. */
export const isInDoubt = (space: Space, node: Node, k: number): boolean => {
  const x = factsOf(space, node.args[k]!).interval
  if (node.args[k]!.mask === 0n || isEmpty(x) || isSafeWith(space, node, k, x)) return false
  return [centreOf(x), x[0], x[1]].some((p) => isSafeWith(space, node, k, [p, p]))
}

/**
 * Plain evaluation puts x - x² below zero on any part of [0, 1] that touches an end, so no division
 * proves its root defined. A search for the argument's own range does.
 */
const withRanges = (space: Space, node: Node, budget: Budget): Node => {
  const args = node.args.map((arg, k) => {
    if (!arg.repeats || !isInDoubt(space, node, k)) return arg
    const isSettled = (bounds: Interval, reached: Interval): boolean =>
      isSafeWith(space, node, k, bounds) ||
      (!isEmpty(reached) && !isSafeWith(space, node, k, reached))
    const { bounds } = within(budget, Math.min(MAX_STEPS, budget.left / 4), (share) =>
      extremesOf(space, arg, { tolerance: 0, isSettled }, share),
    )
    const isProved = isSafeWith(space, node, k, bounds)
    return isProved ? bounded(space, arg, intersection(bounds, factsOf(space, arg).interval)) : arg
  })
  return reapply(space.graph, node, args)
}

export const prepare = (space: Space, root: Node, budget: Budget): Node => {
  const simple = simplify(space, [root])[0]!
  if (factsOf(space, simple).rank >= DAC) return simple
  return rewrite(space.graph, simple, (node) => withRanges(space, node, budget))
}
