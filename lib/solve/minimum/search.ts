// Branch and bound for the least value of an objective.
import { neg } from '../../bare/arithmetic.js'
import type { Interval } from '../../bare/model.js'
import { read, write, type Registers } from '../../bare/registers.js'
import { DAC } from '../../decorated/decoration.js'
import { exitsOf, type Span } from '../algebra/exits.js'
import { smoothed } from '../algebra/kinks.js'
import { andIfShrunk, inTurn, untilStable, type Contractor } from '../contractors/contractor.js'
import { bestOf, cut, fractionOf, resolution, widthOf } from '../core/box.js'
import type { Heap } from '../core/heap.js'
import { modelOf, type Model } from '../core/model.js'
import type { Search } from '../core/search.js'
import { thin, type Space } from '../core/space.js'
import { descend } from './descent.js'
import { byCentre, byCutoff, bySlopes, byValue, findingsOf, toLowFaces } from './firstOrder.js'
import type { Findings } from './firstOrder.js'
import { centreIn, cutoffOf, toFace, wholeBox, type Objective } from './objective.js'
import { byCurvature } from './secondOrder.js'
import { slicedSlope } from './slices.js'

export interface Cell {
  readonly box: Registers
  readonly model: Model
  /** No value in the box is below this. */
  readonly lower: number
  readonly centre: ReadonlyArray<number>
  readonly atCentre: number
  readonly depth: number
  /** The side to divide, or -1 if that would gain nothing. */
  readonly side: number
  /** Whether the least value is at one of the two ends of that side. */
  readonly isConcave: boolean
}

/** Some cell, open or stuck, holds the least value, unless that is no less than the cutoff. */
export interface Minimum extends Omit<Search<Cell>, 'isDone'> {
  readonly stuck: ReadonlyArray<Cell>
  readonly lower: () => number
  /** Tries harder on the whole box, and takes no step for it. */
  readonly prepare: () => void
}

/** Above this many sides, a Hessian costs more than it saves. */
const MAX_CURVED = 24

/** The side that adds most to the mean-value form, or without one, the one divided least. */
const sideToCut = (found: Findings, box: Registers, depth: number, finest: number): number => {
  const { objective, slopes, lower, low, high } = found
  const { sides } = objective
  // The bound is as close to the centre's value as the rounding of that allows.
  if (high - low > 0 && high - low < Infinity && low - lower <= high - low) return -1
  const isFree = sides.map((side, i) => {
    const part = read(box, 2 * i)
    const centre = centreIn(side, part[0], part[1])
    return (
      part[0] < centre &&
      centre < part[1] &&
      !(part[1] - part[0] <= resolution(finest, side.outer, part))
    )
  })
  if (isFree[found.concave]) return found.concave
  const spread = (i: number): number =>
    isFree[i] ? Math.max(-slopes[2 * i]!, slopes[2 * i + 1]!) * widthOf(box, i) : -1
  if (found.rank >= DAC && sides.every((_, i) => spread(i) < Infinity))
    return bestOf(sides.length, spread)
  const isBounded = sides.every(({ outer }, i) => !isFree[i] || outer[1] - outer[0] < Infinity)
  return bestOf(sides.length, (i) => {
    if (!isFree[i]) return -1
    return isBounded
      ? fractionOf(sides[i]!.outer, box[2 * i]!, box[2 * i + 1]!)
      : (i + depth) % sides.length
  })
}

/** Faces that hold every value of the box, if it is bounded and a symmetry gives any. */
export const exitsFrom = (objective: Objective, model: Model, box: Registers): Registers[] => {
  const { roots, variables } = model
  const spans = objective.sides.flatMap((side, i): Span[] => {
    const ends = [thin(side, box[2 * i]!), thin(side, box[2 * i + 1]!)] as const
    const isFree = side.inner[0] < side.inner[1] && ends[0][1] < ends[1][0]
    return isFree ? [{ variable: variables[i]!, ends }] : []
  })
  return (box.every(Number.isFinite) ? exitsOf(roots[0]!, spans) : []).map(([variable, end]) => {
    const face = box.slice()
    toFace(objective, face, variables.indexOf(variable), end)
    return face
  })
}

const hasOneSign = (slope: Interval): boolean => slope[0] >= 0 || slope[1] <= 0

/** After this many sides with no sign, slicing the others is not worth it. */
const MAX_MISSES = 8

/** After `bySlopes`: the signs that only slicing shows. */
const bySlices = (found: Findings, box: Registers): boolean => {
  const { model, objective, slopes } = found
  for (
    let i = 0, misses = 0;
    found.rank >= DAC && i < objective.sides.length && misses < MAX_MISSES;
    i++
  ) {
    if (hasOneSign(read(slopes, 2 * i))) continue
    const slope = slicedSlope(model, box, i, hasOneSign)
    misses += +!slope
    if (!slope) continue
    write(slopes, 2 * i, objective.sign > 0 ? slope : neg(slope))
    if (!toLowFaces(found, box)) return false
  }
  return true
}

