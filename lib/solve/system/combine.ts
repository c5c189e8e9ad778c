// Equations that follow from two others. Where two share most of their terms, their difference has few,
// and propagation learns far more from it than from either.
import { apply, type Node } from '../../formula/graph.js'
import { flatten, simplify, termsOf } from '../algebra/simplify.js'
import type { Space } from '../core/space.js'

/** A term that is shared within one formula can double at each level, so opening has a limit. */
const MAX_OPENED = 1000

/** The terms that have a variable, with their multiples. */
const termsIn = (root: Node): ReadonlyMap<Node, number> => {
  const terms = new Map<Node, number>()
  let opened = 0
  const open = (node: Node, count: number) =>
    opened++ < MAX_OPENED ? termsOf(node, count) : undefined
  for (const [node, count] of flatten(root, open)) terms.set(node, (terms.get(node) ?? 0) + count)
  return terms
}

/** For each equation, its shortest sum or difference with a later one, if that is shorter than both. */
export const combinations = (space: Space, roots: ReadonlyArray<Node>): Node[] => {
  const { graph } = space
  const all = roots.map(termsIn)
  const sizeOf = (terms: ReadonlyMap<Node, number>): number =>
    [...terms].filter(([node, count]) => node.mask !== 0n && count !== 0).length
  return all.flatMap((first, i) => {
    let best: ReadonlyMap<Node, number> | undefined
    for (const second of all.slice(i + 1)) {
      for (const sign of [1, -1]) {
        const both = new Map(first)
        for (const [node, count] of second) both.set(node, (both.get(node) ?? 0) + sign * count)
        if (
          sizeOf(both) < Math.min(sizeOf(first), sizeOf(second), best ? sizeOf(best) + 1 : Infinity)
        )
          best = both
      }
    }
    if (!best) return []
    const terms = [...best].flatMap(([node, count]) =>
      Array<Node>(Math.abs(count)).fill(count < 0 ? apply(graph, 'neg', [node]) : node),
    )
    return terms.length === 0
      ? []
      : simplify(space, [terms.reduce((a, b) => apply(graph, 'add', [a, b]))])
  })
}
