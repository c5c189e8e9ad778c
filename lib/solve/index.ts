// The door of the solver. `Solve` and `tolerance/` both ask their questions here, and the linter lets
// `tolerance/` in nowhere else. Each answer holds for any formula and any sides that are not empty,
// however few the steps.
import { subset } from '../bare/comparisons.js'
import { entire, isEmpty, type Interval } from '../bare/model.js'
import { intersection } from '../bare/sets.js'
import { DEF, TRV } from '../decorated/decoration.js'
import { natural, regionOf, type Side } from '../formula/algebra/region.js'
import type { Graph, Node } from '../formula/graph.js'
import { ASIDE_STEPS, SHARE } from '../tuning.js'
import { include, sidesOf } from './core/box.js'
import { centreOf } from './core/centre.js'
import { modelOf } from './core/model.js'
import { spending, type Budget } from './core/search.js'
import type { Guess } from './guesses/points.js'
import type { Extremes, Goal } from './minimum/bothEnds.js'
import { extremesOf, pointOf } from './minimum/decomposition.js'
import { preprocessed } from './minimum/preprocess.js'
import { undecidedOf, type Claim } from './undecided.js'

export { exploreEvenly, spending, type Budget } from './core/search.js'
export { argumentRange } from './minimum/preprocess.js'
export { byName, poseAny, type Options, type SolveError } from './problem.js'

/** A formula on a box, which has a side for each variable by its index. */
export interface Subject {
  readonly graph: Graph
  readonly root: Node
  readonly sides: ReadonlyArray<Side>
}

/**
 * Each value of the formula is at least `floor`, or for one of the boxes it is at least both `lower`
 * and the value at some true point of that box.
 */
export interface Minimisers {
  readonly floor: number
  readonly boxes: ReadonlyArray<{ readonly sides: ReadonlyArray<Interval>; readonly lower: number }>
}

export interface Optimum {
  /** Holds every value. */
  readonly bounds: Interval
  /** The least value is at most the first, and the greatest at least the second. */
  readonly reached: Interval
  /** Whether each bound is within the tolerance of the true one, or inside the goal's limits. */
  readonly converged: boolean
  /** Guesses at the lowest and the highest point. A variable that has cancelled out has no coordinate. */
  readonly points: ReadonlyArray<ReadonlyMap<number, number> | undefined>
  readonly minimisers: () => Minimisers
  /** The rank of a decoration that holds on the whole box. Proving it may take more steps. */
  readonly rank: () => number
}

const searchesOf = ({ graph, root, sides }: Subject, budget: Budget) => {
  const region = regionOf(graph, sides)
  const ready = preprocessed(region, root, budget)
  const undecided = (claim: Claim, steps: number) =>
    spending(budget, steps, (some) =>
      undecidedOf(modelOf(region, [ready], [...sides.keys()]), claim, some),
    )
  const plain = natural(region, root)
  const extremes = (goal: Goal, some: Budget): Extremes => extremesOf(region, ready, goal, some)
  return { plain, rank: Math.max(plain.rank, natural(region, ready).rank), extremes, undecided }
}

/** The least and the greatest value of a formula, wherever on the box it has one. */
export const optimise = (subject: Subject, goal: Goal, budget: Budget): Optimum => {
  const { plain, rank, extremes, undecided } = searchesOf(subject, budget)
  const found = extremes(goal, budget)
  const { best, cells } = found.ends[0]!
  return {
    bounds: intersection(found.bounds(), plain.interval),
    reached: found.reached(),
    converged: found.hasConverged(),
    points: found.ends.map((end) => pointOf(end.best)),
    minimisers: () => ({
      floor: best.cutoff(),
      boxes: cells().map(({ model, box, lower }) => {
        const sides = subject.sides.map(({ outer }) => outer)
        sidesOf(box).forEach((side, i) => (sides[model.variables[i]!] = side))
        return { sides, lower }
      }),
    }),
    rank: () => {
      if (rank >= DEF) return rank
      const claim = { limits: entire(), tolerance: goal.tolerance, refutes: () => true }
      const left = undecided(claim, ASIDE_STEPS.decoration)
      return left.boxes.length === 0 ? left.rank : TRV
    },
  }
}

export interface Question<Failure> {
  /** Values inside `inner` are within the limits, and values outside `outer` are not. */
  readonly limits: Side
  readonly tolerance: number
  /** The caller's own proof that the formula fails at a guess, if it has one. */
  readonly failureAt: (point: Guess) => Failure | undefined
}

/** With neither field, the formula is defined and within the limits on the whole box. */
export interface Decision<Failure> {
  readonly failure?: Failure | undefined
  /** It is so at every point outside this box. */
  readonly undecided?: ReadonlyArray<Interval> | undefined
}

export const decide = <Failure>(
  subject: Subject,
  { limits, tolerance, failureAt }: Question<Failure>,
  budget: Budget,
): Decision<Failure> => {
  const { inner, outer } = limits
  const plain = natural(regionOf(subject.graph, subject.sides), subject.root)
  if (plain.rank >= DEF && subset(plain.interval, inner)) return {}
  const { rank, extremes, undecided } = searchesOf(subject, budget)
  let failure: Failure | undefined
  const refutes = (point: Guess): boolean => (failure ??= failureAt(point)) !== undefined
  const inverted = (allowed: Interval, steps: number): Decision<Failure> => {
    const { boxes } = undecided({ limits: allowed, tolerance, refutes }, steps)
    return failure
      ? { failure }
      : { undecided: boxes[0] && sidesOf(boxes.reduce(include, boxes[0].slice())) }
  }

  const ofDomain = rank >= DEF ? {} : inverted(entire(), budget.left * SHARE.domain)
  if (failure) return { failure }
  const isSettled = (_: Interval, reached: Interval): boolean =>
    reached[0] < outer[0] || reached[1] > outer[1]
  const goal = { tolerance: 0, limits: inner, finest: tolerance, isSettled }
  if (!isEmpty(outer)) {
    const found = spending(budget, budget.left * SHARE.limits, (some) => extremes(goal, some))
    if (subset(found.bounds(), inner)) return ofDomain
    for (const point of found.ends.map((end) => pointOf(end.best))) {
      if (point && refutes(subject.sides.map((side, i) => point.get(i) ?? centreOf(side.outer))))
        return { failure }
    }
  }
  return inverted(inner, ASIDE_STEPS.narrowing)
}
