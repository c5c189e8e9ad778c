// All roots in one variable. Interval Newton and bisection first discard what holds no root. Then
// each run of what is left is tested for holding exactly one.
import { add, mul, neg, sub } from '../bare/arithmetic.js'
import { compare } from '../bare/comparisons.js'
import { mulRevToPair } from '../bare/inverses.js'
import { isCommonInterval, isEmpty, isMember, make, type Interval } from '../bare/model.js'
import { mag, mid, mig, wid } from '../bare/numeric.js'
import { convexHull, intersection } from '../bare/sets.js'
import { nextDown, nextUp } from '../float/bits.js'
import type { Box } from '../formula/evaluate.js'
import { call, variables, type Formula } from '../formula/tree.js'
import { centreOf, isDivisible } from './centre.js'
import { behaviourOn, resolution, valueAt, type Problem, type Solved } from './problem.js'

/** `Unique` is a proof of exactly one root. `Possible` may hold none, one or many. */
export interface Root {
  readonly _tag: 'Unique' | 'Possible'
  readonly interval: Interval
}

interface Candidate {
  readonly interval: Interval
  /** Whether it is as narrow as the tolerance asks, or as rounding errors allow. */
  readonly isFinal: boolean
}

/** The parts of x that may hold a root, after one step. */
const narrow = (problem: Problem, x: Interval): ReadonlyArray<Candidate> => {
  const { value, slopes } = behaviourOn(problem.program, [x])
  if (!isMember(0, value.interval)) return []
  const c = centreOf(x)
  let pieces: ReadonlyArray<Interval> = [x]
  let isFinal = !isDivisible(x) || wid(x) <= resolution(problem, 0, x)
  if (slopes) {
    // At a root, slope · (root - c) = -f(c).
    const atCentre = valueAt(problem.program, [c]).interval
    pieces = mulRevToPair(slopes[0]!, neg(atCentre)).map((step) =>
      intersection(add([c, c], step), x),
    )
    const variation = wid(mul(slopes[0]!, sub(x, [c, c])))
    isFinal ||= isMember(0, atCentre) && variation <= wid(atCentre) && variation < Infinity
  }
  const needsCutting = (piece: Interval): boolean =>
    !isFinal && piece[0] < c && c < piece[1] && !(wid(piece) < wid(x) / 2)
  return pieces
    .filter((piece) => !isEmpty(piece))
    .flatMap((piece) => (needsCutting(piece) ? [make(piece[0], c), make(c, piece[1])] : [piece]))
    .map((interval) => ({ interval, isFinal }))
}

/** Breadth first, so that running out of steps leaves the work spread evenly. */
const isolate = (problem: Problem): Solved<Candidate[]> => {
  const final: Candidate[] = []
  const queue = problem.domain
    .filter((x) => !isEmpty(x))
    .map((interval) => ({ interval, isFinal: false }))
  let steps = 0
  for (; steps < Math.min(queue.length, problem.maxSteps); steps++) {
    for (const part of narrow(problem, queue[steps]!.interval))
      (part.isFinal ? final : queue).push(part)
  }
  const answer = [...final, ...queue.slice(steps)].sort((a, b) => compare(a.interval, b.interval))
  return { answer, steps }
}

/** Merges neighbours in a sorted list, for as long as `join` gives a merger. */
const merged = <A>(items: ReadonlyArray<A>, join: (a: A, b: A) => A | undefined): A[] => {
  const result: A[] = []
  for (let item of items) {
    for (let both; result.length > 0 && (both = join(result.at(-1)!, item)); result.pop())
      item = both
    result.push(item)
  }
  return result
}

/**
 * A continuous, strictly monotone function that changes sign has exactly one root. Rounding hides
 * the sign close to a root, so the test widens x, inside a `room` that holds no root outside x.
 */
const hasUniqueRoot = ({ program }: Problem, x: Interval, room: Interval): boolean => {
  const unit = Math.max(wid(x), mag(x) * Number.EPSILON, Number.MIN_VALUE)
  return [0, 1, 16, 256, 4096].some((times) => {
    const around = intersection([x[0] - times * unit, x[1] + times * unit], room)
    const slope = isCommonInterval(around) ? behaviourOn(program, [around]).slopes?.[0] : undefined
    if (slope === undefined || isMember(0, slope)) return false
    const [below, above] = slope[0] > 0 ? around : [around[1], around[0]]
    return valueAt(program, [below]).interval[1] <= 0 && valueAt(program, [above]).interval[0] >= 0
  })
}

const union = (a: Candidate, b: Candidate): Candidate => ({
  interval: convexHull(a.interval, b.interval),
  isFinal: a.isFinal && b.isFinal,
})

const joinTouching = (a: Candidate, b: Candidate): Candidate | undefined =>
  a.interval[1] >= b.interval[0] ? union(a, b) : undefined

/** How many times its own rounding error a value must be, to count as clear of zero. */
const CLEARANCE = 16

/**
 * A multiple root leaves many pieces with chance gaps between them. Two are one cluster if the gap
 * is below the resolution, or the formula is lost in rounding there. Unfinished ones get more
 * latitude.
 */
const isOneCluster = (problem: Problem, a: Candidate, b: Candidate): boolean => {
  const gap = make(a.interval[1], b.interval[0])
  const tolerance = a.isFinal && b.isFinal ? problem.tolerance : Math.sqrt(problem.tolerance)
  if (wid(gap) <= resolution({ ...problem, tolerance }, 0, gap)) return true
  const value = valueAt(problem.program, [mid(gap)]).interval
  return isCommonInterval(value) && mig(value) <= CLEARANCE * wid(value)
}

/** A constant is taken as a function of the box's only variable, by adding 0 · x to it. */
export const withVariable = (formula: Formula, box: Box): Formula => {
  const [name, ...others] = variables(formula).length === 0 ? Object.keys(box ?? {}) : []
  if (name === undefined || others.length > 0) return formula
  const nothing = call('mul', [
    { _tag: 'Number', text: '0' },
    { _tag: 'Variable', name },
  ])
  return call('add', [formula, nothing])
}

/** For a problem with one variable. */
export const solveRoots = (problem: Problem): Solved<ReadonlyArray<Root>> => {
  const { answer: candidates, steps } = isolate(problem)
  const runs = merged(candidates, joinTouching)
  const roots = runs.map(({ interval, isFinal }, i): Root & Candidate => {
    const [before, after] = [runs[i - 1], runs[i + 1]]
    const from = before ? nextUp(before.interval[1]) : problem.domain[0]![0]
    const to = after ? nextDown(after.interval[0]) : problem.domain[0]![1]
    return {
      _tag: isFinal && hasUniqueRoot(problem, interval, [from, to]) ? 'Unique' : 'Possible',
      interval,
      isFinal,
    }
  })
  const clusters = merged(roots, (a, b) =>
    a._tag === 'Possible' && b._tag === 'Possible' && isOneCluster(problem, a, b)
      ? { _tag: a._tag, ...union(a, b) }
      : undefined,
  )
  return { answer: clusters.map(({ _tag, interval }) => ({ _tag, interval })), steps }
}
