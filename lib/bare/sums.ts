// Sums and means of many intervals. Each bound is exact, then rounded once.
import { exactSum } from '../float/accumulator.js'
import { roundRatio } from '../float/exact.js'
import { empty, isEmpty, type Interval } from './model.js'

type Numbers = ArrayLike<number>

/** The sum over the divisor, from the bounds of intervals that are not empty. */
export const sumOfBounds = (infs: Numbers, sups: Numbers, divisor: number): Interval => {
  const bound = (terms: Numbers, direction: 'down' | 'up'): number => {
    const total = exactSum(terms, () => 1)
    if (typeof total === 'number') return total
    return roundRatio(total.m, BigInt(divisor), total.e, direction)
  }
  return divisor === 0 ? empty() : [bound(infs, 'down'), bound(sups, 'up')]
}

const sumOver = (xs: ReadonlyArray<Interval>, divisor: number): Interval => {
  const ends = (end: 0 | 1): Numbers => xs.map((x) => x[end])
  return xs.some(isEmpty) ? empty() : sumOfBounds(ends(0), ends(1), divisor)
}

export const sum = (xs: ReadonlyArray<Interval>): Interval => sumOver(xs, 1)

export const mean = (xs: ReadonlyArray<Interval>): Interval => sumOver(xs, xs.length)
