// The basic operations. Each bound is one directed rounding of an exact extreme.
//
// Each is written once, for [a, b] and [c, d], and writes to a new tuple or to a register. It starts
// from the empty interval. The product and the quotient read their own operands, at x[i] and y[j],
// because they are too long to be sure of being inlined, and a real call boxes its numbers.
import * as rounding from '../float/rounding.js'
import type { Operator } from '../pipeable.js'
import { anInterval, empty, isEmpty, make, one, type Interval } from './model.js'
import type { Registers, Slot } from './registers.js'

// Local names are constants to the optimiser.
const check = anInterval
const addDown = rounding.addDown
const addUp = rounding.addUp
const mulDown = rounding.mulDown
const mulUp = rounding.mulUp
const divDown = rounding.divDown
const sqrtDown = rounding.sqrtDown
const sqrtUp = rounding.sqrtUp

// A slot starts with fractions in it, so that it is an array of doubles from the first.
type Target = Slot | Registers
type Source = Interval | Registers

const sum = (r: Target, to: number, a: number, b: number, c: number, d: number): void => {
  let lo = Infinity
  let hi = -lo
  if (b - a >= 0 && d - c >= 0) {
    lo = addDown(a, c)
    hi = addUp(b, d)
  }
  r[to] = lo
  r[to + 1] = hi
}

//                c ≥ 0       d ≤ 0       c < 0 < d
//   a ≥ 0        [ac, bd]    [bc, ad]    [bc, bd]
//   b ≤ 0        [ad, bc]    [bd, ac]    [ad, ac]
//   a < 0 < b    [ad, bd]    [bc, ac]    [min(ad, bc), max(ac, bd)]
const product = (r: Target, to: number, x: Source, i: number, y: Source, j: number): Target => {
  let a = x[i]!
  let b = x[i + 1]!
  const c = y[j]!
  const d = y[j + 1]!
  let lo = Infinity
  let hi = -lo
  if (b - a >= 0 && d - c >= 0) {
    // a becomes the factor from x in the lower bound, and b in the upper.
    if (c < 0) {
      if (d <= 0) {
        a = b
        b = x[i]!
      } else if (a >= 0) a = b
      else if (b <= 0) b = a
      else return productAcrossZero(r, to, x, i, y, j)
    }
    lo = mulDown(a, a >= 0 ? c : d)
    hi = mulUp(b, b >= 0 ? d : c)
  }
  r[to] = lo
  r[to + 1] = hi
  return r
}

/** The target may be an operand, so it is written last. */
const productAcrossZero = (
  r: Target,
  to: number,
  x: Source,
  i: number,
  y: Source,
  j: number,
): Target => {
  const lo = Math.min(mulDown(x[i]!, y[j + 1]!), mulDown(x[i + 1]!, y[j]!))
  r[to + 1] = Math.max(mulUp(x[i]!, y[j]!), mulUp(x[i + 1]!, y[j + 1]!))
  r[to] = lo
  return r
}

// For c ≥ 0 and d > 0, where a quotient by c = 0 is the infinite limit:
//   a ≥ 0        [a/d, b/c]
//   b ≤ 0        [a/c, b/d]
//   a < 0 < b    [a/c, b/c]
// For d ≤ 0, negate both. For c < 0 < d, the hull is entire unless the dividend is zero.
const quotient = (r: Target, to: number, x: Source, i: number, y: Source, j: number): Target => {
  let a = x[i]!
  let minusB = -x[i + 1]!
  let c = y[j]! + 0
  let d = y[j + 1]!
  let lo = Infinity
  let minusHi = lo
  if (a + minusB <= 0 && d - c >= 0) {
    if (c < 0) {
      a = minusB
      minusB = x[i]!
      c = 0 - d
      d = -y[j]!
    }
    if (c < 0) lo = minusHi = a === 0 && minusB === 0 ? 0 : -lo
    else if (d > 0) {
      lo = divDown(a, a >= 0 ? d : c)
      minusHi = divDown(minusB, minusB >= 0 ? d : c)
    }
  }
  r[to] = lo
  r[to + 1] = 0 - minusHi
  return r
}

