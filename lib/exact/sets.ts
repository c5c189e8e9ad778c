// Relations and set operations. Only the order of the bounds matters to a relation, so those of bare
// intervals serve, on the ranks of the bounds.
import * as comparisons from '../bare/comparisons.js'
import type { Interval } from '../bare/model.js'
import { differenceOn, unionOn, type Line } from '../bare/unions.js'
import { boundsOf, canonical, empty, entire, isEmpty, make, type ExactInterval } from './model.js'
import { compare, greater, isFinite, lesser, rounded, type Rational } from './rational.js'

type X = ExactInterval

export const byRank =
  <R>(relation: (a: Interval, b: Interval) => R) =>
  (a: X, b: X): R => {
    const [first, second] = [boundsOf(a), boundsOf(b)]
    const bounds = [...(first ?? []), ...(second ?? [])]
    const rank = (q: Rational): number =>
      isFinite(q) ? bounds.filter((other) => compare(other, q) < 0).length : rounded(q, 'up')
    const ranked = (x: X | undefined): Interval => (x ? [rank(x[0]), rank(x[1])] : [1, 0])
    return relation(ranked(first), ranked(second))
  }

export const equal = /*#__PURE__*/ byRank(comparisons.equal)
export const subset = /*#__PURE__*/ byRank(comparisons.subset)
export const disjoint = /*#__PURE__*/ byRank(comparisons.disjoint)

export const isMember = (m: Rational, x: X): boolean => !disjoint([m, m], x)

export const intersection = (a: X, b: X): X => {
  const [x, y] = [boundsOf(a), boundsOf(b)]
  return x && y ? canonical([greater(x[0], y[0]), lesser(x[1], y[1])]) : empty()
}

export const convexHull = (a: X, b: X): X => {
  const [x, y] = [boundsOf(a), boundsOf(b)]
  return x && y ? make(lesser(x[0], y[0]), greater(x[1], y[1])) : canonical(x ? a : b)
}

const FRACTIONS: Line<Rational> = { compare, isEmpty, canonical, entire }

export const union = (xs: ReadonlyArray<X>): ReadonlyArray<X> => unionOn(FRACTIONS, xs)

export const difference = (x: X, ys: ReadonlyArray<X>): ReadonlyArray<X> =>
  differenceOn(FRACTIONS, x, ys)
