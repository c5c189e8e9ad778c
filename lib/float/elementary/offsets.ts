// Correctly rounded powers less one, and logarithms of one more, which stay accurate near zero.
import { exponentOf, isPowerOfTwo, pow2 } from '../bits.js'
import { beside, exactly, overflow, pair, type Bounds } from '../bounds.js'
import { sumError } from '../errorFree.js'
import {
  bigPower,
  bitLength,
  dyadicSum,
  integerSqrt,
  roundDyadic,
  toDyadic,
  trailingZeros,
  type Dyadic,
} from '../exact.js'
import { K } from '../fast/constants.js'
import { decide, estimate, setError, setNormalised, timesConstant } from '../fast/estimate.js'
import { takeExpm1 } from '../fast/exp.js'
import { estimateLogp1 } from '../fast/log.js'
import { POWERS_OF_TEN } from '../powersOfTen.js'
import * as precise from '../precise/functions.js'
import { refine } from '../precise/refine.js'
import { subDown, subUp } from '../rounding.js'
import { PROPORTIONAL } from './limits.js'

const lessOne = (power: number): Bounds => pair(subDown(power, 1), subUp(power, 1))

/** e^t - 1 where it is out of range or next to -1. t is approximate. */
const limitAt = (t: number): Bounds | undefined =>
  t > 710 ? overflow(1) : t < -38 ? beside(-1, 1) : undefined

/** e^(x · c) - 1, for a constant c = hi + lo and x ≠ 0 within the limits. */
export const estimatePowerLessOne = (x: number, hi: number, lo: number): void => {
  const isSmall = Math.abs(x) < PROPORTIONAL
  if (isSmall) setNormalised(x)
  else {
    estimate.hi = x
    estimate.lo = 0
    setError(0)
  }
  timesConstant(hi, lo)
  if (!isSmall) takeExpm1()
}

export const exp2m1 = (x: number): Bounds => {
  if (Number.isInteger(x) && Math.abs(x) <= 1023) return lessOne(pow2(x))
  const limit = limitAt(x * Math.LN2)
  if (limit) return limit
  estimatePowerLessOne(x, K.LN2_1, K.LN2_2)
  return decide() ?? refine(precise.exp2m1, x)
}

export const exp10m1 = (x: number): Bounds => {
  if (Number.isInteger(x) && x >= 0 && x < POWERS_OF_TEN.length) return lessOne(POWERS_OF_TEN[x]!)
  const limit = limitAt(x * Math.LN10)
  if (limit) return limit
  estimatePowerLessOne(x, K.LN10_1, K.LN10_2)
  return decide() ?? refine(precise.exp10m1, x)
}

/** c · log(1 + x), for a constant c = hi + lo and a finite x > -1 that is not 0. */
export const estimateLogOfOneMore = (x: number, hi: number, lo: number): void => {
  if (Math.abs(x) < PROPORTIONAL) setNormalised(x)
  else estimateLogp1(x)
  timesConstant(hi, lo)
}

const logLimit = (x: number): Bounds | undefined =>
  x === 0 ? exactly(0) : x === -1 || x === Infinity ? exactly(x * Infinity) : undefined

const addsExactly = (x: number): boolean => sumError(1, x, 1 + x) === 0

export const log2p1 = (x: number): Bounds => {
  const limit = logLimit(x)
  if (limit) return limit
  estimateLogOfOneMore(x, K.LOG2_E_1, K.LOG2_E_2)
  const decided = decide()
  if (decided) return decided
  const isExact = addsExactly(x) && isPowerOfTwo(1 + x)
  return isExact ? exactly(exponentOf(1 + x)) : refine(precise.log2p1, x)
}

export const log10p1 = (x: number): Bounds => {
  const limit = logLimit(x)
  if (limit) return limit
  estimateLogOfOneMore(x, K.LOG10_E_1, K.LOG10_E_2)
  const decided = decide()
  if (decided) return decided
  const k = addsExactly(x) ? POWERS_OF_TEN.indexOf(1 + x) : -1
  return k >= 0 ? exactly(k) : refine(precise.log10p1, x)
}

/** The same value with an odd m, for m > 0. */
const oddForm = ({ m, e }: Dyadic): Dyadic => {
  const zeros = trailingZeros(m)
  return { m: m >> BigInt(zeros), e: e + zeros }
}

/**
 * base^y - 1 where it can be a binary64 number, and undefined where it cannot. The reasoning is that
 * of `rationalPower`, but a power that is one more than such a number can have up to 2,100 bits.
 */
const rationalCompound = ({ m, e }: Dyadic, y: number): Bounds | undefined => {
  if (!Number.isInteger(y)) {
    const root = integerSqrt(m)
    const isSquare = e % 2 === 0 && root * root === m
    return isSquare ? rationalCompound({ m: root, e: e / 2 }, 2 * y) : undefined
  }
  if (m === 1n) return exp2m1(e * y)
  if (y < 0 || y * (bitLength(m) - 1) > 2100) return undefined
  const value = dyadicSum({ m: bigPower(m, y), e: e * y }, { m: -1n, e: 0 })
  return pair(roundDyadic(value, 'down'), roundDyadic(value, 'up'))
}

/** Below this, the steps of the fast path could underflow. */
const MODEST = 1e-100

/** (1 + x)^y - 1 for x ≥ -1, with its limits at -1 and infinity. Along x = 0 or y = 0 it is 0. */
export const compoundm1 = (x: number, y: number): Bounds => {
  if (x === 0 || y === 0) return exactly(0)
  if (x === -1 || x === Infinity) return exactly(x > 0 === y > 0 ? Infinity : -1)
  const isModest = Math.abs(x) > MODEST
  if (isModest) estimateLogp1(x)
  const t = (isModest ? estimate.hi : x) * y
  const limit = limitAt(t)
  if (limit) return limit
  if (isModest && Math.abs(t) > MODEST) {
    timesConstant(y, 0)
    takeExpm1()
    const decided = decide()
    if (decided) return decided
  }
  const base = oddForm(dyadicSum(toDyadic(x), { m: 1n, e: 0 }))
  return rationalCompound(base, y) ?? refine(precise.compoundm1, x, y)
}
