// abs, min and max each pick one of two branches. Where the pick always lowers the objective, that is
// the least of the formulas with a branch in its place, and each of those is smoother.
import { neg } from '../../bare/arithmetic.js'
import { convexHull } from '../../bare/sets.js'
import { DAC, DEF } from '../../decorated/decoration.js'
import { apply, below, rewrite, type Node } from '../../formula/graph.js'
import { factsOf, newVariable, sharp, type Space } from '../core/space.js'
import { gradientOf } from './differentiate.js'

const MAX_BRANCHES = 16

/** Each trial differentiates the whole formula. */
const MAX_TRIALS = 48

/** A range that was proved of a part need not hold once the part has changed. */
const replaced = (space: Space, root: Node, target: Node, by: Node): Node =>
  rewrite(space.graph, root, (node, old) => {
    if (old === target) return by
    return node.name === 'within' && node !== old ? node.args[0]! : node
  })

const branchesOf = ({ graph }: Space, { name, args }: Node): ReadonlyArray<Node> =>
  name === 'abs' ? [args[0]!, apply(graph, 'neg', args)] : args

const isOpenKink = (space: Space, node: Node): boolean => {
  if (node.mask === 0n || !['abs', 'min', 'max'].includes(node.name)) return false
  const [a, b] = branchesOf(space, node).map((branch) => factsOf(space, branch).interval)
  return a![0] < b![1] && b![0] < a![1]
}

const alwaysLowers = (space: Space, root: Node, sign: number, kink: Node): boolean => {
  if (factsOf(space, kink).rank < DAC) return false
  const values = branchesOf(space, kink).map((branch) => factsOf(space, branch).interval)
  const stand = newVariable(space, sharp(values.reduce(convexHull)))
  const whole = replaced(space, root, kink, stand)
  if (factsOf(space, whole).rank < DAC) return false
  const { interval, rank } = factsOf(space, gradientOf(space.graph, whole, [stand.n])[0]!)
  return rank >= DEF && (sign > 0 === (kink.name === 'min') ? interval : neg(interval))[0] >= 0
}

/**
 * At each point the root equals one of these, so the least of their lower bounds is one for the root.
 * That much holds for any kink: the test above only makes the bound sharp.
 */
export const smoothed = (space: Space, root: Node, sign: number): ReadonlyArray<Node> => {
  const done: Node[] = []
  const pending = [root]
  let trials = 0
  for (let node; (node = pending.shift());) {
    const hasRoom = done.length + pending.length + 2 <= MAX_BRANCHES
    const kink = (hasRoom ? below([node]).reverse() : []).find(
      (part) =>
        isOpenKink(space, part) && trials++ < MAX_TRIALS && alwaysLowers(space, node, sign, part),
    )
    if (kink) pending.push(...branchesOf(space, kink).map((by) => replaced(space, node, kink, by)))
    else done.push(node)
  }
  return done
}
