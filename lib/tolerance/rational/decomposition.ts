// The range of a rational formula in fractions, one independent part at a time.
import { make, type ExactInterval } from '../../exact/model.js'
import * as Q from '../../exact/rational.js'
import type { Rational } from '../../exact/rational.js'
import { independentParts } from '../../formula/algebra/independent.js'
import { renumbered, simplified, substituted, withStandIns } from '../../formula/algebra/rewrite.js'
import { variable, variablesOf, type Node } from '../../formula/graph.js'
import { evaluatorOn, isAlgebraic, type ExactBox } from '../evaluate.js'
import { locate } from '../guesses/locate.js'
import { continuousOn, negated } from '../proofs/monotone.js'
import { regionFor, type Context } from '../sides.js'
import { isAttained, minimumOf } from './minimum.js'

/** A coordinate for each variable of a formula, by its index. */
export type Coordinates = ReadonlyMap<number, Rational>

/** The answer for a formula that is proved continuous. */
export interface Extrema {
  /** Holds every value. */
  readonly range: ExactInterval
  /** Whether it holds no other number. */
  readonly isExact: boolean
  /** Guesses at the lowest and the highest point. */
  readonly points: ReadonlyArray<Coordinates>
}

/** With a variable for each of the parts, if the rest is then proved continuous. */
const byParts = (
  context: Context,
  root: Node,
  sides: ExactBox,
  parts: ReadonlyArray<Node>,
  level: number,
): Extrema | undefined => {
  const { graph, work } = context
  const solved = parts.flatMap((part) => extremaOn(context, part, sides, level + 1) ?? [])
  if (solved.length < parts.length) return undefined
  const by = new Map(parts.map((part, k) => [part, variable(graph, sides.length + k)]))
  // A range that only encloses has values that never occur, so it is no stand-in.
  const areExact = solved.every((part) => part.isExact)
  const rest = (areExact ? withStandIns : substituted)(graph, root, by)
  const f = continuousOn(context, rest, [...sides, ...solved.map(({ range }) => range)])
  if (!f) return undefined
  const [low, high] = [minimumOf(context, f), minimumOf(context, negated(context, f))]
  const direct = variablesOf(rest).filter((i) => i < sides.length)
  const points = [low.at, high.at].flatMap((at) => {
    const inParts = solved.flatMap((part, k) => {
      const valueAt = (box: ExactBox): ExactInterval => evaluatorOn(box, work)(parts[k]!).interval
      return at ? [...locate(part, at[sides.length + k]![0], valueAt)] : []
    })
    return at ? [new Map([...direct.map((i) => [i, at[i]![0]] as const), ...inParts])] : []
  })
  return {
    range: make(Q.lesser(low.lower, low.upper), Q.negated(Q.lesser(high.lower, high.upper))),
    isExact: areExact && isAttained(low) && isAttained(high),
    points: points.filter((point) => point.size === sides.length),
  }
}

/** It works on a box with only the formula's own variables, so that a part costs only its size. */
const extremaOn = (
  context: Context,
  formula: Node,
  box: ExactBox,
  level: number,
): Extrema | undefined => {
  const variables = variablesOf(formula)
  const root = renumbered(context.graph, formula, variables)
  const sides = variables.map((index) => box[index]!)
  const parts = independentParts(regionFor(context.graph, sides), root, level)
  const found =
    (parts.length > 0 && byParts(context, root, sides, parts, level)) ||
    byParts(context, root, sides, [], level)
  const restored = (point: Coordinates): Coordinates =>
    new Map([...point].map(([i, q]) => [variables[i]!, q]))
  return found && { ...found, points: found.points.map(restored) }
}

/** None unless the formula has only rational operations and roots, and is proved continuous on the box. */
export const extremaOf = (context: Context, root: Node, box: ExactBox): Extrema | undefined =>
  isAlgebraic(root)
    ? extremaOn(context, simplified(regionFor(context.graph, box), [root])[0]!, box, 0)
    : undefined
