// The basic operations. Each bound is one directed rounding of an exact extreme.
import {
  addDown,
  addUp,
  divDown,
  divUp,
  fmaDown,
  fmaUp,
  mulDown,
  mulUp,
  sqrtDown,
  sqrtUp,
  subDown,
  subUp,
} from '../float/rounding.js'
import { empty, entire, isEmpty, make, one, zero, type Interval } from './model.js'
import { mag, mig } from './numeric.js'

export const neg = (x: Interval): Interval => make(-x[1], -x[0])

export const add = (x: Interval, y: Interval): Interval =>
  isEmpty(x) || isEmpty(y) ? empty : [addDown(x[0], y[0]), addUp(x[1], y[1])]

export const sub = (x: Interval, y: Interval): Interval =>
  isEmpty(x) || isEmpty(y) ? empty : [subDown(x[0], y[1]), subUp(x[1], y[0])]

const mulAcrossZero = (x: Interval, y: Interval): Interval => [
  Math.min(mulDown(x[0], y[1]), mulDown(x[1], y[0])),
  Math.max(mulUp(x[0], y[0]), mulUp(x[1], y[1])),
]

// [a, b] × [c, d]     c ≥ 0       d ≤ 0       c < 0 < d
//   a ≥ 0             [ac, bd]    [bc, ad]    [bc, bd]
//   b ≤ 0             [ad, bc]    [bd, ac]    [ad, ac]
//   a < 0 < b         [ad, bd]    [bc, ac]    [min(ad, bc), max(ac, bd)]
//
// The factors are chosen first and rounded in one place, which keeps the function small enough for
// the optimiser to inline the rounding.
export const mul = (x: Interval, y: Interval): Interval => {
  if (isEmpty(x) || isEmpty(y)) return empty
  const a = x[0]
  const b = x[1]
  const c = y[0]
  const d = y[1]
  let lowX, lowY, highX, highY
  if (c >= 0 || d <= 0) {
    lowX = c >= 0 ? a : b
    highX = c >= 0 ? b : a
    lowY = lowX >= 0 ? c : d
    highY = highX >= 0 ? d : c
  } else if (a >= 0 || b <= 0) {
    lowX = highX = a >= 0 ? b : a
    lowY = a >= 0 ? c : d
    highY = a >= 0 ? d : c
  } else return mulAcrossZero(x, y)
  return [mulDown(lowX, lowY), mulUp(highX, highY)]
}

const divByBothSignsOrNone = (x: Interval, d: number): Interval =>
  d === 0 ? empty : x[0] === 0 && x[1] === 0 ? zero : entire

// [a, b] / [c, d], for c ≥ 0 and d > 0. A quotient by c = 0 is the infinite limit.
//   a ≥ 0             [a/d, b/c]
//   b ≤ 0             [a/c, b/d]
//   a < 0 < b         [a/c, b/c]
// For d ≤ 0, negate both. For c < 0 < d, the hull is entire unless the dividend is zero.
export const div = (x: Interval, y: Interval): Interval => {
  if (isEmpty(x) || isEmpty(y)) return empty
  let a = x[0]
  let b = x[1]
  let c = y[0] + 0
  let d = y[1]
  if (c < 0) {
    a = -b
    b = -x[0]
    c = 0 - d
    d = -y[0]
  }
  if (c < 0 || d === 0) return divByBothSignsOrNone(x, d)
  return [divDown(a, a >= 0 ? d : c), divUp(b, b <= 0 ? d : c)]
}

export const recip = (x: Interval): Interval => div(one, x)

export const sqr = (x: Interval): Interval => {
  if (isEmpty(x)) return empty
  const least = mig(x)
  const most = mag(x)
  return [mulDown(least, least), mulUp(most, most)]
}

export const sqrt = (x: Interval): Interval =>
  isEmpty(x) || x[1] < 0 ? empty : [sqrtDown(x[0] < 0 ? 0 : x[0]), sqrtUp(x[1])]

/** A product is extreme at a corner, and rounding is monotone. */
export const fma = (x: Interval, y: Interval, z: Interval): Interval => {
  if (isEmpty(x) || isEmpty(y) || isEmpty(z)) return empty
  let lo = Infinity
  let hi = -Infinity
  for (let corner = 0; corner < 4; corner++) {
    const p = corner < 2 ? x[0] : x[1]
    const q = corner % 2 === 0 ? y[0] : y[1]
    lo = Math.min(lo, fmaDown(p, q, z[0]))
    hi = Math.max(hi, fmaUp(p, q, z[1]))
  }
  return [lo, hi]
}
