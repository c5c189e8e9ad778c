// Reverse functions of products and powers: the tightest hull of the members of x that can give a
// value in c.
import { exactly, type Bounds } from '../../float/bounds.js'
import { acosh } from '../../float/elementary/exponential.js'
import { logBase, root } from '../../float/elementary/power.js'
import { divDown, divUp } from '../../float/rounding.js'
import { neg } from '../arithmetic.js'
import { canonical, empty, isEmpty, isMember, type Interval } from '../model.js'
import { approaching, closed, hullWithin, mirrored, positives, type Piece } from './pieces.js'

/** The image of c under a function that increases from `start` on. */
const image = (f: (c: number) => Bounds, c: Interval, start: number): Piece[] =>
  isEmpty(c) || c[1] < start ? [] : [{ from: f(Math.max(c[0], start)), to: f(c[1]) }]

const withMirror = (pieces: Piece[]): Piece[] => [...pieces, ...pieces.map(mirrored)]

export const absRev = (c: Interval, x: Interval): Interval =>
  hullWithin(withMirror(image(exactly, c, 0)), x)

export const coshRev = (c: Interval, x: Interval): Interval =>
  hullWithin(withMirror(image(acosh, c, 1)), x)

/** The x ≥ 0 with x^n in c. A negative power decreases, and is never zero. */
const roots = (c: Interval, n: number): Piece[] => {
  if (n > 0) return image((value) => root(value, n), c, 0)
  if (isEmpty(c) || c[1] <= 0) return []
  const from = c[1] === Infinity ? approaching(0, 1) : root(c[1], n)
  return [{ from, to: root(Math.max(c[0], 0), n) }]
}

export const pownRev = (c: Interval, x: Interval, n: number): Interval => {
  if (!Number.isInteger(n)) return empty()
  if (n === 0) return isMember(1, c) ? canonical(x) : empty()
  const right = roots(c, n)
  return hullWithin([...right, ...(n % 2 === 0 ? right : roots(neg(c), n)).map(mirrored)], x)
}

export const sqrRev = (c: Interval, x: Interval): Interval => pownRev(c, x, 2)

// Solving b · x = c, x^b = c or a^x = c is one problem: a quotient, where some of the three
// quantities are on a logarithmic axis.

/** The numbers that play the parts of -∞ and of zero. */
interface Axis {
  readonly bottom: number
  readonly zero: number
}

const LINEAR: Axis = { bottom: -Infinity, zero: 0 }
const LOGARITHMIC: Axis = { bottom: 0, zero: 1 }

interface Division {
  readonly dividend: Axis
  readonly divisor: Axis
  readonly quotient: Axis
  /** For arguments that are neither zero nor infinite on their axes. */
  readonly divide: (n: number, d: number) => Bounds
}

const isInfinite = (x: number, axis: Axis): boolean => x <= axis.bottom || x === Infinity

/**
 * One end of the quotients of n by the divisors from `near` to `far`, which are on one side of
 * zero. `end` is -1 for the least and 1 for the greatest. The near divisor gives an end that points
 * away from zero, and the far one an end that points towards it.
 */
const quotientEnd = (rule: Division, n: number, near: number, far: number, end: number): Bounds => {
  const { dividend, divisor, quotient, divide } = rule
  const sign = Math.sign(n - dividend.zero) * Math.sign(far - divisor.zero)
  if (sign === 0) return exactly(quotient.zero)
  if (sign !== end)
    return isInfinite(far, divisor) ? approaching(quotient.zero, sign) : divide(n, far)
  if (near !== divisor.zero && !isInfinite(n, dividend)) return divide(n, near)
  return approaching(sign > 0 ? Infinity : quotient.bottom, -sign)
}

/** Every q with d · q = n, on the three axes. */
const quotients = (rule: Division, n: Interval, d: Interval): Piece[] => {
  const { dividend, divisor, quotient } = rule
  if (isEmpty(n) || isEmpty(d) || n[1] <= dividend.bottom || d[1] <= divisor.bottom) return []
  if (isMember(dividend.zero, n) && isMember(divisor.zero, d)) {
    return [quotient === LINEAR ? closed(-Infinity, Infinity) : positives()]
  }
  const piece = (forLeast: number, forGreatest: number, near: number, far: number): Piece => ({
    from: quotientEnd(rule, forLeast, near, far, -1),
    to: quotientEnd(rule, forGreatest, near, far, 1),
  })
  return [
    ...(d[1] > divisor.zero ? [piece(n[0], n[1], Math.max(d[0], divisor.zero), d[1])] : []),
    ...(d[0] < divisor.zero ? [piece(n[1], n[0], Math.min(d[1], divisor.zero), d[0])] : []),
  ]
}

const FACTOR: Division = {
  dividend: LINEAR,
  divisor: LINEAR,
  quotient: LINEAR,
  divide: (n, d) => (d > 0 ? [divDown(n, d), divUp(n, d)] : [divDown(-n, -d), divUp(-n, -d)]),
}

const BASE: Division = {
  dividend: LOGARITHMIC,
  divisor: LINEAR,
  quotient: LOGARITHMIC,
  divide: root,
}

const EXPONENT: Division = {
  dividend: LOGARITHMIC,
  divisor: LOGARITHMIC,
  quotient: LINEAR,
  divide: logBase,
}

export const mulRev = (b: Interval, c: Interval, x: Interval): Interval =>
  hullWithin(quotients(FACTOR, c, b), x)

// A base of zero is off the logarithmic axis. It gives zero with every positive exponent.

export const powRev1 = (b: Interval, c: Interval, x: Interval): Interval => {
  const atZero = isMember(0, c) && !isEmpty(b) && b[1] > 0 ? [closed(0, 0)] : []
  return hullWithin([...quotients(BASE, c, b), ...atZero], x)
}

export const powRev2 = (a: Interval, c: Interval, x: Interval): Interval => {
  const atZero = isMember(0, c) && isMember(0, a) ? [positives()] : []
  return hullWithin([...quotients(EXPONENT, c, a), ...atZero], x)
}
