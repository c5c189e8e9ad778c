// The range of a formula, and its decoration.
import { empty, isEmpty } from '../bare/model.js'
import { decorations, weaker } from '../decorated/decoration.js'
import { setDec, type DecoratedInterval } from '../decorated/model.js'
import { sharp } from '../formula/algebra/region.js'
import { optimise } from './index.js'
import type { Problem } from './problem.js'

/** What `range` finds. */
export interface Range {
  /** Holds every value that the formula takes on the box. */
  readonly enclosure: DecoratedInterval
  /** Whether each bound is proved to lie within the tolerance of the true one. */
  readonly converged: boolean
}

export const solveRange = ({ graph, roots, domain, given, tolerance, budget }: Problem): Range => {
  if (domain.some(isEmpty)) return { enclosure: setDec(empty(), given), converged: given !== 'ill' }
  const subject = { graph, root: roots[0]!, sides: domain.map(sharp) }
  const { bounds, rank, converged } = optimise(subject, { tolerance }, budget)
  return { enclosure: setDec(bounds, weaker(given, decorations[rank()]!)), converged }
}
