// Comparisons (clause 9.5, and the set-based flavor's additions). Each follows from a quantified
// predicate, which is what settles the empty cases.
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import { isEmpty, type Interval } from './model.js'

/** How two intervals lie: Allen's thirteen relations, and three for the empty set. */
export type Overlap =
  | 'bothEmpty'
  | 'firstEmpty'
  | 'secondEmpty'
  | 'before'
  | 'meets'
  | 'overlaps'
  | 'starts'
  | 'containedBy'
  | 'finishes'
  | 'equals'
  | 'finishedBy'
  | 'contains'
  | 'startedBy'
  | 'overlappedBy'
  | 'metBy'
  | 'after'

const eitherEmpty = (a: Interval, b: Interval): boolean => isEmpty(a) || isEmpty(b)

const bothEmpty = (a: Interval, b: Interval): boolean => isEmpty(a) && isEmpty(b)

/** Strictly less, except that an infinite bound lies beyond itself: there is always room. */
const under = (p: number, q: number): boolean => p < q || (p === q && !Number.isFinite(p))

export const equal = (a: Interval, b: Interval): boolean =>
  (a[0] === b[0] && a[1] === b[1]) || bothEmpty(a, b)

export const subset = (a: Interval, b: Interval): boolean =>
  isEmpty(a) || (b[0] <= a[0] && a[1] <= b[1])

export const interior = (a: Interval, b: Interval): boolean =>
  isEmpty(a) || (under(b[0], a[0]) && under(a[1], b[1]))

export const disjoint = (a: Interval, b: Interval): boolean =>
  eitherEmpty(a, b) || a[1] < b[0] || b[1] < a[0]

export const less = (a: Interval, b: Interval): boolean =>
  eitherEmpty(a, b) ? bothEmpty(a, b) : a[0] <= b[0] && a[1] <= b[1]

export const strictLess = (a: Interval, b: Interval): boolean =>
  eitherEmpty(a, b) ? bothEmpty(a, b) : under(a[0], b[0]) && under(a[1], b[1])

export const precedes = (a: Interval, b: Interval): boolean => eitherEmpty(a, b) || a[1] <= b[0]

export const strictPrecedes = (a: Interval, b: Interval): boolean =>
  eitherEmpty(a, b) || a[1] < b[0]

export const overlap = (a: Interval, b: Interval): Overlap => {
  if (isEmpty(a)) return isEmpty(b) ? 'bothEmpty' : 'firstEmpty'
  if (isEmpty(b)) return 'secondEmpty'
  if (a[1] < b[0]) return 'before'
  if (b[1] < a[0]) return 'after'
  if (a[0] === b[0]) return a[1] === b[1] ? 'equals' : a[1] < b[1] ? 'starts' : 'startedBy'
  if (a[1] === b[1]) return a[0] > b[0] ? 'finishes' : 'finishedBy'
  if (a[0] < b[0]) return a[1] > b[1] ? 'contains' : a[1] === b[0] ? 'meets' : 'overlaps'
  return a[1] < b[1] ? 'containedBy' : a[0] === b[1] ? 'metBy' : 'overlappedBy'
}

export const compareNumbers = (p: number, q: number): Ordering => (p < q ? -1 : p > q ? 1 : 0)

/** A total order: empty first, then by lower bound, then by upper bound. */
export const compare = (a: Interval, b: Interval): Ordering =>
  eitherEmpty(a, b)
    ? compareNumbers(+isEmpty(b), +isEmpty(a))
    : compareNumbers(a[0], b[0]) || compareNumbers(a[1], b[1])

/** How a result stands to its limits. */
export type Conformity = 'within' | 'straddles' | 'outside' | 'undefined'

export const conformity = (x: Interval, limits: Interval): Conformity => {
  if (eitherEmpty(x, limits)) return 'undefined'
  return subset(x, limits) ? 'within' : disjoint(x, limits) ? 'outside' : 'straddles'
}
