// The box that a question is about, and what plain evaluation says of each node on it.
import { isEmpty, type Interval } from '../../bare/model.js'
import { read, write } from '../../bare/registers.js'
import { COM, TRV } from '../../decorated/decoration.js'
import { OPERATIONS, type OperationName } from '../../formula/functions.js'
import { below, variable, type Graph, type Node } from '../../formula/graph.js'
import { bestRank } from '../../decorated/model.js'

/**
 * The values of a variable, whose ends need not be binary64 numbers. Each true end lies in a zone
 * between the outer bound and the inner one. A zone is never divided, and always holds a true value.
 */
export interface Side {
  readonly outer: Interval
  readonly inner: Interval
}

export const sharp = (x: Interval): Side => ({ outer: x, inner: x })

/** A coordinate for each variable, by its index. One beyond an inner bound stands for that zone. */
export type Point = ReadonlyMap<number, number>

/** The narrowest interval for a coordinate that is sure to hold a true value. */
export const thin = ({ outer, inner }: Side, p: number): Interval =>
  p < inner[0] ? [outer[0], inner[0]] : p > inner[1] ? [inner[1], outer[1]] : [p, p]

export interface Facts {
  readonly interval: Interval
  /** The rank of the node's decoration. */
  readonly rank: number
}

export interface Space {
  readonly graph: Graph
  /** By the index of the variable. Sides are added, and never changed. */
  readonly sides: Side[]
  readonly facts: Map<Node, Facts>
}

export const spaceOf = (graph: Graph, sides: ReadonlyArray<Side>): Space => ({
  graph,
  sides: [...sides],
  facts: new Map(),
})

export const newVariable = ({ graph, sides }: Space, side: Side): Node =>
  variable(graph, sides.push(side) - 1)

const SCRATCH = /*#__PURE__*/ new Float64Array(8)

/** A node's operation on the given arguments, with the rank of its own decoration. */
export const applied = (node: Node, args: ReadonlyArray<Interval>): Facts => {
  args.forEach((arg, k) => write(SCRATCH, 2 * k, arg))
  const own = OPERATIONS[node.name as OperationName].run(SCRATCH, {
    v: 6,
    x: 0,
    y: 2,
    z: 4,
    n: node.n,
  })
  const interval = read(SCRATCH, 6)
  return { interval, rank: args.some(isEmpty) ? TRV : Math.min(own, bestRank(interval)) }
}

export const factsOf = ({ sides, facts }: Space, root: Node): Facts => {
  for (const node of facts.has(root) ? [] : below([root], (known) => facts.has(known))) {
    const leaf = node.name === 'variable' ? sides[node.n]!.outer : node.value
    const args = node.args.map((arg) => facts.get(arg)!)
    const { interval, rank } = leaf
      ? { interval: leaf, rank: bestRank(leaf) }
      : applied(
          node,
          args.map((arg) => arg.interval),
        )
    facts.set(node, { interval, rank: Math.min(COM, rank, ...args.map((arg) => arg.rank)) })
  }
  return facts.get(root)!
}
