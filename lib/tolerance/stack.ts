// What both questions start from: checked parts, and the formula with its exact ranges attached.
import type { Either } from 'fp-ts/lib/Either.js'
import { quote } from '../describe.js'
import { canonical, isEmpty, isExact, point, type ExactInterval } from '../exact/model.js'
import { reduced, type Rational } from '../exact/rational.js'
import { simplified } from '../formula/algebra/rewrite.js'
import type { Node } from '../formula/graph.js'
import type { Formula } from '../formula/tree.js'
import { flatMap, refuse, right } from '../result.js'
import { byName, poseAny, type Options, type SolveError } from '../solve/index.js'
import { evaluatorOn, newWork, type ExactBox, type Value } from './evaluate.js'
import { simplestIn } from './guesses/points.js'
import { withExactRanges } from './rational/arguments.js'
import type { Coordinates } from './rational/decomposition.js'
import { regionFor, type Context } from './sides.js'

/** An exact interval for each variable of a formula. Extra ones are ignored. */
export type Parts = Readonly<Record<string, ExactInterval>>

/** A value for each variable of a formula. */
export type Point = Readonly<Record<string, Rational>>

export interface Stack extends Context {
  readonly names: ReadonlyArray<string>
  readonly box: ExactBox
  readonly tolerance: number
  /** As it was written, and simplified with ranges attached. */
  readonly formula: Node
  readonly root: Node
}

const AN_EXACT = 'an exact interval: make one with ExactInterval.parseLoose'

export const stackOf = (
  formula: Formula,
  parts: Parts,
  options: Options | undefined,
): Either<SolveError, Stack> =>
  flatMap(poseAny([formula], parts, options, [], isExact, AN_EXACT), (posed) => {
    const { graph, names, entries, tolerance, budget } = posed
    const empty = names.find((_, i) => isEmpty(entries[i]!))
    if (empty !== undefined) return refuse('InvalidBox', `the part ${quote(empty)} is empty`)
    const box = entries.map(canonical)
    const context = { graph, budget, work: newWork() }
    const root = withExactRanges(context, simplified(regionFor(graph, box), posed.roots)[0]!, box)
    return right({ ...context, names, box, tolerance, formula: posed.roots[0]!, root })
  })

export const valueAt = ({ formula }: Stack, coordinates: ReadonlyArray<Rational>): Value =>
  evaluatorOn(coordinates.map(point))(formula)

export const pointOf = ({ names }: Stack, coordinates: ReadonlyArray<Rational>): Point =>
  byName(names, coordinates.map(reduced))

/** Fills in the variables that have cancelled out, which may have any value. */
export const completed = ({ box }: Stack, at: Coordinates): Rational[] =>
  box.map((side, i) => at.get(i) ?? simplestIn(side))