/** Calls a costly contractor less and less often while it achieves nothing. */
const sparingly = (contractor: Contractor, hasHelped: () => boolean): Contractor => {
  let wait = 0
  let pause = 0
  return (box) => {
    if (wait-- > 0) return true
    const isKept = contractor(box)
    pause = !isKept || hasHelped() ? 0 : Math.min(pause + 1, 12)
    wait = pause >> 1
    return isKept
  }
}

/** The contractors that need only the value and the slopes. */
export const firstOrder = (found: Findings): Contractor => {
  const bound = (contractor: (found: Findings, box: Registers) => boolean): Contractor =>
    contractor.bind(undefined, found)
  const narrowing = found.isGlobal ? [byValue, byCutoff, bySlopes] : [byValue, bySlopes]
  return inTurn(untilStable(inTurn(...narrowing.map(bound)), 0.3, 8), bound(byCentre))
}

/**
 * `slack` says how far below the cutoff a bound may stay. `finest` is the tolerance at which a side
 * is no longer divided.
 */
export const minimumOf = (
  space: Space,
  objective: Objective,
  slack: () => number,
  finest: number,
): Minimum => {
  const found = findingsOf(objective, true)
  const basic = firstOrder(found)
  let before = 0
  const curved = sparingly(
    (box) => ((before = found.lower), byCurvature(found, box, slack())),
    () => found.concave >= 0 || found.lower - before > (cutoffOf(objective) - before) / 2,
  )
  const isOpen = (): boolean => found.lower < cutoffOf(objective) - slack()
  const isCurved = (): boolean =>
    found.rank >= DAC && objective.sides.length <= MAX_CURVED && isOpen()
  // The sharper slopes may have cut the box down to a face, which is then examined afresh.
  const full = inTurn(
    basic,
    andIfShrunk((box) => !isCurved() || curved(box), basic),
  )

  const examine = (
    contractor: Contractor,
    box: Registers,
    model: Model,
    lower: number,
    depth: number,
  ): Cell[] => {
    found.model = model
    found.lower = lower
    found.concave = -1
    if (!contractor(box)) return []
    const side = sideToCut(found, box, depth, finest)
    const isConcave = side === found.concave
    const { centre, high: atCentre } = found
    return [{ box, model, lower: found.lower, centre, atCentre, depth, side, isConcave }]
  }

  // The lowest bound first. Among equals, the best sample, which dives towards one that attains it.
  const open: Heap<Cell> = {
    items: examine(basic, wholeBox(objective), objective.model, -Infinity, 0),
    precedes: (a, b) => a.lower < b.lower || (a.lower === b.lower && a.atCentre < b.atCentre),
  }
  const stuck: Cell[] = []
  let floor = Infinity
  let steps = 0
  const lower = (): number => Math.min(floor, open.items[0]?.lower ?? Infinity, cutoffOf(objective))

  const prepare = (): void => {
    const whole = open.items.pop()
    if (!whole) return
    const { graph } = space
    const { model } = objective
    const roots = model.variables.length > 1 ? smoothed(space, model.roots[0]!, objective.sign) : []
    const models =
      roots.length > 1 ? roots.map((root) => modelOf(graph, [root], model.variables)) : [model]
    const sliced = inTurn(basic, (box) => bySlices(found, box), basic)
    // A branch has its least values in other places, so it starts from the whole box again.
    const cells = models.flatMap((branch) =>
      examine(sliced, wholeBox(objective), branch, whole.lower, 0),
    )
    open.items.push(...cells.sort((a, b) => (open.precedes(a, b) ? -1 : 1)))
  }

  const step = (cell: Cell): ReadonlyArray<Cell> => {
    const { box, side } = cell
    if (cell.lower >= cutoffOf(objective)) return []
    if (++steps >= 4 && (steps & (steps - 1)) === 0) {
      descend(
        objective,
        cell.atCentre < Infinity ? cell.centre : (objective.best[0].point ?? cell.centre),
        cell.lower,
      )
    }
    if (side < 0) {
      stuck.push(cell)
      floor = Math.min(floor, cell.lower)
      return []
    }
    // A face keeps depth 0, because it may have symmetries of its own.
    const exits = cell.depth === 0 ? exitsFrom(objective, cell.model, box) : []
    if (exits.length > 0)
      return exits.flatMap((face) => examine(full, face, cell.model, cell.lower, 0))
    const parts = cut(
      box,
      side,
      centreIn(objective.sides[side]!, box[2 * side]!, box[2 * side + 1]!),
    )
    if (cell.isConcave) parts.forEach((part, end) => toFace(objective, part, side, end as 0 | 1))
    return parts.flatMap((part) => examine(full, part, cell.model, cell.lower, cell.depth + 1))
  }
  return { open, step, stuck, lower, prepare }
}
