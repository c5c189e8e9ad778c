// The exact value of a number literal. Exponents stay symbolic, so 1e999999999999 costs no more
// than its digits, and a power is expanded only once an estimate shows that it is small and needed.
import { overflow, underflow, type Bounds } from '../float/bounds.js'
import { absolute, bigPower, bitLength, floorDivide, roundRatio, signOf } from '../float/exact.js'

/** (n / d) · 2^two · 10^ten, with d > 0. */
export interface Exact {
  readonly n: bigint
  readonly d: bigint
  readonly two: bigint
  readonly ten: bigint
}

/** A written exponent of 100,000, shifted by as many digits as a literal can hold. */
const MAX_EXPANDED = 110_000n

export const decimal = (n: bigint, ten: bigint): Exact => ({ n, d: 1n, two: 0n, ten })

export const negate = (x: Exact): Exact => ({ ...x, n: -x.n })

const ONE: Exact = { n: 1n, d: 1n, two: 0n, ten: 0n }

/** Integers below and above log2 |a / b|, for a and b not zero. */
const log2Ratio = (a: Exact, b: Exact): readonly [bigint, bigint] => {
  const ten = a.ten - b.ten
  const bits = BigInt(bitLength(a.n) - bitLength(a.d) - bitLength(b.n) + bitLength(b.d))
  // The fraction is within 1e-18 of log2(10). The four lengths are together within 2 of the truth.
  const unit = 1_000_000_000_000_000_000n
  const estimate = bits + a.two - b.two + floorDivide(ten * 3_321_928_094_887_362_348n, unit)
  const slack = 4n + absolute(ten) / unit
  return [estimate - slack, estimate + slack]
}

/** An upper bound on |log2 |x||, for x not zero. */
export const log2Size = (x: Exact): bigint => {
  const [least, most] = log2Ratio(x, ONE)
  return most > -least ? most : -least
}

/**
 * a + b, or undefined where that is too costly. The gap in the powers of two must be small, as it is
 * for a small gap in the powers of ten once `log2Ratio` has shown the two to be of like size.
 */
export const alignedSum = (a: Exact, b: Exact): Exact | undefined => {
  if (absolute(a.ten - b.ten) > MAX_EXPANDED) return undefined
  const two = a.two < b.two ? a.two : b.two
  const ten = a.ten < b.ten ? a.ten : b.ten
  const expand = (x: Exact, d: bigint): bigint =>
    (x.n * d * bigPower(5n, x.ten - ten)) << (x.two - two + x.ten - ten)
  return { n: expand(a, b.d) + expand(b, a.d), d: a.d * b.d, two, ten }
}

/** Whether a > b, or undefined where that is too costly to decide. */
export const exceeds = (a: Exact, b: Exact): boolean | undefined => {
  const sign = signOf(a.n)
  if (sign === 0 || sign !== signOf(b.n)) return sign > signOf(b.n)
  const [least, most] = log2Ratio(a, b)
  if (least > 0n) return sign > 0
  if (most < 0n) return sign < 0
  const difference = alignedSum(a, negate(b))
  return difference && difference.n > 0n
}

/** The bounds of x where its size alone decides them. */
const boundsBySize = (x: Exact): Bounds | undefined => {
  if (x.n === 0n) return [0, 0]
  const [least, most] = log2Ratio(x, ONE)
  if (least > 1024n) return overflow(signOf(x.n))
  return most < -1074n ? underflow(signOf(x.n)) : undefined
}

/** Only a product of a hexadecimal and a decimal number can be in range with such an exponent. */
const isTooCostly = (x: Exact): boolean => absolute(x.ten) > MAX_EXPANDED && !boundsBySize(x)

/**
 * An addend this many bits below x cannot carry it past a binary64 number: two fractions that
 * differ do so by at least one over the product of their denominators.
 */
const negligibleBits = (x: Exact): bigint =>
  boundsBySize(x) ? 64n : BigInt(bitLength(x.n) + bitLength(x.d) + 64) + 3n * absolute(x.ten)

/** a + b, or a value that rounds as it does. Undefined where that is too costly to find. */
export const sumForRounding = (a: Exact, b: Exact): Exact | undefined => {
  const affordable = (x: Exact | undefined): Exact | undefined =>
    x && isTooCostly(x) ? undefined : x
  if (a.n === 0n || b.n === 0n) return affordable(a.n === 0n ? b : a)
  const [least, most] = log2Ratio(a, b)
  if (most < 0n) return sumForRounding(b, a)
  if (isTooCostly(a)) return undefined
  const gap = negligibleBits(a)
  const standIn = { ...a, n: BigInt(signOf(b.n)) * absolute(a.n), two: a.two - gap }
  return affordable(alignedSum(a, least > gap ? standIn : b))
}

export const enclose = (x: Exact): Bounds => {
  const known = boundsBySize(x)
  if (known) return known
  const fives = bigPower(5n, absolute(x.ten))
  const n = x.ten > 0n ? x.n * fives : x.n
  const d = x.ten > 0n ? x.d : x.d * fives
  const e = Number(x.two + x.ten)
  return [roundRatio(n, d, e, 'down'), roundRatio(n, d, e, 'up')]
}
