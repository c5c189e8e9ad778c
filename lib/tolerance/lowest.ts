// The least value of a rational formula, exactly where monotonicity proves it. The binary64 search
// does the bulk of the work, and what it leaves is finished in fractions.
import {
  isCommonInterval,
  isSingleton,
  fromInterval,
  make,
  point,
  toInterval,
} from '../exact/model.js'
import type { ExactInterval } from '../exact/model.js'
import * as Q from '../exact/rational.js'
import type { Rational } from '../exact/rational.js'
import { intersection } from '../exact/sets.js'
import { COM, DAC, DEF } from '../decorated/decoration.js'
import { negative, variablesOf, type Graph, type Node } from '../formula/graph.js'
import { gradientOf } from '../solve/algebra/differentiate.js'
import { exitsOf, type Span } from '../solve/algebra/exits.js'
import { bestOf, sidesOf } from '../solve/core/box.js'
import { exploreEvenly, within, type Budget } from '../solve/core/search.js'
import { factsOf } from '../solve/core/space.js'
import { extremesOf } from '../solve/minimum/extremes.js'
import { prepare } from '../solve/minimum/prepare.js'
import { evaluatorOn, type ExactBox, type Work } from './evaluate.js'
import { directionsOf } from './expand.js'
import { memberAt, simplestIn, spaceFor } from './points.js'

export interface Effort {
  readonly graph: Graph
  readonly work: Work
  readonly budget: Budget
}

export interface Lowest {
  /** No value is below this. */
  readonly lower: Rational
  /** Whether that is the least value. */
  readonly isExact: boolean
  /** The lowest point found, as a box of single numbers in the formula's variables. */
  readonly at: ExactBox | undefined
}

/** How often the sign of a slope is itself sought by monotonicity. */
const MAX_ORDER = 2
const MAX_BINARY_STEPS = 2000
const MAX_CELLS = 200

/** The last resort: to multiply the formula out, or to seek the sign of a slope this many times. */
type Resort = 'expand' | number

/** The box with each side along which the formula never falls, or never rises, cut to its low end. */
const lowestFace = (effort: Effort, root: Node, box: ExactBox, resort: Resort): ExactBox => {
  const { graph, work } = effort
  const free = variablesOf(root).filter((i) => !isSingleton(box[i]!))
  if (free.length === 0 || work.left <= 0) return box
  work.left -= box.length
  const space = spaceFor(graph, box)
  const exactly = evaluatorOn(box, work)
  if (factsOf(space, root).rank < DAC && exactly(root).rank < DAC) return box
  const slopes = gradientOf(graph, root, free)
  const bySlope = (isRising: (slope: Node) => boolean) => (): number[] =>
    slopes.map((slope) => (isRising(slope) ? 1 : isRising(negative(graph, slope)) ? -1 : 0))

  // Each way to find the directions, from the cheapest to the sharpest.
  const proofs = [
    bySlope((slope) => factsOf(space, slope).rank >= DEF && factsOf(space, slope).interval[0] >= 0),
    bySlope((slope) => exactly(slope).rank >= DEF && exactly(slope).interval[0][0] >= 0n),
    resort === 'expand'
      ? (): number[] => directionsOf(root, box, free, work)
      : bySlope((slope) => {
          // On a kink, even at the box's edge, fractions and binary64 may take different sides.
          if (resort === 0 || exactly(slope).rank < COM) return false
          return (
            evaluatorOn(lowestFace(effort, slope, box, resort - 1), work)(slope).interval[0][0] >=
            0n
          )
        }),
  ]
  for (const proof of proofs) {
    const face = box.slice()
    proof().forEach((direction, k) => {
      const end = box[free[k]!]![direction > 0 ? 0 : 1]
      if (direction !== 0 && Q.isFinite(end)) face[free[k]!] = point(end)
    })
    if (free.some((i) => face[i] !== box[i])) return lowestFace(effort, root, face, resort)
  }
  return box
}

/** A face of the binary64 search is a thin slab here, and still holds part of a line of extremes. */
const exitsFrom = (root: Node, box: ExactBox): ExactBox[] => {
  const spans = variablesOf(root).flatMap((variable): Span[] => {
    const side = box[variable]!
    if (isSingleton(side) || !isCommonInterval(side)) return []
    return [{ variable, ends: [toInterval(point(side[0])), toInterval(point(side[1]))] }]
  })
  return exitsOf(root, spans).map(([variable, end]) =>
    box.map((side, i) => (i === variable ? point(side[end]) : side)),
  )
}

