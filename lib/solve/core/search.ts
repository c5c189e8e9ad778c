// The one search loop. It knows nothing of boxes: each question says what a cell is, which comes
// first, what a step makes of one, and when it has its answer.
import { pop, push, type Heap } from './heap.js'

/** The steps that may still be taken. */
export interface Budget {
  left: number
}

export interface Search<Cell> {
  readonly open: Heap<Cell>
  /** The cells that take this one's place. */
  readonly step: (cell: Cell) => ReadonlyArray<Cell>
  readonly isDone?: () => boolean
}

/** Searches take turns, so that a hard one cannot starve an easy one. */
export const explore = <Cell>(searches: ReadonlyArray<Search<Cell>>, budget: Budget): void => {
  for (let turn = 0, idle = 0; idle < searches.length && budget.left > 0; turn++) {
    const { open, step, isDone } = searches[turn % searches.length]!
    if (open.items.length === 0 || isDone?.()) idle++
    else {
      idle = 0
      budget.left--
      for (const cell of step(pop(open))) push(open, cell)
    }
  }
}

/** Breadth first, so that running out of steps leaves the work spread evenly. Gives what is left. */
export const exploreEvenly = <Cell extends { readonly depth: number }>(
  first: ReadonlyArray<Cell>,
  step: Search<Cell>['step'],
  budget: Budget,
  isDone: () => boolean = () => false,
): ReadonlyArray<Cell> => {
  const open: Heap<Cell> = { items: [], precedes: (a, b) => a.depth < b.depth }
  for (const cell of first) push(open, cell)
  explore([{ open, step, isDone }], budget)
  return open.items
}

/** Does some work with at most `most` of the steps that are left. */
export const spending = <A>(budget: Budget, most: number, work: (share: Budget) => A): A => {
  const given = Math.min(budget.left, Math.ceil(most))
  const share = { left: given }
  const result = work(share)
  budget.left -= given - share.left
  return result
}
