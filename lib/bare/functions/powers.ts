// Powers, roots and the hypotenuse.
import { joined, mirror, pair, type Bounds } from '../../float/bounds.js'
import * as point from '../../float/elementary/power.js'
import * as estimate from '../../float/fast/estimate.js'
import * as fast from '../../float/fast/power.js'
import * as arithmetic from '../arithmetic.js'
import { empty, entire, isEmpty, one, type Interval } from '../model.js'
import { mag, mig } from '../numeric.js'
import { read, setEmpty, write, type Registers } from '../registers.js'

// Local names are constants to the optimiser.
const sqrInto = arithmetic.sqrInto
const estimateSmallPower = fast.estimateSmallPower
const MAX_SMALL_POWER = fast.MAX_SMALL_POWER
const isDecided = estimate.isDecided
const roundedDown = estimate.roundedDown
const roundedUp = estimate.roundedUp

/** A power or root of a number ≥ 0. It increases for n > 0, and has a pole at zero for n < 0. */
type Kernel = (x: number, n: number) => Bounds

export const isIndex = (n: number): boolean => Number.isInteger(n) && n !== 0

/** A remainder is slow beyond 2^31. */
const isEven = (n: number): boolean => Number.isInteger(n / 2)

const onMagnitudes = (f: Kernel, least: number, most: number, n: number): Interval => {
  if (n < 0 && most === 0) return empty()
  const near = f(least, n)
  const far = least === most ? near : f(most, n)
  return n > 0 ? joined(near, far) : joined(far, near)
}

/** The kernel extended by f(-x) = -f(x). */
const odd = (f: Kernel, x: Interval, n: number): Interval => {
  if (x[0] >= 0) return onMagnitudes(f, x[0], x[1], n)
  if (x[1] <= 0) return mirror(onMagnitudes(f, -x[1], -x[0], n))
  return n < 0 ? entire() : [0 - f(-x[0], n)[1], f(x[1], n)[1]]
}

const isSmall = (n: number): boolean => n > 2 && n <= MAX_SMALL_POWER

/** A positive power rises with x, or with |x|. */
const smallPowerInto = (r: Registers, to: number, x: number, n: number): void => {
  const a = r[x]!
  const b = r[x + 1]!
  if (!(b - a >= 0)) return setEmpty(r, to)
  const isOdd = (n & 1) === 1
  const least = isOdd || a > 0 ? a : b < 0 ? -b : 0
  const greatest = isOdd || b > -a ? b : -a
  for (let end = 0; end < 2; end++) {
    const t = end === 0 ? least : greatest
    if (estimateSmallPower(t, n) && isDecided())
      r[to + end] = end === 0 ? roundedDown() : roundedUp()
    else r[to + end] = t < 0 ? 0 - point.pow(-t, n)[1 - end]! : point.pow(t, n)[end]!
  }
}

/** A tuple passes through here on its way to `smallPowerInto`. */
const BASE = /*#__PURE__*/ new Float64Array(2)

export const pown = (x: Interval, n: number): Interval => {
  if (n === 2) return arithmetic.sqr(x)
  if (isEmpty(x) || !Number.isInteger(n)) return empty()
  if (n === 0) return one()
  if (!isSmall(n)) {
    return isEven(n) ? onMagnitudes(point.pow, mig(x), mag(x), n) : odd(point.pow, x, n)
  }
  write(BASE, 0, x)
  smallPowerInto(BASE, 0, 0, n)
  return read(BASE, 0)
}

/** For an integer n. */
export const pownInto = (r: Registers, to: number, x: number, n: number): void => {
  if (n === 2) sqrInto(r, to, x)
  else if (isSmall(n)) smallPowerInto(r, to, x, n)
  else write(r, to, pown(read(r, x), n))
}

export const rootn = (x: Interval, n: number): Interval => {
  if (isEmpty(x) || !isIndex(n)) return empty()
  if (!isEven(n)) return odd(point.root, x, n)
  return x[1] < 0 ? empty() : onMagnitudes(point.root, Math.max(x[0], 0), x[1], n)
}

export const cbrt = (x: Interval): Interval => rootn(x, 3)

export const hypot = (x: Interval, y: Interval): Interval =>
  isEmpty(x) || isEmpty(y)
    ? empty()
    : joined(point.hypot(mig(x), mig(y)), point.hypot(mag(x), mag(y)))

// x^y is e^(y log x), so the corners are those of a product, with x = 1 in the place of zero.
// [a, b] ^ [c, d]     c ≥ 0             d ≤ 0             c < 0 < d
//   a ≥ 1             [a^c, b^d]        [b^c, a^d]        [b^c, b^d]
//   b ≤ 1             [a^d, b^c]        [b^d, a^c]        [a^d, a^c]
//   a < 1 < b         [a^d, b^d]        [b^c, a^c]        [min(a^d, b^c), max(a^c, b^d)]
// `bottom` plays the part of a base of zero, so that the table serves (1 + x)^y - 1 too.
export const powersOf = (f: Kernel, bottom: number, x: Interval, y: Interval): Interval => {
  if (isEmpty(x) || isEmpty(y) || x[1] < bottom) return empty()
  if (x[1] === bottom) return y[1] > 0 ? [bottom, bottom] : empty()
  const unit = bottom + 1
  const a = Math.max(x[0], bottom)
  const b = x[1]
  const c = y[0]
  const d = y[1]
  if (c >= 0) return joined(f(a, a >= unit ? c : d), f(b, b >= unit ? d : c))
  if (d <= 0) return joined(f(b, b >= unit ? c : d), f(a, a >= unit ? d : c))
  if (a >= unit) return joined(f(b, c), f(b, d))
  if (b <= unit) return joined(f(a, d), f(a, c))
  return pair(Math.min(f(a, d)[0], f(b, c)[0]), Math.max(f(a, c)[1], f(b, d)[1]))
}

export const pow = (x: Interval, y: Interval): Interval => powersOf(point.pow, 0, x, y)
