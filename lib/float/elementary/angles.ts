// Correctly rounded inverse circular functions. By Lindemann's theorem they are irrational at every
// rational argument, except where the result is zero.
import { exponentOf, scale } from '../bits.js'
import { beside, exactly, mirror, type Bounds } from '../bounds.js'
import { estimateAcos, estimateAsin, estimateAtan, estimateAtan2 } from '../fast/angle.js'
import { decide } from '../fast/estimate.js'
import * as precise from '../precise/functions.js'
import { refine } from '../precise/refine.js'
import { divDown, divUp } from '../rounding.js'
import { NEGLIGIBLE, SQUARE_NEGLIGIBLE } from './limits.js'

export const asin = (x: number): Bounds => {
  if (Math.abs(x) < SQUARE_NEGLIGIBLE) return beside(x, x)
  estimateAsin(x)
  return decide() ?? refine(precise.asin, x)
}

export const acos = (x: number): Bounds => {
  if (x === 1) return exactly(0)
  estimateAcos(x)
  return decide() ?? refine(precise.acos, x)
}

export const atan = (x: number): Bounds => {
  if (Math.abs(x) < SQUARE_NEGLIGIBLE) return beside(x, -x)
  // Beyond 1e30 the angle is between the same two numbers as π/2.
  const y = Math.abs(x) > 1e30 ? Math.sign(x) * 1e30 : x
  estimateAtan(y)
  return decide() ?? refine(precise.atan, y)
}

/**
 * atan t for t = y/x in (0, 2^-27), which is just under t. A quotient that is not a binary64 number
 * is 2^-106 of itself away from one, so below 2^-55 the arctangent is in the same gap.
 */
const shallowAngle = (y: number, x: number): Bounds | undefined => {
  const up = divUp(y, x)
  return up < NEGLIGIBLE || up === divDown(y, x) ? beside(up, -1) : undefined
}

/** Not both are zero, nor both infinite. An infinite argument gives the limit. */
export const atan2 = (y: number, x: number): Bounds => {
  if (y < 0) return mirror(atan2(-y, x))
  if (y === Infinity) return atan2(1, 0)
  if (!Number.isFinite(x)) return atan2(0, Math.sign(x))
  if (x > 0 && y / x < SQUARE_NEGLIGIBLE) {
    const shallow = y === 0 ? exactly(0) : shallowAngle(y, x)
    if (shallow) return shallow
  }
  const size = Math.max(y, Math.abs(x))
  if (size > 1e-100 && size < 1e100) estimateAtan2(y, x)
  else estimateAtan2(scale(y, -exponentOf(size)), scale(x, -exponentOf(size)))
  return decide() ?? refine(precise.atan2, y, x)
}
