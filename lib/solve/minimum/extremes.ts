// The least and the greatest value of a formula, by its independent parts where it has any.
import type { Interval } from '../../bare/model.js'
import { mig } from '../../bare/numeric.js'
import { DEF } from '../../decorated/decoration.js'
import { mulDown, subUp } from '../../float/rounding.js'
import { rewrite, variablesOf, type Node } from '../../formula/graph.js'
import { partsOf } from '../algebra/parts.js'
import { modelOf } from '../core/model.js'
import { explore, within, type Budget } from '../core/search.js'
import { newVariable, type Point, type Space } from '../core/space.js'
import { objectivesOf, sample, type Objective } from './objective.js'
import { minimumOf, type Minimum } from './search.js'

export interface Goal {
  readonly tolerance: number
  /** If given, a bound need only be proved to be inside these. */
  readonly limits?: Interval
  /** The tolerance at which a side is no longer divided. */
  readonly finest?: number
  /** How many formulas this one is a part of. */
  readonly level?: number
  /** Stops the search, given an enclosure and bounds that the values are proved to reach. */
  readonly isSettled?: (bounds: Interval, reached: Interval) => boolean
}

export interface Extremes {
  /** Holds every value. */
  readonly bounds: Interval
  /** The least value is at most the first, and the greatest at least the second. */
  readonly reached: Interval
  /** The lowest and the highest point found. */
  readonly points: readonly [Point | undefined, Point | undefined]
  readonly converged: boolean
  /** A point whose value is near a given one, if the formula is continuous. */
  readonly locate: (value: number) => Point | undefined
  readonly searches: readonly [Minimum, Minimum]
}

const pointOf = (
  { model }: Objective,
  point: ReadonlyArray<number> | undefined,
): Point | undefined => point && new Map(model.variables.map((index, i) => [index, point[i]!]))

/** Bisects the line between the lowest point and the highest. */
const locate = (objective: Objective, value: number): Point | undefined => {
  const { model, best } = objective
  const [lowest, highest] = [best[0].point, best[1].point]
  if (!lowest || !highest || value <= best[0].upper) return pointOf(objective, lowest)
  if (value >= -best[1].upper) return pointOf(objective, highest)
  let below: ReadonlyArray<number> = lowest
  let above: ReadonlyArray<number> = highest
  for (let round = 0; round < 80; round++) {
    const middle = below.map((x, i) => (x === above[i] ? x : x / 2 + above[i]! / 2))
    if (middle.every((x, i) => x === below[i] || x === above[i]) || sample(objective, middle) < DEF)
      break
    const at = model.value.results[0]!
    if (model.r[at]! <= value) below = middle
    if (model.r[at + 1]! >= value) above = middle
  }
  return pointOf(objective, below)
}

/** Solves each part, and then the rest with a variable for each. Samples the points that this finds. */
const byParts = (
  space: Space,
  objectives: ReadonlyArray<Objective>,
  parts: ReadonlyArray<Node>,
  goal: Goal,
  budget: Budget,
): Extremes => {
  const { model } = objectives[0]!
  const solved = new Map<number, Extremes>()
  const standIns = new Map<Node, Node>()
  for (const part of parts) {
    const most = budget.left * (parts.length === 1 ? 0.95 : 0.5)
    const found = within(budget, most, (share) => extremesOf(space, part, goal, share))
    const [lo, hi] = found.bounds
    const inner: Interval = [Math.min(found.reached[0], hi), Math.max(found.reached[1], lo)]
    standIns.set(part, newVariable(space, { outer: found.bounds, inner }))
    solved.set(standIns.get(part)!.n, found)
  }
  const rest = rewrite(space.graph, model.roots[0]!, (node, old) => standIns.get(old) ?? node)
  const outer = within(budget, budget.left * 0.9, (share) => extremesOf(space, rest, goal, share))
  outer.points.forEach((point, k) => {
    const whole = new Map(point)
    for (const [index, part] of point ? solved : []) {
      for (const entry of part.locate(point!.get(index)!) ?? []) whole.set(...entry)
    }
    if (!model.variables.every((index) => whole.has(index))) return
    sample(
      objectives[k]!,
      model.variables.map((index) => whole.get(index)!),
    )
    if (outer.reached[k] === (k === 0 ? -Infinity : Infinity))
      objectives[k]!.best[0].upper = -Infinity
  })
  return {
    ...outer,
    converged: outer.converged || [...solved.values()].every((part) => part.converged),
  }
}

