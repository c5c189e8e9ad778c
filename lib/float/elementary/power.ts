// Correctly rounded powers and their inverses. Many results here are exact, and must be recognised.
import { exponentOf, isPowerOfTwo, pow2 } from '../bits.js'
import { beside, exactly, overflow, underflow, type Bounds } from '../bounds.js'
import { bigPower, dyadicProduct, dyadicSum, roundDyadic, roundRoot, toDyadic } from '../exact.js'
import { candidate, decide, estimate } from '../fast/estimate.js'
import { estimateLog, estimateLogBase } from '../fast/log.js'
import {
  estimateHypot,
  estimateRSqrt,
  estimateSmallPower,
  lowerLog,
  MAX_SMALL_POWER,
  raiseLog,
} from '../fast/power.js'
import * as precise from '../precise/functions.js'
import { refine } from '../precise/refine.js'
import { mulDown, mulUp, sqrtDown, sqrtUp } from '../rounding.js'
import { expLimit, SQUARE_NEGLIGIBLE } from './limits.js'

const isSmallInteger = (y: number): boolean => Math.abs(y) <= MAX_SMALL_POWER && Number.isInteger(y)

/**
 * x^y where it can be a binary64 number, and undefined where it cannot.
 *
 * If y is an odd multiple of 2^-k, the power is rational only if x is a 2^k-th power, which square
 * roots find within eleven steps. An integer power of m · 2^e, for odd m > 1, is not dyadic if it
 * is negative, and has over 53 bits if it is over 64.
 */
const rationalPower = (x: number, y: number): Bounds | undefined => {
  if (!Number.isInteger(y)) {
    const root = sqrtDown(x)
    return root === sqrtUp(x) ? rationalPower(root, 2 * y) : undefined
  }
  if (isPowerOfTwo(x)) {
    const k = exponentOf(x) * y
    return k > 1023 ? overflow(1) : k < -1074 ? underflow(1) : exactly(pow2(k))
  }
  if (y < 0 || y > MAX_SMALL_POWER) return undefined
  if (estimateSmallPower(x, y) && estimate.error === 0) return exactly(estimate.hi)
  const { m, e } = toDyadic(x)
  const power = { m: bigPower(m, y), e: e * y }
  return [roundDyadic(power, 'down'), roundDyadic(power, 'up')]
}

const squareRoot = (x: number): Bounds => [sqrtDown(x), sqrtUp(x)]

/** x^y or x^(1/y) where x is 0 or infinite: only the sign of y matters. */
const powerOfLimit = (x: number, y: number): Bounds => exactly(x > 1 === y > 0 ? Infinity : 0)

/** x^y for x ≥ 0, with its limits at zero and infinity. Those along x = 1 or y = 0 are 1. */
export const pow = (x: number, y: number): Bounds => {
  if (x === 1 || y === 0) return exactly(1)
  if (x === 0 || x === Infinity) return powerOfLimit(x, y)
  if (y === 2) return [mulDown(x, x), mulUp(x, x)]
  if (y === 0.5) return squareRoot(x)
  if (!(isSmallInteger(y) && estimateSmallPower(x, y))) {
    estimateLog(x, 0)
    const limit = expLimit(estimate.hi * y, x > 1 ? y : -y)
    if (limit) return limit
    raiseLog(y)
  }
  return decide() ?? rationalPower(x, y) ?? refine(precise.pow, x, y)
}

const isPower = (x: number, y: number, value: number): boolean => {
  const bounds = pow(x, y)
  return bounds[0] === value && bounds[1] === value
}

/** x^(1/y), for x ≥ 0 and a finite y ≠ 0. */
export const root = (x: number, y: number): Bounds => {
  if (x === 1 || y === 1) return exactly(x)
  if (x === 0 || x === Infinity) return powerOfLimit(x, y)
  if (y === 2) return squareRoot(x)
  estimateLog(x, 0)
  const limit = expLimit(estimate.hi / y, x > 1 ? y : -y)
  if (limit) return limit
  lowerLog(y)
  const decided = decide()
  if (decided) return decided
  const guess = candidate()
  return isPower(guess, y, x) ? exactly(guess) : refine(precise.root, x, y)
}

/** 1/√x, for x ≥ 0. */
export const rSqrt = (x: number): Bounds => {
  if (!(x > 1e-250 && x < 1e250)) return root(x, -2)
  estimateRSqrt(x)
  return decide() ?? root(x, -2)
}

/** The y with base^y = x, for finite positive arguments that are not 1. */
export const logBase = (x: number, base: number): Bounds => {
  estimateLogBase(x, base)
  const decided = decide()
  if (decided) return decided
  const guess = candidate()
  return isPower(base, guess, x) ? exactly(guess) : refine(precise.logBase, x, base)
}

const exactHypot = (x: number, y: number): Bounds => {
  const a = toDyadic(x)
  const b = toDyadic(y)
  const sum = dyadicSum(dyadicProduct(a, a), dyadicProduct(b, b))
  return [roundRoot(sum, 'down'), roundRoot(sum, 'up')]
}

/** For x and y ≥ 0. */
export const hypot = (x: number, y: number): Bounds => {
  const large = Math.max(x, y)
  const small = Math.min(x, y)
  if (large === Infinity || small === 0) return exactly(large)
  if (small / large < SQUARE_NEGLIGIBLE) return beside(large, 1)
  estimateHypot(large, small)
  return decide() ?? exactHypot(x, y)
}
