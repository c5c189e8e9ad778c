// Sums and means of many intervals. Each bound is exact, then rounded once.
import { exactSum } from '../float/accumulator.js'
import { roundRatio } from '../float/exact.js'
import { empty, isEmpty, type Interval } from './model.js'

const sumOver = (xs: ReadonlyArray<Interval>, divisor: number): Interval => {
  if (divisor === 0 || xs.some(isEmpty)) return empty()
  const bound = (end: 0 | 1): number => {
    const total = exactSum(
      xs.map((x) => x[end]),
      () => 1,
    )
    if (typeof total === 'number') return total
    return roundRatio(total.m, BigInt(divisor), total.e, end === 0 ? 'down' : 'up')
  }
  return [bound(0), bound(1)]
}

export const sum = (xs: ReadonlyArray<Interval>): Interval => sumOver(xs, 1)

export const mean = (xs: ReadonlyArray<Interval>): Interval => sumOver(xs, xs.length)
