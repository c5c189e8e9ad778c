// What both questions start from: checked parts, and the formula with its exact ranges attached.
import type { Either } from 'fp-ts/lib/Either.js'
import { quote } from '../describe.js'
import { canonical, isEmpty, isExact, type ExactInterval } from '../exact/model.js'
import { reduced, type Rational } from '../exact/rational.js'
import type { Node } from '../formula/graph.js'
import type { Formula } from '../formula/tree.js'
import { flatMap, refuse, right } from '../result.js'
import type { Space } from '../solve/core/space.js'
import { byName, poseAny, type Options, type SolveError } from '../solve/problem.js'
import { evaluatorOn, newWork, type ExactBox, type Value } from './evaluate.js'
import type { Effort } from './lowest.js'
import { asBox, simplestIn, spaceFor } from './points.js'
import { rationalRange, withExactRanges, type ExactRange } from './range.js'

/** An exact interval for each variable of a formula. Extra ones are ignored. */
export type Parts = Readonly<Record<string, ExactInterval>>

/** A value for each variable of a formula. */
export type Point = Readonly<Record<string, Rational>>

export interface Problem extends Effort {
  readonly names: ReadonlyArray<string>
  readonly box: ExactBox
  readonly tolerance: number
  /** As it was written, and with ranges attached. */
  readonly formula: Node
  readonly root: Node
  /** A new one for each search, which adds sides of its own. */
  readonly space: () => Space
}

const AN_EXACT = 'an exact interval: make one with ExactInterval.parseLoose'

export const pose = (
  formula: Formula,
  parts: Parts,
  options: Options | undefined,
): Either<SolveError, Problem> =>
  flatMap(poseAny([formula], parts, options, [], isExact, AN_EXACT), (posed) => {
    const { graph, names, entries, tolerance, budget } = posed
    const empty = names.find((_, i) => isEmpty(entries[i]!))
    if (empty !== undefined) return refuse('InvalidBox', `the part ${quote(empty)} is empty`)
    const box = entries.map(canonical)
    const effort = { graph, budget, work: newWork() }
    const space = (): Space => spaceFor(graph, box)
    const root = withExactRanges(effort, space(), posed.roots[0]!, box)
    return right({ ...effort, names, box, tolerance, formula: posed.roots[0]!, root, space })
  })

export const valueAt = ({ formula }: Problem, coordinates: ReadonlyArray<Rational>): Value =>
  evaluatorOn(asBox(coordinates))(formula)

export const pointOf = ({ names }: Problem, coordinates: ReadonlyArray<Rational>): Point =>
  byName(names, coordinates.map(reduced))

/** Fills in the variables that have cancelled out, which may have any value. */
export const completed = (
  { box }: Problem,
  coordinate: (i: number) => Rational | undefined,
): Rational[] => box.map((side, i) => coordinate(i) ?? simplestIn(side))

export const exactly = (
  problem: Problem,
): (Omit<ExactRange, 'points'> & { readonly points: Rational[][] }) | undefined => {
  const found = rationalRange(problem, problem.space(), problem.root, problem.box)
  return (
    found && { ...found, points: found.points.map((at) => completed(problem, (i) => at.get(i))) }
  )
}