/** After this many cells that cannot be divided, more of them would teach nothing. */
const MAX_STUCK = 32

/** A loose limit is often proved in a few steps, long before the parts would converge. */
const QUICK_STEPS = 40

export const extremesOf = (space: Space, root: Node, goal: Goal, budget: Budget): Extremes => {
  const { tolerance, limits, finest = 0, level = 0 } = goal
  const variables = variablesOf(root)
  const model = modelOf(space.graph, [root], variables)
  const sides = variables.map((index) => space.sides[index]!)
  const objectives = objectivesOf(model, sides, limits && [limits[0], 0 - limits[1]])
  const { best } = objectives[0]
  const reached = (): Interval => [best[0].upper, 0 - best[1].upper]

  /** Relative to a bound. Near zero it is absolute, on the scale of the whole range if that is small. */
  const slackAt = (bound: number): number => {
    const size = best[0].point ? Math.max(Math.abs(best[0].upper), Math.abs(best[1].upper)) : 0
    return mulDown(
      tolerance,
      Math.max(Math.min(1, size), Number.isFinite(bound) ? Math.abs(bound) : 0),
    )
  }
  const searches = objectives.map((objective) =>
    minimumOf(space, objective, () => slackAt(objective.best[0].upper), finest),
  ) as [Minimum, Minimum]
  const known = [-Infinity, -Infinity]
  const lowerOf = (k: number): number => Math.max(known[k]!, searches[k]!.lower())
  const bounds = (): Interval => [lowerOf(0), 0 - lowerOf(1)]

  const isSharp = (k: number): boolean => {
    const [lower, upper] = [lowerOf(k), best[k]!.upper]
    if (lower >= Math.min(upper, objectives[k]!.enough)) return true
    return upper - lower < Infinity && subUp(upper, lower) <= slackAt(mig([lower, upper]))
  }
  const isDone = (k: number): boolean =>
    isSharp(k) ||
    (!limits && searches[k]!.stuck.length > MAX_STUCK) ||
    (goal.isSettled?.(bounds(), reached()) ?? false)
  const isAllDone = (): boolean => isDone(0) && isDone(1)

  let isPrepared = false
  const search = (share: Budget): void => {
    if (!isPrepared) searches.forEach(({ prepare }, k) => isDone(k) || prepare())
    isPrepared = true
    explore(
      searches.map((minimum, k) => ({ ...minimum, isDone: () => isDone(k) })),
      share,
    )
  }

  const parts = isAllDone() ? [] : partsOf(space, root, level)
  if (limits && parts.length > 0 && variables.length < 8)
    within(budget, Math.min(QUICK_STEPS, budget.left / 4), search)
  // The errors of the parts add up, and may count for more in the whole, so they are asked for less.
  // Only the outermost formula asks twice, or the work would double at each level.
  for (const closer of level === 0
    ? [(tolerance || 1e-9) / 32, tolerance / 65536]
    : [tolerance / 4]) {
    if (parts.length === 0 || isAllDone()) break
    const found = byParts(space, objectives, parts, { tolerance: closer, level: level + 1 }, budget)
    known[0] = Math.max(known[0]!, found.bounds[0])
    known[1] = Math.max(known[1]!, 0 - found.bounds[1])
    if (!found.converged) break
  }
  search(budget)
  return {
    bounds: bounds(),
    reached: reached(),
    points: [pointOf(objectives[0], best[0].point), pointOf(objectives[1], best[1].point)],
    converged: isSharp(0) && isSharp(1),
    locate: (value) => locate(objectives[0], value),
    searches,
  }
}