const square = (r: Target, to: number, a: number, b: number): void => {
  let lo = Infinity
  let hi = -lo
  if (b - a >= 0) {
    const least = a > 0 ? a : b < 0 ? b : 0
    const most = b > -a ? b : a
    lo = mulDown(least, least)
    hi = mulUp(most, most)
  }
  r[to] = lo
  r[to + 1] = hi
}

const squareRoot = (r: Target, to: number, a: number, b: number): void => {
  let lo = Infinity
  let hi = -lo
  if (b >= 0 && b - a >= 0) {
    lo = sqrtDown(a)
    hi = sqrtUp(b)
  }
  r[to] = lo
  r[to + 1] = hi
}

export const neg = (x: Interval): Interval => make(-x[1], -x[0])

// The next four are public as they stand, and so is `sqrt`. A shared wrapper for the check and the
// calling styles would add indirect calls, and leave the optimiser too little room to inline them.
// The piped form binds its operand, because a new closure must look up its code when first called.

function plus(this: Interval, x: Interval): Interval {
  return add(x, this)
}

export const add = function (x: Interval, y: Interval) {
  check(x)
  if (arguments.length < 2) return plus.bind(x)
  check(y)
  const r: Slot = [0.5, 0.5]
  sum(r, 0, x[0], x[1], y[0], y[1])
  return r
} as Operator<Interval>

export const addInto = (r: Registers, to: number, x: number, y: number): void =>
  sum(r, to, r[x]!, r[x + 1]!, r[y]!, r[y + 1]!)

function minus(this: Interval, x: Interval): Interval {
  return sub(x, this)
}

export const sub = function (x: Interval, y: Interval) {
  check(x)
  if (arguments.length < 2) return minus.bind(x)
  check(y)
  const r: Slot = [0.5, 0.5]
  sum(r, 0, x[0], x[1], -y[1], -y[0])
  return r
} as Operator<Interval>

export const subInto = (r: Registers, to: number, x: number, y: number): void =>
  sum(r, to, r[x]!, r[x + 1]!, -r[y + 1]!, -r[y]!)

function times(this: Interval, x: Interval): Interval {
  return mul(x, this)
}

export const mul = function (x: Interval, y: Interval) {
  check(x)
  if (arguments.length < 2) return times.bind(x)
  check(y)
  return product([0.5, 0.5], 0, x, 0, y, 0)
} as Operator<Interval>

export const mulInto = (r: Registers, to: number, x: number, y: number): void =>
  void product(r, to, r, x, r, y)

// Through `div`, there would be no room left to inline the rounding.
function over(this: Interval, x: Interval): Interval {
  check(x)
  return quotient([0.5, 0.5], 0, x, 0, this, 0) as Slot
}

export const div = function (x: Interval, y: Interval) {
  check(x)
  if (arguments.length < 2) return over.bind(x)
  check(y)
  return quotient([0.5, 0.5], 0, x, 0, y, 0)
} as Operator<Interval>

export const divInto = (r: Registers, to: number, x: number, y: number): void =>
  void quotient(r, to, r, x, r, y)

export const sqr = (x: Interval): Interval => {
  const r: Slot = [0.5, 0.5]
  square(r, 0, x[0], x[1])
  return r
}

export const sqrInto = (r: Registers, to: number, x: number): void =>
  square(r, to, r[x]!, r[x + 1]!)

export const sqrt = (x: Interval): Interval => {
  check(x)
  const r: Slot = [0.5, 0.5]
  squareRoot(r, 0, x[0], x[1])
  return r
}

export const sqrtInto = (r: Registers, to: number, x: number): void =>
  squareRoot(r, to, r[x]!, r[x + 1]!)

export const recip = (x: Interval): Interval => div(one(), x)

/** A product is extreme at a corner, and rounding is monotone. */
export const fma = (x: Interval, y: Interval, z: Interval): Interval => {
  if (isEmpty(x) || isEmpty(y) || isEmpty(z)) return empty()
  let lo = Infinity
  let hi = -Infinity
  for (let corner = 0; corner < 4; corner++) {
    const p = corner < 2 ? x[0] : x[1]
    const q = corner % 2 === 0 ? y[0] : y[1]
    lo = Math.min(lo, rounding.fmaDown(p, q, z[0]))
    hi = Math.max(hi, rounding.fmaUp(p, q, z[1]))
  }
  return [lo, hi]
}
