// The elementary functions on balls. All are one power series after an argument reduction.
import { absolute } from '../exact.js'
import {
  abs,
  add,
  div,
  inUnits,
  mul,
  nearestInteger,
  neg,
  ofInteger,
  ONE,
  shifted,
  sizeOf,
  sqrt,
  sub,
  toNumber,
  withBits,
  type Ball,
} from './ball.js'

/**
 * Σ t(k), with t(0) = 1 and t(k) = t(k-1) · z · above(k) / below(k), for |z| ≤ 3/4 and above ≤
 * below.
 *
 * In fixed point, each step adds under 2 units to 3/4 of the last term's error, so no term is off
 * by 8. Once a term rounds to zero the rest sum to under 32. The slope in z is at most Σ k (3/4)^(k-1),
 * which is 16.
 */
const series = (z: Ball, above: (k: number) => number, below: (k: number) => number): Ball => {
  const places = z.bits + 16
  const point = BigInt(places)
  const { mid, rad } = inUnits(z, -places)
  const size = absolute(mid)
  let term = 1n << point
  let sum = term
  let k = 1
  for (; term !== 0n; k++) {
    term = (((term * size) >> point) * BigInt(above(k))) / BigInt(below(k))
    sum += mid < 0n && k % 2 === 1 ? -term : term
  }
  return { mid: sum, rad: BigInt(8 * k + 32) + 16n * rad, e: -places, bits: z.bits }
}

const square = (x: Ball): Ball => mul(x, x)

/** log((1 + t) / (1 - t)) = 2 Σ t^(2k+1) / (2k+1), for |t| ≤ 1/3. */
const logOfRatio = (t: Ball): Ball =>
  shifted(
    mul(
      t,
      series(
        square(t),
        (k) => 2 * k - 1,
        (k) => 2 * k + 1,
      ),
    ),
    1,
  )

/** atan(n / d) by Euler's series in n² / (n² + d²), for n / d in [0, 1] or a little over. */
const atanOfRatio = (n: Ball, d: Ball): Ball => {
  const norm = add(square(n), square(d))
  return mul(
    div(mul(n, d), norm),
    series(
      div(square(n), norm),
      (k) => 2 * k,
      (k) => 2 * k + 1,
    ),
  )
}

/** A constant that is computed on first use, and again only when more bits are needed. */
const constant = (compute: (bits: number) => Ball): ((bits: number) => Ball) => {
  let best: Ball | undefined
  return (bits) => {
    if (best === undefined || best.bits < bits + 16) {
      best = compute(Math.max(bits + 32, 2 * (best?.bits ?? 0)))
    }
    return withBits(best, bits)
  }
}

export const ln2 = /*#__PURE__*/ constant((bits) => logOfRatio(div(ONE, ofInteger(3n, bits))))

export const ln10 = /*#__PURE__*/ constant((bits) => log(ofInteger(10n, bits)))

/** Machin: π = 16 atan(1/5) - 4 atan(1/239). */
export const pi = /*#__PURE__*/ constant((bits) => {
  const acot = (d: bigint): Ball => atanOfRatio(ofInteger(1n, bits), ofInteger(d, bits))
  return sub(shifted(acot(5n), 4), shifted(acot(239n), 2))
})

/** For |x| up to a few thousand. */
export const exp = (x: Ball): Ball => {
  const k = Math.round(toNumber(x) / Math.LN2)
  const r = sub(x, mul(ln2(x.bits), ofInteger(BigInt(k), x.bits)))
  return shifted(
    series(
      r,
      () => 1,
      (n) => n,
    ),
    k,
  )
}

export const log = (x: Ball): Ball => {
  // m is in [3/4, 3/2), so an x near 1 keeps its relative accuracy.
  const size = sizeOf(x)
  const k = toNumber(shifted(x, -size)) < 0.75 ? size - 1 : size
  const m = shifted(x, -k)
  const rest = logOfRatio(div(sub(m, ONE), add(m, ONE)))
  return add(mul(ln2(x.bits), ofInteger(BigInt(k), x.bits)), rest)
}

