import type { Option } from 'fp-ts/lib/Option.js'
import { none, some } from '../result.js'
import { canonical, isEmpty, make, type Interval } from './model.js'
import { mid } from './numeric.js'

/** An empty operand needs no test: its NaN, or its lack of room, survives `max` and `min`. */
export const intersection = (a: Interval, b: Interval): Interval =>
  make(Math.max(a[0], b[0]), Math.min(a[1], b[1]))

export const convexHull = (a: Interval, b: Interval): Interval => {
  if (isEmpty(a)) return canonical(b)
  return isEmpty(b) ? canonical(a) : make(Math.min(a[0], b[0]), Math.max(a[1], b[1]))
}

export const bisect = (x: Interval): Option<readonly [Interval, Interval]> => {
  const m = mid(x)
  return x[0] < m && m < x[1] ? some([make(x[0], m), make(m, x[1])]) : none()
}
