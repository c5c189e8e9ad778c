// Whether a formula is defined and within limits on a whole box.
import { disjoint, subset } from '../bare/comparisons.js'
import { entire, isEmpty, type Interval } from '../bare/model.js'
import { decorations, DEF } from '../decorated/decoration.js'
import { setDec, type DecoratedInterval } from '../decorated/model.js'
import { nextDown, nextUp } from '../float/bits.js'
import type { Box } from '../formula/evaluate.js'
import type { Node } from '../formula/graph.js'
import { exactDecimal } from '../text/write/digits.js'
import { include, sidesOf } from './core/box.js'
import { centreOf } from './core/centre.js'
import { within, type Budget } from './core/search.js'
import { factsOf, sharp, spaceOf, thin, type Facts, type Side, type Space } from './core/space.js'
import { doubtsOf } from './doubts.js'
import { extremesOf } from './minimum/extremes.js'
import { prepare } from './minimum/prepare.js'
import { boxOf, byName, type Problem } from './problem.js'

/** What `verify` finds. */
export type Verdict =
  /** The formula is defined and within the limits at every point of the box. */
  | { readonly _tag: 'Holds' }
  /** At this point of the box it is not. `value` is empty, or wholly outside the limits. */
  | {
      readonly _tag: 'Fails'
      readonly point: Readonly<Record<string, number>>
      readonly value: DecoratedInterval
    }
  /** Neither was proved. Outside this box, it holds. */
  | { readonly _tag: 'Unknown'; readonly box: Box }

export interface Question<Failure> {
  /** Values inside these are within the limits, and values outside `outer` are not. */
  readonly limits: Side
  readonly tolerance: number
  /** The proof that the formula fails at a point, if there is one. */
  readonly failureAt: (point: ReadonlyArray<number>) => Failure | undefined
}

/** A failure, or the hull of what is still in doubt, or neither if the claim holds. */
export interface Outcome<Failure> {
  readonly failure?: Failure | undefined
  readonly doubt?: ReadonlyArray<Interval> | undefined
}

/** The most steps that go to narrowing the box of an Unknown. */
const MAX_NARROWING = 1000

/** For a space with no empty side, and no variable but those of the root. */
export const decide = <Failure>(
  space: Space,
  root: Node,
  { limits, tolerance, failureAt }: Question<Failure>,
  budget: Budget,
): Outcome<Failure> => {
  const { inner, outer } = limits
  const sides = space.sides.slice()
  const plain = factsOf(space, root)
  if (plain.rank >= DEF && subset(plain.interval, inner)) return {}
  const ready = prepare(space, root, budget)
  let failure: Failure | undefined
  const refutes = (point: ReadonlyArray<number>): boolean =>
    (failure ??= failureAt(point)) !== undefined
  const doubts = (allowed: Interval, most: number): Outcome<Failure> => {
    const claim = { count: sides.length, limits: allowed, tolerance, refutes }
    const { boxes } = within(budget, most, (share) => doubtsOf(space, ready, claim, share))
    return failure ? { failure } : { doubt: boxes[0] && sidesOf(boxes.reduce(include)) }
  }

  const isDefined = Math.max(plain.rank, factsOf(space, ready).rank) >= DEF
  const undefinedPart = isDefined ? {} : doubts(entire(), budget.left / 3)
  if (failure) return { failure }
  const isSettled = (_: Interval, reached: Interval): boolean =>
    reached[0] < outer[0] || reached[1] > outer[1]
  const goal = { tolerance: 0, limits: inner, finest: tolerance, isSettled }
  if (!isEmpty(outer)) {
    const found = within(budget, budget.left * 0.95, (share) =>
      extremesOf(space, ready, goal, share),
    )
    if (subset(found.bounds, inner)) return undefinedPart
    // A variable that has cancelled out may have any value.
    for (const point of found.points) {
      if (point && refutes(sides.map((side, i) => point.get(i) ?? centreOf(side.outer))))
        return { failure }
    }
  }
  return doubts(inner, MAX_NARROWING)
}

/**
 * A bound may be the outward rounding of the decimal that was meant, so a failure counts only if it
 * also holds one number further in. Zero is taken at its word, and so is a side that is one number.
 */
const guarded = (x: Interval): Side => {
  const inward = (bound: number, next: (x: number) => number): number =>
    bound === 0 || !Number.isFinite(bound) || x[0] === x[1] ? bound : next(bound)
  return { outer: x, inner: [inward(x[0], nextUp), inward(x[1], nextDown)] }
}

export const solveVerify = (problem: Problem, limits: Interval): Verdict => {
  const { graph, roots, names, domain, tolerance, budget } = problem
  if (domain.some(isEmpty)) return { _tag: 'Holds' }
  const sides = domain.map(guarded)
  const valueOn = (box: ReadonlyArray<Interval>): Facts =>
    factsOf(spaceOf(graph, box.map(sharp)), roots[0]!)

  const failureAt = (point: ReadonlyArray<number>): Verdict | undefined => {
    const around = point.map((p, i) => thin(sides[i]!, p))
    if (!disjoint(valueOn(around).interval, limits)) return undefined
    // In a zone, the bound itself is named if it is a short decimal, and otherwise the number inside.
    const shown = point.map(
      (p, i) => (exactDecimal(p) ? p : around[i]![+(p === around[i]![0])]!) + 0,
    )
    const { interval, rank } = valueOn(shown.map((p) => [p, p]))
    return {
      _tag: 'Fails',
      point: byName(names, shown),
      value: setDec(interval, decorations[rank]!),
    }
  }

  const question = { limits: sharp(limits), tolerance, failureAt }
  const on = (box: ReadonlyArray<Side>) => decide(spaceOf(graph, box), roots[0]!, question, budget)
  const { failure, doubt } = on(domain.map(sharp))
  if (!doubt) return failure ?? { _tag: 'Holds' }
  // That search may have stopped at a failure on a bound, and so missed one further in.
  return on(sides).failure ?? { _tag: 'Unknown', box: boxOf(names, doubt) }
}
