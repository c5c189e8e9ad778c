// Roots of fractions that are fractions themselves.
import { absolute, bigPower, bitLength } from '../float/exact.js'
import type { Rational } from './rational.js'

/** The integer whose k-th power is n ≥ 0, if there is one. Newton's steps fall to its floor from above. */
const integerRoot = (n: bigint, k: number): bigint | undefined => {
  if (n < 2n || k >= bitLength(n)) return n < 2n ? n : undefined
  const next = (x: bigint): bigint => (BigInt(k - 1) * x + n / bigPower(x, k - 1)) / BigInt(k)
  let root = 1n << BigInt(Math.ceil(bitLength(n) / k))
  for (let lower; (lower = next(root)) < root;) root = lower
  return bigPower(root, k) === n ? root : undefined
}

/** The real k-th root of a fraction in lowest terms, for k ≥ 1, if it has one that is a fraction. */
export const rootOf = ([n, d]: Rational, k: number): Rational | undefined => {
  const top = n < 0n && k % 2 === 0 ? undefined : integerRoot(absolute(n), k)
  const bottom = top === undefined ? undefined : integerRoot(d, k)
  return bottom === undefined ? undefined : [n < 0n ? -top! : top!, bottom]
}
