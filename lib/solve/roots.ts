// All roots in one variable, for any values of the others. Interval Newton and bisection first
// discard what holds no root. Then each run of what is left is tested for holding exactly one.
import { add, mul, neg, sub } from '../bare/arithmetic.js'
import { compare } from '../bare/comparisons.js'
import { mulRevToPair } from '../bare/inverses.js'
import { isCommonInterval, isEmpty, isMember, make, zero, type Interval } from '../bare/model.js'
import { mag, mid, mig, wid } from '../bare/numeric.js'
import { read, write, type Registers } from '../bare/registers.js'
import { convexHull, intersection } from '../bare/sets.js'
import { DAC } from '../decorated/decoration.js'
import { nextDown, nextUp } from '../float/bits.js'
import { run } from '../formula/program.js'
import { simplify } from './algebra/simplify.js'
import { resolution, toBox } from './core/box.js'
import { centreOf, isDivisible } from './core/centre.js'
import { evaluate, lastValue, modelOf, type Model } from './core/model.js'
import { exploreEvenly } from './core/search.js'
import { sharp, spaceOf } from './core/space.js'
import { slicedSlope } from './minimum/slices.js'
import { surveyOf } from './minimum/survey.js'
import type { Problem } from './problem.js'

/** `Unique` is a proof of exactly one root. `Possible` may hold none, one or many. */
export interface Root {
  readonly _tag: 'Unique' | 'Possible'
  readonly interval: Interval
}

/** The formula as a function of its first variable. */
interface Equation {
  readonly model: Model
  readonly domain: Interval
  readonly tolerance: number
  /** Whether there are parameters with more than one value, so that roots fill intervals. */
  readonly isThick: boolean
  readonly boxAt: (x: Interval) => Registers
  readonly valueOn: (x: Interval) => Interval
}

const equationOf = ({ graph, roots, domain, tolerance }: Problem): Equation => {
  const sides = domain.map(sharp)
  const model = modelOf(graph, simplify(spaceOf(graph, sides), roots), [...domain.keys()])
  const box = toBox(domain)
  const boxAt = (x: Interval): Registers => (write(box, 0, x), box)
  const isThick = domain.some((side, i) => i > 0 && nextUp(side[0]) < side[1])
  const survey = surveyOf(model, sides)
  const valueOn = (x: Interval): Interval => {
    if (isThick) return survey(boxAt(x), zero()).interval
    evaluate(model, boxAt(x))
    return lastValue(model)
  }
  return { model, domain: domain[0]!, tolerance, isThick, boxAt, valueOn }
}

interface Candidate {
  readonly interval: Interval
  /** Whether it is as narrow as the tolerance asks, or as rounding errors and parameters allow. */
  readonly isFinal: boolean
}

/** In a band of roots, a part this small a fraction of the domain is not searched for gaps. */
const BAND = 1 / 1024

/** The parts of x that may hold a root, after one step. */
const narrow = (equation: Equation, x: Interval): ReadonlyArray<Candidate> => {
  const { model, domain, tolerance, isThick, valueOn } = equation
  if (isThick && !isMember(0, valueOn(x))) return []
  const rank = evaluate(model, equation.boxAt(x))
  if (!isMember(0, lastValue(model))) return []
  if (rank >= DAC) run(model.r, model.slopes)
  const slope = rank >= DAC ? read(model.r, model.slopes.results[0]!) : undefined
  const c = centreOf(x)
  const atCentre = valueOn([c, c])
  const isEverywhere = (test: (value: Interval) => boolean): boolean =>
    test(atCentre) && isCommonInterval(x) && x.every((end) => test(valueOn([end, end])))
  let pieces: ReadonlyArray<Interval> = [x]
  // Where terms overflow against each other, no part of x would show anything.
  let isFinal =
    !isDivisible(x) ||
    wid(x) <= resolution(tolerance, domain, x) ||
    (wid(x) <= resolution(BAND, domain, x) &&
      isEverywhere((value) => isMember(0, value) && wid(value) === Infinity))
  if (slope) {
    // At a root, slope · (root - c) = -f(c).
    pieces = mulRevToPair(slope, neg(atCentre)).map((step) => intersection(add([c, c], step), x))
    const variation = wid(mul(slope, sub(x, [c, c])))
    if (!isThick)
      isFinal ||= isMember(0, atCentre) && variation <= wid(atCentre) && variation < Infinity
  }
  if (isThick && ((slope && !isMember(0, slope)) || wid(x) <= resolution(BAND, domain, x))) {
    isFinal ||= isEverywhere((value) => isMember(0, value))
  }
  const needsCutting = (piece: Interval): boolean =>
    !isFinal && piece[0] < c && c < piece[1] && !(wid(piece) < wid(x) / 2)
  return pieces
    .filter((piece) => !isEmpty(piece))
    .flatMap((piece) => (needsCutting(piece) ? [make(piece[0], c), make(c, piece[1])] : [piece]))
    .map((interval) => ({ interval, isFinal }))
}

