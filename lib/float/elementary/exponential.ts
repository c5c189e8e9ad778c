// Correctly rounded exponentials, logarithms and hyperbolic functions of one number. Each takes the
// limits and the exact results first, then the fast path, then the precise kernel.
//
// By Lindemann's theorem the natural functions are irrational at every rational but the one tested.
// Powers and logarithms of 2 and 10 are rational only at integer exponents.
import { exponentOf, isPowerOfTwo, pow2 } from '../bits.js'
import { beside, exactly, overflow, type Bounds } from '../bounds.js'
import { candidate, decide } from '../fast/estimate.js'
import * as fastExp from '../fast/exp.js'
import * as fastLog from '../fast/log.js'
import { POWERS_OF_TEN } from '../powersOfTen.js'
import * as precise from '../precise/functions.js'
import { refine } from '../precise/refine.js'
import { expLimit, NEGLIGIBLE, SQUARE_NEGLIGIBLE } from './limits.js'

export const exp = (x: number): Bounds => {
  const limit = expLimit(x, x)
  if (limit) return limit
  fastExp.estimateExp(x)
  return decide() ?? refine(precise.exp, x)
}

export const exp2 = (x: number): Bounds => {
  if (Number.isInteger(x) && x >= -1074 && x <= 1023) return exactly(pow2(x))
  const limit = expLimit(x * Math.LN2, x)
  if (limit) return limit
  fastExp.estimateExp2(x)
  return decide() ?? refine(precise.exp2, x)
}

export const exp10 = (x: number): Bounds => {
  if (Number.isInteger(x) && x >= 0 && x < POWERS_OF_TEN.length) return exactly(POWERS_OF_TEN[x]!)
  const limit = expLimit(x * Math.LN10, x)
  if (limit) return limit
  fastExp.estimateExp10(x)
  return decide() ?? refine(precise.exp10, x)
}

export const expm1 = (x: number): Bounds => {
  if (Math.abs(x) < NEGLIGIBLE) return beside(x, Math.abs(x))
  if (x > 710) return overflow(1)
  if (x < -38) return beside(-1, 1)
  fastExp.estimateExpm1(x)
  return decide() ?? refine(precise.expm1, x)
}

/** Any logarithm of 1, and its limits at 0 and infinity. */
const logLimit = (x: number): Bounds | undefined =>
  x === 1 ? exactly(0) : x === 0 ? exactly(-Infinity) : x === Infinity ? exactly(x) : undefined

export const log = (x: number): Bounds => {
  const limit = logLimit(x)
  if (limit) return limit
  fastLog.estimateLog(x, 0)
  return decide() ?? refine(precise.log, x)
}

export const log2 = (x: number): Bounds => {
  const limit = logLimit(x)
  if (limit) return limit
  fastLog.estimateLog2(x)
  return decide() ?? (isPowerOfTwo(x) ? exactly(exponentOf(x)) : refine(precise.log2, x))
}

export const log10 = (x: number): Bounds => {
  const limit = logLimit(x)
  if (limit) return limit
  fastLog.estimateLog10(x)
  return decide() ?? (POWERS_OF_TEN.includes(x) ? exactly(candidate()) : refine(precise.log10, x))
}

export const logp1 = (x: number): Bounds => {
  if (Math.abs(x) < NEGLIGIBLE) return beside(x, -Math.abs(x))
  if (x === -1 || x === Infinity) return exactly(x * Infinity)
  fastLog.estimateLogp1(x)
  return decide() ?? refine(precise.logp1, x)
}

export const sinh = (x: number): Bounds => {
  if (Math.abs(x) < SQUARE_NEGLIGIBLE) return beside(x, x)
  if (Math.abs(x) > 711) return overflow(x)
  fastExp.estimateSinh(x)
  return decide() ?? refine(precise.sinh, x)
}

export const cosh = (x: number): Bounds => {
  if (Math.abs(x) < SQUARE_NEGLIGIBLE) return beside(1, Math.abs(x))
  if (Math.abs(x) > 711) return overflow(1)
  fastExp.estimateCosh(x)
  return decide() ?? refine(precise.cosh, x)
}

export const tanh = (x: number): Bounds => {
  if (Math.abs(x) < SQUARE_NEGLIGIBLE) return beside(x, -x)
  // 1 - tanh 19 is about 2 e^-38, which is below 2^-53.
  if (Math.abs(x) > 19) return beside(Math.sign(x), -x)
  fastExp.estimateTanh(x)
  return decide() ?? refine(precise.tanh, x)
}

export const asinh = (x: number): Bounds => {
  if (Math.abs(x) < SQUARE_NEGLIGIBLE) return beside(x, -x)
  if (!Number.isFinite(x)) return exactly(x)
  fastLog.estimateAsinh(x)
  return decide() ?? refine(precise.asinh, x)
}

export const acosh = (x: number): Bounds => {
  const limit = logLimit(x)
  if (limit) return limit
  fastLog.estimateAcosh(x)
  return decide() ?? refine(precise.acosh, x)
}

export const atanh = (x: number): Bounds => {
  if (Math.abs(x) < SQUARE_NEGLIGIBLE) return beside(x, x)
  if (Math.abs(x) === 1) return exactly(x * Infinity)
  fastLog.estimateAtanh(x)
  return decide() ?? refine(precise.atanh, x)
}
