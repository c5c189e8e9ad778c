// Every way in which the solvers change a formula, with what it does to the domain, which is the set
// of points of the region where the formula has a value.
import { isEmpty, isMember, type Interval } from '../../bare/model.js'
import { mid } from '../../bare/numeric.js'
import { intersection } from '../../bare/sets.js'
import { DAC } from '../../decorated/decoration.js'
import { apply, constant, reapply, rewrite, variable } from '../graph.js'
import type { Graph, Node } from '../graph.js'
import { collected, flatten, termsOf } from './collect.js'
import { applied, isContinuous, natural, type Region } from './region.js'
import { strictSign } from './signs.js'

/**
 * Collects equal terms and factors. The domain and the values stay, because a term cancels only if it
 * is continuous on the region, and a factor, or a divider's term, only if it also has no zero there.
 */
export const simplified = (region: Region, roots: ReadonlyArray<Node>): Node[] =>
  collected(region.graph, roots, {
    isTerm: (node) => isContinuous(region, node),
    isDivisor: (node) => {
      const { interval, rank } = natural(region, node)
      return rank >= DAC && strictSign(...interval, rank) !== 0
    },
  })

/** Whether an operation would be proved continuous if one of its arguments were in x. */
export type Suffices = (x: Interval) => boolean

/** The test for argument k, unless its natural range passes, or no narrower one seems able to. */
export const wantedRange = (region: Region, node: Node, k: number): Suffices | undefined => {
  const args = node.args.map((arg) => natural(region, arg).interval)
  const suffices: Suffices = (x) =>
    applied(
      node,
      args.map((arg, j) => (j === k ? x : arg)),
    ).rank >= DAC
  const x = args[k]!
  if (node.args[k]!.mask === 0n || isEmpty(x) || suffices(x)) return undefined
  const members = [...x, mid(x), 0, 1].filter((p) => isMember(p, x))
  return members.some((p) => suffices([p, p])) ? suffices : undefined
}

/** x over the length of a vector with x in it, which no search can prove to be at most 1. */
const isCosine = ({ name, args: [x, length] }: Node): boolean => {
  const unranged = (node: Node): Node => (node.name === 'ranged' ? node.args[0]! : node)
  const isSquare = ({ name, args, n }: Node): boolean =>
    name === 'sqr' || (name === 'pown' && n === 2) || (name === 'mul' && args[0] === args[1])
  if (name !== 'div') return false
  const norm = unranged(length!)
  if (norm.name !== 'sqrt') return norm.name === 'hypot' && norm.args.includes(x!)
  const terms = flatten(unranged(norm.args[0]!), (node) =>
    node.name === 'add' && !node.repeats ? termsOf(node, 1) : undefined,
  )
  return terms.every(([term]) => isSquare(term)) && terms.some(([term]) => term.args[0] === x)
}

/**
 * Attaches to argument k of each node the range that `enclose` proves of it, if that is news. The
 * domain and the values stay, on the region and on any part of it. Outside it they may not.
 */
export const withRanges = (
  region: Region,
  root: Node,
  enclose: (node: Node, k: number) => Interval | undefined,
): Node =>
  rewrite(region.graph, root, (node) => {
    const args = node.args.map((arg, k) => {
      const plain = natural(region, arg).interval
      const proved = arg.args.length > 0 && (isCosine(arg) ? ([-1, 1] as const) : enclose(node, k))
      const range = intersection(proved || plain, plain)
      const isNews = range[0] > plain[0] || range[1] < plain[1]
      return isNews ? apply(region.graph, 'ranged', [arg, constant(region.graph, range)]) : arg
    })
    return reapply(region.graph, node, args)
  })

/**
 * Puts other nodes in place of some. The domain may grow, because the new formula no longer asks that
 * the old nodes have values, and it may shrink, because the new nodes may take other values. So no
 * proof of continuity carries over, and the ranges attached above them are dropped.
 */
export const substituted = (graph: Graph, root: Node, by: ReadonlyMap<Node, Node>): Node =>
  rewrite(
    graph,
    root,
    (node, old) => by.get(old) ?? (node.name === 'ranged' && node !== old ? node.args[0]! : node),
  )

/**
 * Puts a variable in place of each part from `independentParts`, whose true side is the range of that
 * part. The new formula has a value, and the same one, wherever the old one has, and the hull of its
 * values is the same. So the attached ranges stay true.
 */
export const withStandIns = (graph: Graph, root: Node, by: ReadonlyMap<Node, Node>): Node =>
  rewrite(graph, root, (node, old) => by.get(old) ?? node)

/** Variable `variables[i]` becomes variable i. With the sides in that order, nothing else changes. */
export const renumbered = (graph: Graph, root: Node, variables: ReadonlyArray<number>): Node => {
  const places = new Map(variables.map((index, i) => [index, i]))
  return rewrite(graph, root, (node) =>
    node.name === 'variable' ? variable(graph, places.get(node.n)!) : node,
  )
}
