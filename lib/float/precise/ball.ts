// Arbitrary-precision ball arithmetic. Every operation returns a ball that holds all results for
// all members of its operands, so a formula built from them is rigorous with no further analysis.
import { absolute, bitLength, floorDivide, integerSqrt, roundDyadic, toDyadic } from '../exact.js'

/** The reals (mid ± rad) · 2^e. A result keeps as many `bits` as its more precise operand. */
export interface Ball {
  readonly mid: bigint
  readonly rad: bigint
  readonly e: number
  readonly bits: number
}

export const ONE: Ball = { mid: 1n, rad: 0n, e: 0, bits: 0 }

export const ofInteger = (n: bigint, bits: number): Ball => ({ mid: n, rad: 0n, e: 0, bits })

export const ofNumber = (x: number, bits: number): Ball => {
  const { m, e } = toDyadic(x)
  return { mid: m, rad: 0n, e, bits }
}

/** The number nearest to the centre. */
export const toNumber = (a: Ball): number => roundDyadic({ m: a.mid, e: a.e }, 'nearest')

/** The centre is below 2^size in magnitude. */
export const sizeOf = (a: Ball): number => bitLength(a.mid) + a.e

const isZero = (a: Ball): boolean => a.mid === 0n && a.rad === 0n

/**
 * The same ball in units of 2^e. Dropping bits costs a unit for the centre and one for the radius.
 */
export const inUnits = (a: Ball, e: number): Ball => {
  if (e === a.e) return a
  const shift = BigInt(a.e - e)
  return { mid: a.mid << shift, rad: (a.rad << shift) + (e > a.e ? 2n : 0n), e, bits: a.bits }
}

const trimmed = (mid: bigint, rad: bigint, e: number, bits: number): Ball =>
  inUnits({ mid, rad, e, bits }, e + Math.max(0, bitLength(absolute(mid) + rad) - bits))

export const withBits = (a: Ball, bits: number): Ball => trimmed(a.mid, a.rad, a.e, bits)

/** a · 2^k. */
export const shifted = (a: Ball, k: number): Ball => ({ ...a, e: a.e + k })

export const neg = (a: Ball): Ball => ({ ...a, mid: -a.mid })

export const abs = (a: Ball): Ball => (a.mid < 0n ? neg(a) : a)

export const add = (a: Ball, b: Ball): Ball => {
  const e = Math.min(a.e, b.e)
  const p = inUnits(a, e)
  const q = inUnits(b, e)
  return trimmed(p.mid + q.mid, p.rad + q.rad, e, Math.max(a.bits, b.bits))
}

export const sub = (a: Ball, b: Ball): Ball => add(a, neg(b))

/** How far a · b can lie from the product of the centres, without the term a.rad · b.rad. */
const crossError = (a: Ball, b: Ball): bigint => absolute(a.mid) * b.rad + absolute(b.mid) * a.rad

export const mul = (a: Ball, b: Ball): Ball =>
  trimmed(a.mid * b.mid, crossError(a, b) + a.rad * b.rad, a.e + b.e, Math.max(a.bits, b.bits))

/** b does not hold zero. Every divisor in `functions` is accurate to 30 bits or more. */
export const div = (a: Ball, b: Ball): Ball => {
  if (isZero(a)) return a
  const bits = Math.max(a.bits, b.bits)
  const shift = Math.max(0, bits + bitLength(b.mid) - bitLength(a.mid))
  const size = absolute(b.mid)
  const rad = (crossError(a, b) << BigInt(shift)) / (size * (size - b.rad)) + 2n
  return { mid: (a.mid << BigInt(shift)) / b.mid, rad, e: a.e - b.e - shift, bits }
}

/** a is exactly zero or all positive. The radius follows from |√x - √m| ≤ |x - m| / √m. */
export const sqrt = (a: Ball): Ball => {
  if (isZero(a)) return a
  const wide = inUnits(a, 2 * Math.floor(Math.min(a.e, sizeOf(a) - 2 * a.bits) / 2))
  const root = integerSqrt(wide.mid)
  return { mid: root, rad: wide.rad / root + 2n, e: wide.e / 2, bits: a.bits }
}

/** The floors of the least and the greatest member. */
export const floors = (a: Ball): readonly [bigint, bigint] => {
  const { mid, rad, e } = inUnits(a, Math.min(a.e, 0))
  const unit = 1n << BigInt(-e)
  return [floorDivide(mid - rad, unit), floorDivide(mid + rad, unit)]
}

/** An integer within a half of the centre. */
export const nearestInteger = (a: Ball): bigint => ((a.mid << BigInt(a.e + 1)) + 1n) >> 1n
