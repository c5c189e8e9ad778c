// The logarithm core, and the fast paths built on it.
import { exponentOf, pow2 } from '../bits.js'
import { head, orderedSumError, productError, sumError } from '../errorFree.js'
import { neg } from '../precise/ball.js'
import * as precise from '../precise/functions.js'
import * as K from './constants.js'
import {
  addTo,
  divideBy,
  estimate,
  multiplyBy,
  rescale,
  setError,
  setOrderedSum,
  setProduct,
  setQuotient,
  setSum,
  takeRoot,
  unitSign,
} from './estimate.js'
import { argument, store } from './table.js'

const FIRST_ROW = 768

/** Row j - 768: c = 1024/j as a multiple of 2^-20, then -log c as a multiple of 2^-42 and the rest. */
const LOGS = /*#__PURE__*/ new Float64Array(2307)

const toMultiple = (x: number, k: number): number => Math.round(x * pow2(-k)) * pow2(k)

const fill = (j: number, at: number): void => {
  const c = toMultiple(1024 / j, -20)
  LOGS[at] = c
  store(LOGS, at + 1, neg(precise.log(argument(c))), (x) => toMultiple(x, -42))
}

/**
 * log(x · 2^shift) = e log 2 - log c + log(1 + z), where x · 2^shift = m · 2^e with m in [3/4, 3/2),
 * and z = mc - 1 is exact and below 2^-10.5. For x from 2^-1000 to 2^1000.
 *
 * z - z²/2 is exact. The rest, about z³/3, suffers under 7 roundings and is cut after z^7, which is
 * 2.4u |z|³ < 2^-72.8 |z|. The low parts of the constants and the last sums add 2^-83 of the result.
 */
const logOfScaled = (x: number, shift: number): void => {
  const lead = exponentOf(x)
  const top = x * pow2(-lead)
  const over = +(top >= 1.5)
  const m = top * (1 - over / 2)
  const e = lead + over + shift
  const j = (m * 1024 + 0.5) | 0
  const at = 3 * (j - FIRST_ROW)
  if (LOGS[at] === 0) fill(j, at)
  const m1 = head(m)
  const z1 = m1 * LOGS[at]! - 1 // exact: 26 bits by 21, then a cancellation
  const z2 = (m - m1) * LOGS[at]!
  const z = z1 + z2
  const p = z * z
  const rest = p * z * (1 / 3 - z * (1 / 4 - z * (1 / 5 - z * (1 / 6 - z * (1 / 7)))))
  const coarse = e * K.LN2_COARSE + LOGS[at + 1]! // exact: multiples of 2^-42 below 2^10
  const s = coarse + z
  const t = s - p / 2
  const tiny = sumError(z1, z2, z) * (1 - z + p) - productError(z, z, p) / 2
  const dropped = sumError(coarse, z, s) + orderedSumError(s, -p / 2, t) + tiny
  setOrderedSum(t, dropped + (e * K.LN2_FINE + LOGS[at + 2]!) + rest)
  setError(Math.abs(z) * K.TWO_TO_MINUS_72 + Math.abs(t) * K.TWO_TO_MINUS_82)
}

/** log(x · 2^shift), for finite x > 0. */
export const estimateLog = (x: number, shift: number): void => {
  const excess = x < 1e-300 ? -100 : x > 1e300 ? 100 : 0
  logOfScaled(excess === 0 ? x : x * pow2(-excess), shift + excess)
}

export const estimateLog2 = (x: number): void => {
  estimateLog(x, 0)
  multiplyBy(K.LOG2_E_1, K.LOG2_E_2)
}

export const estimateLog10 = (x: number): void => {
  estimateLog(x, 0)
  multiplyBy(K.LOG10_E_1, K.LOG10_E_2)
}

/** Replaces a value that is accurate to 2^-99 by its logarithm, log(hi) + lo/hi to within 2^-105. */
const takeLog = (): void => {
  const { hi, lo } = estimate
  estimateLog(hi, 0)
  addTo(lo / hi, 0)
  estimate.error += K.TWO_TO_MINUS_98
}

/** For finite x > -1 with |x| ≥ 2^-55. The series' x²/2 suffers under 4 roundings: 2u x². */
export const estimateLogp1 = (x: number): void => {
  if (Math.abs(x) < 1e-6) {
    setOrderedSum(x, x * x * (-1 / 2 + x * (1 / 3 - x / 4)))
    return setError(2 * x * x * Number.EPSILON)
  }
  if (x > 1e300) return estimateLog(x, 0)
  setSum(1, x)
  takeLog()
}

/** log(x + √(x² + offset)), for x > 0. From 2^50 up, that is log 2x to within the error bound. */
const area = (x: number, offset: number): void => {
  if (x > 1.2e15) return estimateLog(x, 1)
  setProduct(x, 0, x, 0)
  addTo(offset, 0) // exact where it cancels
  takeRoot()
  addTo(x, 0)
  takeLog()
}

/** For finite |x| ≥ 2^-27. */
export const estimateAsinh = (x: number): void => {
  area(Math.abs(x), 1)
  rescale(unitSign(x))
}

/** For finite x > 1. */
export const estimateAcosh = (x: number): void => area(x, -1)

/** For 2^-27 ≤ |x| < 1. */
export const estimateAtanh = (x: number): void => {
  setQuotient(1 + x, orderedSumError(1, x, 1 + x), 1 - x, orderedSumError(1, -x, 1 - x))
  takeLog()
  rescale(0.5)
}

/** log x / log base, for finite positive arguments that are not 1. */
export const estimateLogBase = (x: number, base: number): void => {
  estimateLog(base, 0)
  const { hi, lo, error } = estimate
  estimateLog(x, 0)
  divideBy(hi, lo, error)
}
