// An exact sum of products in constant space: one long fixed-point number, in digits of 32 bits
// that are held in binary64 numbers and carried only now and then.
import { exponentOf, scale } from './bits.js'
import { productError } from './errorFree.js'
import type { Dyadic } from './exact.js'

const RADIX = 4294967296

/**
 * Digit i weighs 2^(32 (i - ONES)). Products span 2^-2148 to 2^2048, and the top digit has room.
 */
const ONES = 68
const DIGITS = 135

/** A term adds under 2^35 to a digit, so this many leave it well under 2^53. */
const TERMS_PER_CARRY = 65536

/** Adds x · 2^e, for |x| ≤ 4. Each step takes the integer part off, which is exact. */
const deposit = (digits: Float64Array, x: number, e: number): void => {
  let rest = x * ((1 << (e & 31)) >>> 0)
  for (let i = ONES + (e >> 5); rest !== 0; i--) {
    const whole = Math.trunc(rest)
    digits[i]! += whole
    rest = (rest - whole) * RADIX
  }
}

/** For finite factors that are not zero. Their significands multiply far from any range limit. */
const depositProduct = (digits: Float64Array, a: number, b: number): void => {
  const i = exponentOf(a)
  const x = scale(a, -i)
  if (b === 1) return deposit(digits, x, i)
  const j = exponentOf(b)
  const y = scale(b, -j)
  deposit(digits, x * y, i + j)
  deposit(digits, productError(x, y, x * y), i + j)
}

const carry = (digits: Float64Array): void => {
  for (let i = 0; i < DIGITS - 1; i++) {
    const over = Math.trunc(digits[i]! / RADIX)
    digits[i]! -= over * RADIX
    digits[i + 1]! += over
  }
}

const valueOf = (digits: Float64Array): Dyadic => {
  const lowest = digits.findIndex((digit) => digit !== 0)
  if (lowest < 0) return { m: 0n, e: 0 }
  let m = 0n
  for (let i = DIGITS - 1; i >= lowest; i--) {
    if (m !== 0n || digits[i] !== 0) m = (m << 32n) + BigInt(digits[i]!)
  }
  return { m, e: 32 * (lowest - ONES) }
}

/** The exact sum of xs[i] · weight(xs[i], i), or the infinity or NaN that stands for it. */
export const exactSum = (
  xs: ArrayLike<number>,
  weight: (x: number, index: number) => number,
): Dyadic | number => {
  const digits = new Float64Array(DIGITS)
  // Infinite and NaN terms decide the result alone, by the ordinary rules.
  let nonFinite = 0
  for (let i = 0; i < xs.length; i++) {
    const a = xs[i]
    if (typeof a !== 'number') return NaN
    const b = weight(a, i)
    if (typeof b !== 'number') return NaN
    if (!Number.isFinite(a) || !Number.isFinite(b)) nonFinite += a * b
    else if (a !== 0 && b !== 0) depositProduct(digits, a, b)
    if (i % TERMS_PER_CARRY === TERMS_PER_CARRY - 1) carry(digits)
  }
  return nonFinite === 0 ? valueOf(digits) : nonFinite
}
