// The range of a formula, and its decoration.
import { empty, entire, isEmpty, type Interval } from '../bare/model.js'
import { intersection } from '../bare/sets.js'
import { decorations, DEF, TRV, weaker } from '../decorated/decoration.js'
import { setDec, type DecoratedInterval } from '../decorated/model.js'
import type { Node } from '../formula/graph.js'
import { within, type Budget } from './core/search.js'
import { factsOf, sharp, spaceOf, type Space } from './core/space.js'
import { doubtsOf } from './doubts.js'
import { extremesOf, type Extremes } from './minimum/extremes.js'
import { prepare } from './minimum/prepare.js'
import type { Problem } from './problem.js'

/** What `range` finds. */
export interface Range {
  /** Holds every value that the formula takes on the box. */
  readonly enclosure: DecoratedInterval
  /** Whether each bound is proved to lie within the tolerance of the true one. */
  readonly converged: boolean
}

/** The most steps that go to proving a formula defined, where its arguments' ranges did not. */
const MAX_DEFINING = 400

/** For a space with no empty side, and no variable but those of the root. */
export const rangeOf = (
  space: Space,
  root: Node,
  tolerance: number,
  budget: Budget,
): Extremes & { readonly rank: number } => {
  const count = space.sides.length
  const plain = factsOf(space, root)
  const ready = prepare(space, root, budget)
  const found = extremesOf(space, ready, { tolerance }, budget)
  const bounds: Interval = intersection(found.bounds, plain.interval)
  const rank = Math.max(plain.rank, factsOf(space, ready).rank)
  if (rank >= DEF) return { ...found, bounds, rank }
  const claim = { count, limits: entire(), tolerance, refutes: () => true }
  const doubts = within(budget, MAX_DEFINING, (share) => doubtsOf(space, ready, claim, share))
  return { ...found, bounds, rank: doubts.boxes.length === 0 ? doubts.rank : TRV }
}

export const solveRange = ({ graph, roots, domain, given, tolerance, budget }: Problem): Range => {
  if (domain.some(isEmpty)) return { enclosure: setDec(empty(), given), converged: given !== 'ill' }
  const space = spaceOf(graph, domain.map(sharp))
  const { bounds, rank, converged } = rangeOf(space, roots[0]!, tolerance, budget)
  return { enclosure: setDec(bounds, weaker(given, decorations[rank]!)), converged }
}
