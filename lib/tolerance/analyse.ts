// The range of a formula on exact parts, with its extreme points and each part's share.
import type { Option } from 'fp-ts/lib/Option.js'
import { COM, DAC, decorations, DEF, TRV, type Decoration } from '../decorated/decoration.js'
import { abs } from '../exact/arithmetic.js'
import { fromInterval, isCommonInterval, isEmpty, type ExactInterval } from '../exact/model.js'
import * as Q from '../exact/rational.js'
import type { Rational } from '../exact/rational.js'
import { intersection } from '../exact/sets.js'
import { none, some } from '../result.js'
import { optimise } from '../solve/index.js'
import { evaluatorOn } from './evaluate.js'
import { memberAt } from './guesses/points.js'
import { sharesOf, type Extreme as Sample } from './guesses/shares.js'
import { extremaOf } from './rational/decomposition.js'
import { subjectOf } from './sides.js'
import { completed, pointOf, valueAt, type Point, type Stack } from './stack.js'

/** What `analyse` finds. */
export interface Analysis {
  /** Holds every value that the formula takes on the parts. */
  readonly range: ExactInterval
  /** Whether the range is the true one, is within the tolerance of it, or only encloses it. */
  readonly accuracy: 'exact' | 'converged' | 'enclosed'
  /** `trv` if the formula may be undefined somewhere on the parts. */
  readonly decoration: Decoration
  /** The lowest point found, which is inside the parts. It may miss a bound that no fraction attains. */
  readonly least: Option<Point>
  /** The highest point found. */
  readonly greatest: Option<Point>
  /** For each part, an estimate of the fraction of the width that goes when it is held at its midpoint. The largest is first. */
  readonly contributions: ReadonlyArray<{ readonly part: string; readonly share: number }>
}

const samplesAt = (stack: Stack, points: ReadonlyArray<ReadonlyArray<Rational>>): Sample[] =>
  points.flatMap((at) => {
    const { interval, rank } = valueAt(stack, at)
    return rank >= DEF ? [{ at, value: interval }] : []
  })

/** The samples that are proved lowest and highest, or none. */
const extremesAmong = (samples: ReadonlyArray<Sample>): Sample[] =>
  (samples.length > 0 ? [1, 0] : []).map((end) =>
    samples.reduce((a, b) => (Q.compare(b.value[end]!, a.value[end]!) === (end ? -1 : 1) ? b : a)),
  )

/** Whether both bounds are within a tolerance of values that are reached, as `Solve.range` means it. */
const isWithin = (
  range: ExactInterval,
  [low, high]: ReadonlyArray<Sample>,
  tolerance: number,
): boolean => {
  if (!low || !high || !isCommonInterval(range)) return false
  const reached = [low.value[1], high.value[0]] as const
  if (!reached.every(Q.isFinite)) return false
  const sizes = reached.map((q) => abs([q, q])[0])
  const unit = Q.lesser([1n, 1n], sizes.reduce(Q.greater))
  const gaps = [Q.minus(reached[0], range[0]), Q.minus(range[1], reached[1])]
  return gaps.every(
    (gap, k) => Q.compare(gap, Q.times(Q.ofNumber(tolerance), Q.greater(unit, sizes[k]!))) <= 0,
  )
}

/** Variables with the same `partOf` count as one in the contributions. */
export const analyse = (
  stack: Stack,
  partOf: (name: string) => string = (name) => name,
): Analysis => {
  const { box, root, tolerance } = stack
  const plain = evaluatorOn(box)(root)
  const found = extremaOf(stack, root, box)
  let range = intersection(plain.interval, found?.range ?? plain.interval)
  let rank = Math.max(plain.rank, found ? COM : TRV)
  let ends = extremesAmong(samplesAt(stack, found?.points.map((at) => completed(stack, at)) ?? []))
  let hasConverged = false
  if (!isWithin(range, ends, found ? tolerance : 0)) {
    const rounded = optimise(subjectOf(stack.graph, root, box), { tolerance }, stack.budget)
    range = intersection(range, fromInterval(rounded.bounds))
    rank = Math.max(rank, rounded.rank())
    hasConverged = rounded.converged
    const points = rounded.points.flatMap((at) =>
      (at ? [true, false] : []).map((asDecimal) =>
        box.map((side, i) => memberAt(side, at!.get(i), asDecimal)),
      ),
    )
    ends = extremesAmong([...ends, ...samplesAt(stack, points)])
  }
  // Where each part occurs once, plain evaluation overestimates nothing.
  const isPlain = plain.isExact && plain.rank >= DAC && !root.repeats
  const isExact = isPlain || found?.isExact || isEmpty(range) || isWithin(range, ends, 0)
  const best = isEmpty(range) ? TRV : [range, ...box].every(isCommonInterval) ? COM : DAC
  const groups = new Map(stack.names.map((name) => [partOf(name), new Set<number>()]))
  stack.names.forEach((name, i) => groups.get(partOf(name))!.add(i))
  const shares = sharesOf(stack, [...groups.values()], range, ends)
  const [least, greatest] = [0, 1].map((k) => (ends[k] ? some(pointOf(stack, ends[k].at)) : none()))
  return {
    range,
    accuracy: isExact
      ? 'exact'
      : hasConverged || isWithin(range, ends, tolerance)
        ? 'converged'
        : 'enclosed',
    decoration: decorations[Math.min(rank, best)]!,
    least: least!,
    greatest: greatest!,
    contributions: [...groups.keys()]
      .map((part, i) => ({ part, share: shares[i]! }))
      .sort((a, b) => b.share - a.share),
  }
}
