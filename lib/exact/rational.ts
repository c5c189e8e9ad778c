// Fractions. Unless it says otherwise, a function here takes no negative denominator and no 0/0,
// and its result is not reduced: a caller reduces once, at its end.
import type { Ordering } from 'fp-ts/lib/Ordering.js'
import {
  absolute,
  bitLength,
  MAX_CONVERTED,
  roundRatio,
  signOf,
  toDyadic,
  trailingZeros,
  type Direction,
} from '../float/exact.js'
import { mistaken } from '../pipeable.js'

/** The fraction numerator / denominator. The infinities are `[1n, 0n]` and `[-1n, 0n]`. */
export type Rational = readonly [numerator: bigint, denominator: bigint]

export const isRational = (value: unknown): value is Rational =>
  Array.isArray(value) &&
  value.length === 2 &&
  typeof value[0] === 'bigint' &&
  typeof value[1] === 'bigint'

export const aRational = (value: unknown): void => {
  if (!isRational(value)) mistaken(value, 'a fraction of two BigInts', 'write 1.5 as [3n, 2n]')
}

/** For integers from 0 to 2^53. The remainder of 32-bit integers is the far quicker one. */
const smallGcd = (first: number, second: number): number => {
  let a = first
  let b = second
  for (let rest = 0; a > 0x7fffffff || b > 0x7fffffff; a = b, b = rest) {
    if (b === 0) return a
    rest = a % b
  }
  let p = a | 0
  let q = b | 0
  for (let rest = 0; q !== 0; p = q, q = rest) rest = (p % q) | 0
  return p
}

/**
 * Lehmer's step, for a ≥ b: the quotients that the leading 48 bits decide are found in binary64, and
 * applied all at once.
 */
const manySteps = (a: bigint, b: bigint): readonly [bigint, bigint] => {
  const shift = BigInt(bitLength(a) - 48)
  let [x, y] = [Number(a >> shift), Number(b >> shift)]
  let [p, q, r, s] = [1, 0, 0, 1]
  while (y + r !== 0 && y + s !== 0) {
    const quotient = Math.floor((x + p) / (y + r))
    if (quotient !== Math.floor((x + q) / (y + s))) break
    ;[p, q, r, s, x, y] = [r, s, p - quotient * r, q - quotient * s, y, x - quotient * y]
  }
  return q === 0 ? [b, a % b] : [BigInt(p) * a + BigInt(q) * b, BigInt(r) * a + BigInt(s) * b]
}

/** For integers ≥ 0. */
export const gcd = (first: bigint, second: bigint): bigint => {
  let a = first > second ? first : second
  let b = first > second ? second : first
  while (a > MAX_CONVERTED) {
    if (b === 0n) return a
    ;[a, b] = b > MAX_CONVERTED ? manySteps(a, b) : [b, a % b]
  }
  return BigInt(smallGcd(Number(a), Number(b)))
}

/** n / d in lowest terms, for integers up to 2^53 in size and d > 0. */
export const ofSmall = (n: number, d: number): Rational => {
  const factor = smallGcd(Math.abs(n), d)
  return [BigInt(n / factor), BigInt(d / factor)]
}

/** A new fraction in lowest terms. */
export const reduced = (q: Rational): Rational => {
  const n = q[0]
  const d = q[1]
  const factor = d === 1n ? d : gcd(absolute(n), d)
  return factor === 1n ? [n, d] : [n / factor, d / factor]
}

/** Any fraction, with the sign moved to its numerator. */
export const signed = (q: Rational): Rational => (q[1] < 0n ? [-q[0], -q[1]] : q)

export const isFinite = (q: Rational): boolean => q[1] !== 0n

const order = (m: bigint, n: bigint): Ordering => (m < n ? -1 : m > n ? 1 : 0)

export const compare = (a: Rational, b: Rational): Ordering => {
  if (a[1] !== b[1]) return order(a[0] * b[1], b[0] * a[1])
  return a[1] === 0n ? (Math.sign(signOf(a[0]) - signOf(b[0])) as Ordering) : order(a[0], b[0])
}

export const lesser = (a: Rational, b: Rational): Rational => (compare(a, b) <= 0 ? a : b)

export const greater = (a: Rational, b: Rational): Rational => (compare(a, b) >= 0 ? a : b)

export const negated = (q: Rational): Rational => [-q[0], q[1]]

/** The operands are not opposite infinities. */
export const plus = (a: Rational, b: Rational): Rational =>
  a[1] === b[1] ? [a[0] + b[0], a[1]] : [a[0] * b[1] + b[0] * a[1], a[1] * b[1]]

export const minus = (a: Rational, b: Rational): Rational => plus(a, negated(b))

/** Zero times an infinity is zero, because an infinite bound is a limit and not a member. */
export const times = (a: Rational, b: Rational): Rational =>
  a[0] === 0n || b[0] === 0n ? [0n, 1n] : [a[0] * b[0], a[1] * b[1]]

export const halfway = (a: Rational, b: Rational): Rational => times(plus(a, b), [1n, 2n])

/** The value of any number but NaN, in lowest terms. */
export const ofNumber = (x: number): Rational => {
  if (x === 0 || !Number.isFinite(x)) return x === 0 ? [0n, 1n] : [x > 0 ? 1n : -1n, 0n]
  const { m, e } = toDyadic(x)
  const shift = Math.min(-e, trailingZeros(m))
  return e >= 0 ? [m << BigInt(e), 1n] : [m >> BigInt(shift), 1n << BigInt(-e - shift)]
}

/** Rounds once. 0/0 gives NaN. */
export const rounded = (q: Rational, direction: Direction): number =>
  isFinite(q) ? roundRatio(q[0], q[1], 0, direction) : signOf(q[0]) * Infinity

/** The bits that a fraction takes. */
export const sizeOf = (q: Rational): number => bitLength(q[0]) + bitLength(q[1])
