// The range of a formula, by branch and bound from both ends.
import { empty, isEmpty } from '../bare/model.js'
import { mig } from '../bare/numeric.js'
import { stronger, weaker, type Decoration } from '../decorated/decoration.js'
import { setDec, type DecoratedInterval } from '../decorated/model.js'
import { mulDown, subUp } from '../float/rounding.js'
import { divide, isMorePromising, wholeCell, type Cell, type Objective } from './cell.js'
import { pop, push, type Heap } from './heap.js'
import type { Problem, Solved } from './problem.js'

export interface Range {
  /** Holds every value that the formula takes on the box. */
  readonly enclosure: DecoratedInterval
  /** Whether each bound is proved to lie within the tolerance of the true one. */
  readonly converged: boolean
}

/** The cells of a search, open and stuck, always cover the box. */
interface Search {
  readonly objective: Objective
  readonly open: Heap<Cell>
  /** Cells too small to divide. */
  readonly stuck: Cell[]
  /** The least bound of a stuck cell. */
  floor: number
  /** The least value is proved to be at most this. */
  upper: number
}

const start = ({ program, domain }: Problem, sign: 1 | -1): Search => {
  const objective = { program, sign }
  const cell = wholeCell(objective, domain)
  const open = { items: [cell], precedes: isMorePromising }
  return { objective, open, stuck: [], floor: Infinity, upper: cell.upper }
}

const nextLower = (search: Search): number => search.open.items[0]?.lower ?? Infinity

const lowerOf = (search: Search): number => Math.min(search.floor, nextLower(search))

const areClose = (lower: number, upper: number, tolerance: number): boolean =>
  lower >= upper ||
  (Number.isFinite(upper - lower) &&
    subUp(upper, lower) <= mulDown(tolerance, Math.max(1, mig([lower, upper]))))

const isSharp = (search: Search, tolerance: number): boolean =>
  areClose(lowerOf(search), search.upper, tolerance)

/** A stuck cell fixes the bound. Then only a cell about as low can still show it to be sharp. */
const canImprove = (search: Search, tolerance: number): boolean =>
  nextLower(search) < Infinity &&
  !isSharp(search, tolerance) &&
  areClose(search.floor, nextLower(search), tolerance)

const advance = (search: Search): void => {
  const cell = pop(search.open)
  const parts = divide(search.objective, cell, () => 0)
  if (parts.length === 0) {
    search.stuck.push(cell)
    search.floor = Math.min(search.floor, cell.lower)
  }
  for (const part of parts) {
    push(search.open, part)
    search.upper = Math.min(search.upper, part.upper)
  }
}

/** What holds on each of finitely many closed cells holds on their union. */
const decorationOf = ({ open, stuck }: Search): Decoration =>
  [...open.items, ...stuck].map((cell) => cell.decoration).reduce(weaker)

export const solveRange = (problem: Problem): Solved<Range> => {
  const { domain, given, tolerance, maxSteps } = problem
  if (domain.some(isEmpty)) {
    return { answer: { enclosure: setDec(empty, given), converged: given !== 'ill' }, steps: 0 }
  }
  const low = start(problem, 1)
  const high = start(problem, -1)
  let steps = 0
  for (; steps < maxSteps; steps++) {
    const active = [low, high].filter((search) => canImprove(search, tolerance))
    if (active.length === 0) break
    advance(active[steps % active.length]!)
  }
  const decoration = weaker(given, stronger(decorationOf(low), decorationOf(high)))
  const enclosure = setDec([lowerOf(low), -lowerOf(high)], decoration)
  const converged = isSharp(low, tolerance) && isSharp(high, tolerance)
  return { answer: { enclosure, converged }, steps }
}