/** For a formula that is defined on the whole box. */
export const lowestOf = (effort: Effort, formula: Node, whole: ExactBox): Lowest => {
  const { graph, work, budget } = effort
  const variables = variablesOf(formula)
  let root = formula
  let upper: Rational = [1n, 0n]
  let at: ExactBox | undefined
  const offer = (box: ExactBox, member: (side: ExactInterval, i: number) => Rational): void => {
    const trial = box.slice()
    for (const i of variables) trial[i] = point(member(box[i]!, i))
    const { interval, rank } = evaluatorOn(trial, work)(root)
    if (rank < DEF || Q.compare(interval[1], upper) >= 0) return
    upper = interval[1]
    at = trial
  }
  const examine = (box: ExactBox, resort: Resort, depth: number) => {
    const face = lowestFace(effort, root, box, resort)
    offer(face, (side) => (isSingleton(side) ? side[0] : simplestIn(side)))
    return { box: face, lower: evaluatorOn(face, work)(root).interval[0], depth }
  }
  type Cell = ReturnType<typeof examine>
  const isOpen = ({ lower }: Cell): boolean => Q.compare(lower, upper) < 0

  const first = examine(whole, 'expand', 0)
  if (!isOpen(first)) return { lower: upper, isExact: true, at }

  const space = spaceFor(graph, first.box)
  const found = within(budget, Math.min(MAX_BINARY_STEPS, budget.left / 4), (share) => {
    root = prepare(space, formula, share)
    // Limits like these leave the greatest value of no interest.
    return extremesOf(space, root, { tolerance: 1e-12, limits: [Infinity, Infinity] }, share)
  })
  const [best] = found.points
  for (const asDecimal of best ? [true, false] : []) {
    offer(first.box, (side, i) =>
      best!.has(i) ? memberAt(side, best!.get(i)!, asDecimal) : simplestIn(side),
    )
  }
  const rough = Q.greater(first.lower, Q.ofNumber(found.bounds[0]))
  const { open, stuck } = found.searches[0]
  const left = [...open.items, ...stuck].filter(
    ({ lower }) => Q.compare(Q.ofNumber(lower), upper) < 0,
  )
  if (left.length > MAX_CELLS || Q.compare(rough, upper) >= 0) {
    return { lower: Q.lesser(rough, upper), isExact: Q.compare(rough, upper) >= 0, at }
  }

  const cells = left.map(({ box, model }) => {
    const part = first.box.slice()
    sidesOf(box).forEach((side, k) => {
      const i = model.variables[k]!
      part[i] = intersection(part[i]!, fromInterval(side))
    })
    return examine(part, MAX_ORDER, 0)
  })
  const abandoned: Cell[] = []
  const divide = (cell: Cell): Cell[] => {
    const { box, depth } = cell
    if (!isOpen(cell)) return []
    const exits = depth === 0 ? exitsFrom(root, box) : []
    if (exits.length > 0) return exits.map((face) => examine(face, MAX_ORDER, 0))
    const share = (side: ExactInterval): number => toInterval(side)[1] - toInterval(side)[0]
    const k = bestOf(variables.length, (j) => {
      const i = variables[j]!
      return isSingleton(box[i]!) || !isCommonInterval(box[i]!)
        ? -1
        : share(box[i]!) / share(whole[i]!) || 0
    })
    if (k < 0) return (abandoned.push(cell), [])
    const side = box[variables[k]!]!
    const middle = simplestIn(side)
    return [make(side[0], middle), make(middle, side[1])].map((half) =>
      examine(
        box.map((old, i) => (i === variables[k] ? half : old)),
        MAX_ORDER,
        depth + 1,
      ),
    )
  }
  const rest = within(budget, MAX_CELLS / 4, (share) =>
    exploreEvenly(cells.filter(isOpen), divide, share, () => work.left <= 0),
  )
  // The binary64 search has dropped the boxes that go no lower than its own best value.
  const floors = [...rest, ...abandoned].map(({ lower }) => lower)
  const lower = Q.greater(rough, [upper, Q.ofNumber(found.reached[0]), ...floors].reduce(Q.lesser))
  return { lower, isExact: Q.compare(lower, upper) >= 0, at }
}
