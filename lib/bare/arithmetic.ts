// The basic operations. Each bound is one directed rounding of an exact extreme.
import {
  addDown,
  addUp,
  divDown,
  fmaDown,
  fmaUp,
  mulDown,
  mulUp,
  sqrtDown,
  sqrtUp,
  subDown,
  subUp,
} from '../float/rounding.js'
import { empty, isEmpty, make, one, type Interval } from './model.js'
import { mag, mig } from './numeric.js'
import { isEmptyAt, setEmpty, type Registers } from './registers.js'

export const neg = (x: Interval): Interval => make(-x[1], -x[0])

export const add = (x: Interval, y: Interval): Interval =>
  isEmpty(x) || isEmpty(y) ? empty() : [addDown(x[0], y[0]), addUp(x[1], y[1])]

export const sub = (x: Interval, y: Interval): Interval =>
  isEmpty(x) || isEmpty(y) ? empty() : [subDown(x[0], y[1]), subUp(x[1], y[0])]

export const addInto = (r: Registers, to: number, x: number, y: number): void => {
  if (isEmptyAt(r, x) || isEmptyAt(r, y)) return setEmpty(r, to)
  r[to] = addDown(r[x]!, r[y]!)
  r[to + 1] = addUp(r[x + 1]!, r[y + 1]!)
}

export const subInto = (r: Registers, to: number, x: number, y: number): void => {
  if (isEmptyAt(r, x) || isEmptyAt(r, y)) return setEmpty(r, to)
  const lo = subDown(r[x]!, r[y + 1]!)
  r[to + 1] = subUp(r[x + 1]!, r[y]!)
  r[to] = lo
}

// A product and a quotient find only a lower bound, and go round again with [a, b] negated for the
// upper one. That leaves one rounding for the optimiser to inline, where two would be too long.

//                c ≥ 0    d ≤ 0    c < 0 < d
//   a ≥ 0        ac       bc       bc
//   b ≤ 0        ad       bd       ad
//   a < 0 < b    ad       bc       min(ad, bc)
export const mulInto = (r: Registers, to: number, x: number, y: number): void => {
  let a = r[x]!
  let b = r[x + 1]!
  const c = r[y]!
  const d = r[y + 1]!
  if (!(b - a >= 0 && d - c >= 0)) return setEmpty(r, to)
  if (a < 0 && b > 0 && c < 0 && d > 0) return mulAcrossZero(r, to, x, y)
  for (let end = 0; end < 2; end++) {
    const t = c >= 0 || (d > 0 && a < 0) ? a : b
    const least = mulDown(t, t >= 0 ? c : d)
    r[to + end] = end === 0 ? least : 0 - least
    const next = -b
    b = -a
    a = next
  }
}

const mulAcrossZero = (r: Registers, to: number, x: number, y: number): void => {
  const lo = Math.min(mulDown(r[x]!, r[y + 1]!), mulDown(r[x + 1]!, r[y]!))
  r[to + 1] = Math.max(mulUp(r[x]!, r[y]!), mulUp(r[x + 1]!, r[y + 1]!))
  r[to] = lo
}

// For c ≥ 0 and d > 0 it is a/d or a/c, by the sign of a, and a quotient by zero is the infinite
// limit. For d ≤ 0, negate both. For c < 0 < d, the hull is entire unless the dividend is zero.
export const divInto = (r: Registers, to: number, x: number, y: number): void => {
  let a = r[x]!
  let b = r[x + 1]!
  let c = r[y]! + 0
  let d = r[y + 1]!
  if (!(b - a >= 0 && d - c >= 0)) return setEmpty(r, to)
  if (c < 0) {
    a = -b
    b = -r[x]!
    c = 0 - d
    d = -r[y]!
  }
  if (d === 0) return setEmpty(r, to)
  if (c < 0) {
    r[to + 1] = a === 0 && b === 0 ? 0 : Infinity
    r[to] = 0 - r[to + 1]!
    return
  }
  for (let end = 0; end < 2; end++, a = -b) {
    const least = divDown(a, a >= 0 ? d : c)
    r[to + end] = end === 0 ? least : 0 - least
  }
}

/** Two tuples pass through here on their way to an operation on registers. */
const PAIR = /*#__PURE__*/ new Float64Array(4)

const load = (x: Interval, y: Interval): Registers => {
  const r = PAIR
  r[0] = x[0]
  r[1] = x[1]
  r[2] = y[0]
  r[3] = y[1]
  return r
}

export const mul = (x: Interval, y: Interval): Interval => {
  mulInto(load(x, y), 0, 0, 2)
  return [PAIR[0]!, PAIR[1]!]
}

export const div = (x: Interval, y: Interval): Interval => {
  divInto(load(x, y), 0, 0, 2)
  return [PAIR[0]!, PAIR[1]!]
}

export const recip = (x: Interval): Interval => div(one(), x)

export const sqr = (x: Interval): Interval => {
  if (isEmpty(x)) return empty()
  const least = mig(x)
  const most = mag(x)
  return [mulDown(least, least), mulUp(most, most)]
}

export const sqrt = (x: Interval): Interval =>
  isEmpty(x) || x[1] < 0 ? empty() : [sqrtDown(x[0] < 0 ? 0 : x[0]), sqrtUp(x[1])]

/** A product is extreme at a corner, and rounding is monotone. */
export const fma = (x: Interval, y: Interval, z: Interval): Interval => {
  if (isEmpty(x) || isEmpty(y) || isEmpty(z)) return empty()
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
