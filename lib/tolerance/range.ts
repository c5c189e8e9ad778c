// The range of a rational formula in fractions, one independent part at a time.
import { DAC } from '../decorated/decoration.js'
import { div, sub } from '../exact/arithmetic.js'
import {
  isCommonInterval,
  isSingleton,
  make,
  point,
  toInterval,
  type ExactInterval,
} from '../exact/model.js'
import * as Q from '../exact/rational.js'
import type { Rational } from '../exact/rational.js'
import { apply, reapply, rewrite, variable, variablesOf, type Node } from '../formula/graph.js'
import { partsOf } from '../solve/algebra/parts.js'
import { factsOf, type Space } from '../solve/core/space.js'
import { bounded, isInDoubt, prepare } from '../solve/minimum/prepare.js'
import { evaluatorOn, isRational, isRationalStep, type ExactBox } from './evaluate.js'
import { lowestOf, type Effort } from './lowest.js'
import { spaceFor } from './points.js'

export interface ExactRange {
  readonly range: ExactInterval
  readonly isExact: boolean
  /** The lowest and the highest point found, with a coordinate for each variable of the formula. */
  readonly points: ReadonlyArray<ReadonlyMap<number, Rational>>
}

/** The point that would give a value, if the formula were linear between its two extreme points. */
const pointFor = (
  { range, points }: ExactRange,
  value: Rational,
): ReadonlyMap<number, Rational> => {
  const [least, greatest] = points
  if (!least || !greatest || isSingleton(range) || !isCommonInterval(range))
    return least ?? new Map()
  const [t] = div(sub(point(value), point(range[0])), sub(point(range[1]), point(range[0])))
  const along = (from: Rational, i: number): Rational =>
    Q.reduced(Q.plus(from, Q.times(t, Q.minus(greatest.get(i)!, from))))
  return new Map([...least].map(([i, from]) => [i, along(from, i)]))
}

/** The box with only the formula's own variables, which are numbered afresh. */
const isolated = ({ graph }: Effort, root: Node, box: ExactBox) => {
  const variables = variablesOf(root)
  const places = new Map(variables.map((index, i) => [index, i]))
  const node = rewrite(graph, root, (part) =>
    part.name === 'variable' ? variable(graph, places.get(part.n)!) : part,
  )
  return { variables, node, sides: variables.map((index) => box[index]!) }
}

/** For a formula that is continuous on the box, so that each part takes every value in its range. */
const exactRange = (
  effort: Effort,
  formula: Node,
  whole: ExactBox,
  level: number = 0,
): ExactRange => {
  const { graph } = effort
  const { variables, node: root, sides } = isolated(effort, formula, whole)
  const parts = partsOf(spaceFor(graph, sides), root, level)
  const solved = parts.map((part) => exactRange(effort, part, sides, level + 1))
  const standIns = new Map(parts.map((part, k) => [part, variable(graph, sides.length + k)]))
  // A range that only encloses has values that never occur, and what was known of the rest may fail there.
  const isTrue = solved.every((part) => part.isExact)
  const rest = rewrite(
    graph,
    root,
    (node, old) => standIns.get(old) ?? (node.name === 'within' && !isTrue ? node.args[0]! : node),
  )
  const box = [...sides, ...solved.map(({ range }) => range)]
  const [low, high] = [rest, apply(graph, 'neg', [rest])].map((node) => lowestOf(effort, node, box))
  const direct = variablesOf(rest).filter((i) => i < sides.length)
  const points = [low!.at, high!.at].flatMap((at) => {
    if (!at) return []
    const inParts = solved.flatMap((part, k) => [...pointFor(part, at[sides.length + k]![0])])
    const coordinates = [...direct.map((i) => [i, at[i]![0]] as const), ...inParts]
    const isWhole = coordinates.length === variables.length
    return isWhole ? [new Map(coordinates.map(([i, q]) => [variables[i]!, q]))] : []
  })
  const isExact = isTrue && low!.isExact && high!.isExact
  return { range: make(low!.lower, Q.negated(high!.lower)), isExact, points }
}

/** The range of a node, if it is rational and proved continuous. */
export const rationalRange = (
  effort: Effort,
  space: Space,
  root: Node,
  box: ExactBox,
): ExactRange | undefined => {
  if (!isRational(root)) return undefined
  const ready = prepare(space, root, effort.budget)
  const isContinuous =
    factsOf(space, ready).rank >= DAC || evaluatorOn(box, effort.work)(ready).rank >= DAC
  return isContinuous ? exactRange(effort, ready, box) : undefined
}

/**
 * Attaches exact ranges to the arguments that need them. In binary64, x - 0.1 dips below zero on
 * [0.1, 0.3], and its root would never be proved defined.
 */
export const withExactRanges = (effort: Effort, space: Space, root: Node, box: ExactBox): Node => {
  const exactly = evaluatorOn(box, effort.work)
  const rational = new Set<Node>()
  return rewrite(effort.graph, root, (node, old) => {
    const isOwnRational = isRationalStep(old)
    if (isOwnRational && old.args.every((arg) => rational.has(arg))) rational.add(old)
    if (isOwnRational && factsOf(space, node).rank >= DAC) return node
    const args = node.args.map((arg, k) => {
      if (arg.args.length === 0) return arg
      const needsSearch = arg.repeats && rational.has(old.args[k]!) && isInDoubt(space, node, k)
      const range =
        (needsSearch ? rationalRange(effort, space, arg, box)?.range : undefined) ??
        exactly(arg).interval
      const [tight, plain] = [toInterval(range), factsOf(space, arg).interval]
      return tight[0] > plain[0] || tight[1] < plain[1] ? bounded(space, arg, tight) : arg
    })
    return reapply(effort.graph, node, args)
  })
}
