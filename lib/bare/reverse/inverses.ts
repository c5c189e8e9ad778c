// Undoing a sum or a product.
import { sumError } from '../../float/errorFree.js'
import { dyadicSum, toDyadic } from '../../float/exact.js'
import { subDown, subUp } from '../../float/rounding.js'
import { div, neg } from '../arithmetic.js'
import { empty, entire, isCommonInterval, isEmpty, isMember, type Interval } from '../model.js'

/** Compares the exact widths of two common intervals. */
const isNarrower = (x: Interval, y: Interval): boolean => {
  const v = x[1] - x[0]
  const w = y[1] - y[0]
  if (v !== w) return v < w
  // Equal when rounded, so the errors decide, unless they overflowed.
  const gap = sumError(x[1], -x[0], v) - sumError(y[1], -y[0], w)
  if (Number.isFinite(gap)) return gap < 0
  return [x[1], -x[0], -y[1], y[0]].map(toDyadic).reduce(dyadicSum).m < 0n
}

export const cancelMinus = (x: Interval, y: Interval): Interval => {
  if (isEmpty(x)) return isEmpty(y) || isCommonInterval(y) ? empty() : entire()
  if (!isCommonInterval(x) || !isCommonInterval(y) || isNarrower(x, y)) return entire()
  return [subDown(x[0], y[0]), subUp(x[1], y[1])]
}

export const cancelPlus = (x: Interval, y: Interval): Interval => cancelMinus(x, neg(y))

export const mulRevToPair = (b: Interval, c: Interval): readonly [Interval, Interval] => {
  if (isEmpty(c)) return [empty(), empty()]
  if (isMember(0, b) && isMember(0, c)) return [entire(), empty()]
  if (!(b[0] < 0 && b[1] > 0)) return [div(c, b), empty()]
  const byNegative = div(c, [b[0], 0])
  const byPositive = div(c, [0, b[1]])
  return c[0] > 0 ? [byNegative, byPositive] : [byPositive, byNegative]
}

/** Unlike `mulRevToPair`, this never divides zero by zero. */
export const divToPair = (x: Interval, y: Interval): readonly [Interval, Interval] =>
  isMember(0, x) ? [div(x, y), empty()] : mulRevToPair(y, x)
