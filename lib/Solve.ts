/**
 * Verified answers about a formula on a box. When the steps run out an answer is still true, and
 * says that it is not sharp. Each function takes optional last options, so none is pipeable.
 *
 * @module
 */
import type { Either } from 'fp-ts/lib/Either.js'
import { isPair, type Interval } from './bare/model.js'
import type { Box } from './formula/evaluate.js'
import type { Formula } from './formula/tree.js'
import { mapRight, refuse, right } from './result.js'
import { pose, refuseNaI, type Options, type SolveError } from './solve/problem.js'
import { solveRange, type Range } from './solve/range.js'
import { solveRoots, withVariable, type Root } from './solve/roots.js'
import { solveVerify, type Verdict } from './solve/verify.js'

// ---- model ----

export type { Options, Range, Root, SolveError, Verdict }

// ---- solvers ----

/**
 * Encloses the values that the formula takes, wherever in the box it is defined.
 *
 * @example
 * import * as E from 'fp-ts/lib/Either.js'
 * import { DecoratedInterval as D, Formula, Solve } from 'interval-ts'
 *
 * const answer = E.flatMap(Formula.parse('x * (1 - x)'), (f) => Solve.range(f, { x: D.newDec([0, 1]) }))
 * answer // => E.right({ enclosure: D.newDec([0, 0.25]), converged: true })
 */
export const range = (formula: Formula, box: Box, options?: Options): Either<SolveError, Range> =>
  mapRight(pose(formula, box, options), (problem) => solveRange(problem).answer)

/** Sorted, disjoint intervals that hold every root of a formula in one variable. */
export const roots = (
  formula: Formula,
  box: Box,
  options?: Options,
): Either<SolveError, ReadonlyArray<Root>> => {
  const problem = pose(withVariable(formula, box), box, options)
  if (problem._tag === 'Left') return problem
  const count = problem.right.domain.length
  if (count !== 1) {
    return refuse(
      'NotUnivariate',
      `roots needs a formula in one variable, but this one has ${count}`,
    )
  }
  return refuseNaI(problem.right, box) ?? right(solveRoots(problem.right).answer)
}

/** Proves that the formula is defined and within the limits on the whole box, or that it is not. */
export const verify = (
  formula: Formula,
  box: Box,
  limits: Interval,
  options?: Options,
): Either<SolveError, Verdict> => {
  const problem = pose(formula, box, options)
  if (problem._tag === 'Left') return problem
  if (!isPair(limits)) {
    return refuse(
      'InvalidLimits',
      'the limits must be a bare interval such as [0, 1]: see intervalPart',
    )
  }
  return refuseNaI(problem.right, box) ?? right(solveVerify(problem.right, limits).answer)
}
