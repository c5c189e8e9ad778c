// Numeric functions of intervals (clause 9.4).
import type { Option } from 'fp-ts/lib/Option.js'
import { subUp } from '../float/rounding.js'
import { none, some } from '../result.js'
import { canonical, isEmpty, type Interval } from './model.js'

export const inf = (x: Interval): number => (isEmpty(x) ? Infinity : x[0] === 0 ? -0 : x[0])

export const sup = (x: Interval): number => (isEmpty(x) ? -Infinity : x[1] + 0)

export const mid = (x: Interval): number => {
  if (isEmpty(x)) return NaN
  if (x[0] === -Infinity) return x[1] === Infinity ? 0 : -Number.MAX_VALUE
  if (x[1] === Infinity) return Number.MAX_VALUE
  // One rounding either way: a sum that rounds is large enough to halve exactly, and so are the
  // bounds of a sum that overflows.
  const sum = x[0] + x[1]
  return Number.isFinite(sum) ? sum / 2 + 0 : x[0] / 2 + x[1] / 2
}

export const wid = (x: Interval): number => (isEmpty(x) ? NaN : subUp(x[1], x[0]))

export const rad = (x: Interval): number => {
  const m = mid(x)
  return isEmpty(x) ? NaN : Math.max(subUp(m, x[0]), subUp(x[1], m))
}

export const midRad = (x: Interval): readonly [mid: number, rad: number] => [mid(x), rad(x)]

export const mag = (x: Interval): number =>
  isEmpty(x) ? NaN : Math.max(Math.abs(x[0]), Math.abs(x[1]))

export const mig = (x: Interval): number =>
  isEmpty(x) ? NaN : x[0] > 0 ? x[0] : x[1] < 0 ? -x[1] : 0

export const nonEmpty = (x: Interval): Option<Interval> =>
  isEmpty(x) ? none() : some(canonical(x))