const isolate = (equation: Equation, { budget }: Problem): Candidate[] => {
  const final: Candidate[] = []
  const left = exploreEvenly(
    [{ interval: equation.domain, isFinal: false, depth: 0 }],
    ({ interval, depth }) =>
      narrow(equation, interval).flatMap((part) =>
        part.isFinal ? (final.push(part), []) : [{ ...part, depth: depth + 1 }],
      ),
    budget,
  )
  return [...final, ...left].sort((a, b) => compare(a.interval, b.interval))
}

/** Merges neighbours in a sorted list, for as long as `join` gives a merger. */
const merged = <A>(items: ReadonlyArray<A>, join: (a: A, b: A) => A | undefined): A[] => {
  const result: A[] = []
  for (let item of items) {
    for (
      let both;
      result.length > 0 && (both = join(result[result.length - 1]!, item));
      result.pop()
    )
      item = both
    result.push(item)
  }
  return result
}

/**
 * A continuous, strictly monotone function that changes sign has exactly one root. Rounding hides
 * the sign close to a root, so the test widens x, inside a `room` that holds no root outside x.
 */
const hasUniqueRoot = (equation: Equation, x: Interval, room: Interval): boolean => {
  const { model, boxAt, valueOn, isThick } = equation
  const slopeOn = (around: Interval): Interval | undefined =>
    isCommonInterval(around)
      ? slicedSlope(model, boxAt(around), 0, (slope) => !isMember(0, slope), isThick ? 8 : 0)
      : undefined
  const slope = slopeOn(x)
  if (!slope) return false
  // The distance over which the function changes by its own rounding error.
  const noise = wid(valueOn([x[0], x[0]])) / mig(slope)
  const unit = Math.max(isThick ? 0 : wid(x), mag(x) * Number.EPSILON, Number.MIN_VALUE)
  const margins = [0, 1, 16, 256, 4096].map((times) => times * unit)
  return [...margins, ...[1e-9, 1e-3, 1, 16].map((times) => times * noise)].some((margin) => {
    const around = intersection([x[0] - margin, x[1] + margin], room)
    if (!slopeOn(around)) return false
    const [below, above] = slope[0] > 0 ? around : [around[1], around[0]]
    return valueOn([below, below])[1] <= 0 && valueOn([above, above])[0] >= 0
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
const isOneCluster = (equation: Equation, a: Candidate, b: Candidate): boolean => {
  const gap = make(a.interval[1], b.interval[0])
  const tolerance = a.isFinal && b.isFinal ? equation.tolerance : Math.sqrt(equation.tolerance)
  if (wid(gap) <= resolution(tolerance, equation.domain, gap)) return true
  const value = equation.valueOn([mid(gap), mid(gap)])
  return !equation.isThick && isCommonInterval(value) && mig(value) <= CLEARANCE * wid(value)
}

/** The unknown is the problem's first variable. */
export const solveRoots = (problem: Problem): ReadonlyArray<Root> => {
  if (problem.domain.some(isEmpty)) return []
  const equation = equationOf(problem)
  const candidates = isolate(equation, problem)
  const runs = merged(candidates, joinTouching)
  const roots = runs.map(({ interval, isFinal }, i): Root & Candidate => {
    const [before, after] = [runs[i - 1], runs[i + 1]]
    const from = before ? nextUp(before.interval[1]) : equation.domain[0]
    const to = after ? nextDown(after.interval[0]) : equation.domain[1]
    if (!isFinal || !hasUniqueRoot(equation, interval, [from, to]))
      return { _tag: 'Possible', interval, isFinal }
    // Many roots are round numbers, and are then known exactly.
    const c = centreOf(interval)
    const isExact = equation.valueOn([c, c]).every((bound) => bound === 0)
    return { _tag: 'Unique', interval: isExact ? [c, c] : interval, isFinal }
  })
  const clusters = merged(roots, (a, b) =>
    a._tag === 'Possible' && b._tag === 'Possible' && isOneCluster(equation, a, b)
      ? { _tag: a._tag, ...union(a, b) }
      : undefined,
  )
  return clusters.map(({ _tag, interval }) => ({ _tag, interval: make(...interval) }))
}