export const exp2 = (x: Ball): Ball => exp(mul(x, ln2(x.bits)))
export const exp10 = (x: Ball): Ball => exp(mul(x, ln10(x.bits)))
export const log2 = (x: Ball): Ball => div(log(x), ln2(x.bits))
export const log10 = (x: Ball): Ball => div(log(x), ln10(x.bits))
export const pow = (x: Ball, y: Ball): Ball => exp(mul(log(x), y))
export const root = (x: Ball, y: Ball): Ball => exp(div(log(x), y))
export const logBase = (x: Ball, base: Ball): Ball => div(log(x), log(base))

// Below a quarter, these two avoid the 1, which would cost as many bits as x is small.

export const expm1 = (x: Ball): Ball =>
  sizeOf(x) > -2
    ? sub(exp(x), ONE)
    : mul(
        x,
        series(
          x,
          () => 1,
          (n) => n + 1,
        ),
      )

export const logp1 = (x: Ball): Ball =>
  sizeOf(x) > -2 ? log(add(x, ONE)) : logOfRatio(div(x, add(x, shifted(ONE, 1))))

export const exp2m1 = (x: Ball): Ball => expm1(mul(x, ln2(x.bits)))
export const exp10m1 = (x: Ball): Ball => expm1(mul(x, ln10(x.bits)))
export const log2p1 = (x: Ball): Ball => div(logp1(x), ln2(x.bits))
export const log10p1 = (x: Ball): Ball => div(logp1(x), ln10(x.bits))
export const compoundm1 = (x: Ball, y: Ball): Ball => expm1(mul(logp1(x), y))

const meanWithReciprocal = (x: Ball, combine: (a: Ball, b: Ball) => Ball): Ball =>
  shifted(combine(x, div(ONE, x)), -1)

export const sinh = (x: Ball): Ball => meanWithReciprocal(exp(x), sub)
export const cosh = (x: Ball): Ball => meanWithReciprocal(exp(x), add)

export const tanh = (x: Ball): Ball => {
  const power = exp(shifted(x, 1))
  return div(sub(power, ONE), add(power, ONE))
}

export const asinh = (x: Ball): Ball =>
  x.mid < 0n ? neg(asinh(neg(x))) : log(add(x, sqrt(add(square(x), ONE))))

export const acosh = (x: Ball): Ball => log(add(x, sqrt(mul(sub(x, ONE), add(x, ONE)))))

export const atanh = (x: Ball): Ball => shifted(log(div(add(ONE, x), sub(ONE, x))), -1)

export const acoth = (x: Ball): Ball => shifted(log(div(add(x, ONE), sub(x, ONE))), -1)

/** sin(x + quarters · π/2). No binary64 number but 0 is within 2^-62 of a multiple of π/2. */
const sine = (x: Ball, quarters: bigint): Ball => {
  const quarter = shifted(pi(x.bits + Math.max(0, sizeOf(x)) + 64), -1)
  const k = nearestInteger(div(x, quarter))
  const r = withBits(sub(x, mul(quarter, ofInteger(k, 0))), x.bits)
  const turn = (k + quarters) & 3n
  const z = neg(square(r))
  const value =
    turn % 2n === 0n
      ? mul(
          r,
          series(
            z,
            () => 1,
            (n) => 2 * n * (2 * n + 1),
          ),
        )
      : series(
          z,
          () => 1,
          (n) => 2 * n * (2 * n - 1),
        )
  return turn < 2n ? value : neg(value)
}

export const sin = (x: Ball): Ball => sine(x, 0n)
export const cos = (x: Ball): Ball => sine(x, 1n)
export const tan = (x: Ball): Ball => div(sin(x), cos(x))

/** Not both are zero, and each is exactly zero or of one sign. */
export const atan2 = (y: Ball, x: Ball): Ball => {
  if (y.mid < 0n) return neg(atan2(neg(y), x))
  const half = pi(Math.max(y.bits, x.bits))
  const isSteep = sub(y, abs(x)).mid > 0n
  const acute = isSteep ? sub(shifted(half, -1), atanOfRatio(abs(x), y)) : atanOfRatio(y, abs(x))
  return x.mid < 0n ? sub(half, acute) : acute
}

const otherLeg = (x: Ball): Ball => sqrt(mul(sub(ONE, x), add(ONE, x)))

export const atan = (x: Ball): Ball => atan2(x, withBits(ONE, x.bits))
export const asin = (x: Ball): Ball => atan2(x, otherLeg(x))
export const acos = (x: Ball): Ball => atan2(otherLeg(x), x)
