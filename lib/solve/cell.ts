// One part of the box in a search for the least value of ±f: how low it can go, and how to divide
// it.
import { add, mul, neg, sub } from '../bare/arithmetic.js'
import type { Interval } from '../bare/model.js'
import { inf, mag } from '../bare/numeric.js'
import { isAtLeast, stronger, type Decoration } from '../decorated/decoration.js'
import type { DecoratedInterval } from '../decorated/model.js'
import type { Program } from '../formula/program.js'
import { centreOf, isDivisible } from './centre.js'
import { fallsForever, lowestEnd, slicedSlope } from './monotone.js'
import { behaviourOn, valueAt, withSide, type Sides } from './problem.js'

/** sign · f, whose least value is sought. */
export interface Objective {
  readonly program: Program
  readonly sign: 1 | -1
}

/** What a part of the box inherits from the cell that it was cut from. */
interface Part {
  readonly region: Sides
  /**
   * A face of the region on which the least value lies. It is `region` itself until one is found.
   */
  readonly face: Sides
  /** No value in the region is below this. Infinity where there is no value. */
  readonly lower: number
  /** Holds for the formula on the whole region. */
  readonly decoration: Decoration
  /** How often each variable has been divided. */
  readonly cuts: ReadonlyArray<number>
}

export interface Cell extends Part {
  readonly slopes: Sides | undefined
  readonly centre: ReadonlyArray<number>
  readonly atCentre: DecoratedInterval
  /** The least value in the region is proved to be at most this. */
  readonly upper: number
}

/** The mean-value form: f(c) + Σ slope · (side - c). Its excess shrinks as the width squared. */
const meanValue = (
  atCentre: Interval,
  slopes: Sides,
  face: Sides,
  centre: ReadonlyArray<number>,
): Interval =>
  slopes.reduce(
    (sum, slope, i) => add(sum, mul(slope, sub(face[i]!, [centre[i]!, centre[i]!]))),
    atCentre,
  )

const examine = ({ program, sign }: Objective, part: Part): Cell => {
  const oriented = (x: Interval): Interval => (sign > 0 ? x : neg(x))
  let { face, lower, decoration } = part
  let slopes: Sides | undefined
  // Fixing one variable narrows the slopes in the others, which may then be fixed too.
  for (;;) {
    const behaviour = behaviourOn(program, face)
    if (face === part.region) decoration = stronger(decoration, behaviour.value._tag)
    lower = Math.max(lower, inf(oriented(behaviour.value.interval)))
    slopes = behaviour.slopes?.map(oriented)
    const lowest = slopes?.map((slope, i) => lowestEnd(face[i]!, slope))
    if (!lowest || lowest.every((side, i) => side === face[i])) break
    face = lowest
  }
  const centre = face.map(centreOf)
  const atCentre = valueAt(program, centre)
  const sample = oriented(atCentre.interval)
  let upper = isAtLeast(atCentre._tag, 'def') ? sample[1] : Infinity
  if (slopes) {
    lower = Math.max(lower, meanValue(sample, slopes, face, centre)[0])
    if (slopes.some((slope, i) => fallsForever(face[i]!, slope))) upper = -Infinity
  }
  return {
    region: part.region,
    face,
    lower,
    decoration,
    cuts: part.cuts,
    slopes,
    centre,
    atCentre,
    upper,
  }
}

/** For a domain with no empty side. */
export const wholeCell = (objective: Objective, domain: Sides): Cell =>
  examine(objective, {
    region: domain,
    face: domain,
    lower: -Infinity,
    decoration: 'trv',
    cuts: domain.map(() => 0),
  })

/** The variable that adds most to the mean-value form, or without one, the one divided least. */
const variableToCut = (cell: Cell, candidates: ReadonlyArray<number>): number => {
  const { face, slopes, cuts } = cell
  const spreads = candidates.map((i) =>
    slopes ? mag(slopes[i]!) * (face[i]![1] - face[i]![0]) : NaN,
  )
  const scores = spreads.every(Number.isFinite) ? spreads : candidates.map((i) => -cuts[i]!)
  return candidates[scores.reduce((best, score, k) => (score > scores[best]! ? k : best), 0)]!
}

/** Before a box in several variables is first divided: a lower face of it, if slicing finds one. */
const slicedFace = (
  { program, sign }: Objective,
  cell: Cell,
  free: ReadonlyArray<number>,
): Sides | undefined => {
  if (!cell.slopes || free.length < 2 || cell.cuts.some((count) => count > 0)) return undefined
  let face = cell.face
  for (const i of free) {
    const slope = slicedSlope(program, face, i)
    const end = slope && lowestEnd(face[i]!, sign > 0 ? slope : neg(slope))
    if (end && end !== face[i]) face = withSide(face, i, end)
  }
  return face === cell.face ? undefined : face
}

/** Smaller cells that cover this one, or none if no side is wider than `least` allows. */
export const divide = (
  objective: Objective,
  cell: Cell,
  least: (i: number, side: Interval) => number,
): ReadonlyArray<Cell> => {
  const candidates = cell.face.flatMap((side, i) =>
    isDivisible(side) && side[1] - side[0] > least(i, side) ? [i] : [],
  )
  if (candidates.length === 0) return []
  const lowerFace = slicedFace(objective, cell, candidates)
  if (lowerFace) return [examine(objective, { ...cell, face: lowerFace })]
  const i = variableToCut(cell, candidates)
  const [lo, hi] = cell.face[i]!
  const halves: Sides = [
    [lo, cell.centre[i]!],
    [cell.centre[i]!, hi],
  ]
  const cuts = cell.cuts.map((count, k) => (k === i ? count + 1 : count))
  return halves.map((half) => {
    const region = withSide(cell.region, i, half)
    const face = cell.face === cell.region ? region : withSide(cell.face, i, half)
    return examine(objective, {
      region,
      face,
      lower: cell.lower,
      decoration: cell.decoration,
      cuts,
    })
  })
}

/**
 * The lowest bound first. Among equals, the best sample, which dives towards a value that attains
 * it.
 */
export const isMorePromising = (a: Cell, b: Cell): boolean =>
  a.lower < b.lower || (a.lower === b.lower && a.upper < b.upper)
