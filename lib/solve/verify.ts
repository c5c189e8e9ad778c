// Whether a formula is defined and within limits on a whole box. There are three claims to prove,
// each with its own search, and they take turns so that a hard one cannot hide an easy failure.
import { disjoint } from '../bare/comparisons.js'
import { empty, isEmpty, type Interval } from '../bare/model.js'
import { convexHull } from '../bare/sets.js'
import { isAtLeast } from '../decorated/decoration.js'
import { newDec, type DecoratedInterval } from '../decorated/model.js'
import type { Box } from '../formula/evaluate.js'
import { divide, isMorePromising, wholeCell, type Cell, type Objective } from './cell.js'
import { pop, push, type Heap } from './heap.js'
import { resolution, valueAt, type Problem, type Solved } from './problem.js'

export type Verdict =
  /** The formula is defined and within the limits at every point of the box. */
  | { readonly _tag: 'Holds' }
  /** At this point of the box it is not. `value` is empty, or wholly outside the limits. */
  | {
      readonly _tag: 'Fails'
      readonly point: Readonly<Record<string, number>>
      readonly value: DecoratedInterval
    }
  /** Neither was proved. Outside this box, it holds. */
  | { readonly _tag: 'Unknown'; readonly box: Box }

interface Claim {
  readonly objective: Objective
  readonly isProvedOn: (cell: Cell) => boolean
  readonly open: Heap<Cell>
}

const depthOf = (cell: Cell): number => cell.cuts.reduce((sum, count) => sum + count, 0)

const claimsOf = ({ program }: Problem, limits: Interval): ReadonlyArray<Claim> => {
  const claim = (
    sign: 1 | -1,
    isProvedOn: Claim['isProvedOn'],
    precedes: Heap<Cell>['precedes'],
  ): Claim => ({
    objective: { program, sign },
    isProvedOn,
    open: { items: [], precedes },
  })
  return [
    claim(
      1,
      (cell) => isAtLeast(cell.decoration, 'def'),
      (a, b) => depthOf(a) < depthOf(b),
    ),
    claim(1, (cell) => cell.lower >= limits[0], isMorePromising),
    claim(-1, (cell) => cell.lower >= -limits[1], isMorePromising),
  ]
}

const byName = <A>({ program }: Problem, values: ReadonlyArray<A>): Readonly<Record<string, A>> =>
  Object.fromEntries(program.variables.map((name, i) => [name, values[i]!]))

/**
 * A domain often ends at a bound of the box, where no centre falls, so two corners are tried too.
 */
const failureIn = (problem: Problem, limits: Interval, cell: Cell): Verdict | undefined => {
  const corners = (isAtLeast(cell.decoration, 'def') ? [] : [0, 1]).map((end) =>
    cell.face.map((side, i) => (Number.isFinite(side[end]) ? side[end]! : cell.centre[i]!)),
  )
  for (const point of [cell.centre, ...corners]) {
    const value = point === cell.centre ? cell.atCentre : valueAt(problem.program, point)
    if (disjoint(value.interval, limits))
      return { _tag: 'Fails', point: byName(problem, point), value }
  }
  return undefined
}

export const solveVerify = (problem: Problem, limits: Interval): Solved<Verdict> => {
  let steps = 0
  if (problem.domain.some(isEmpty)) return { answer: { _tag: 'Holds' }, steps }
  const claims = claimsOf(problem, limits)
  const abandoned: Cell[] = []
  let failure: Verdict | undefined

  const admit = (claim: Claim, cell: Cell): void => {
    failure ??= failureIn(problem, limits, cell)
    if (!claim.isProvedOn(cell)) push(claim.open, cell)
  }

  for (const claim of claims) admit(claim, wholeCell(claim.objective, problem.domain))
  for (; !failure && steps < problem.maxSteps; steps++) {
    const active = claims.filter(({ open }) => open.items.length > 0)
    const claim = active[steps % active.length]
    if (claim === undefined) break
    const cell = pop(claim.open)
    const parts = divide(claim.objective, cell, (i, side) => resolution(problem, i, side))
    if (parts.length === 0) abandoned.push(cell)
    for (const part of parts) admit(claim, part)
  }
  if (failure) return { answer: failure, steps }

  const left = [...abandoned, ...claims.flatMap(({ open }) => open.items)]
  if (left.length === 0) return { answer: { _tag: 'Holds' }, steps }
  const hull = problem.domain.map((_, i) =>
    left.map(({ region }) => region[i]!).reduce(convexHull, empty),
  )
  return { answer: { _tag: 'Unknown', box: byName(problem, hull.map(newDec)) }, steps }
}
