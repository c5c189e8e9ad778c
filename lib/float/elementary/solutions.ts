// Correctly rounded solutions of the equations that the reverse circular functions pose.
import { mirror, type Bounds } from '../bounds.js'
import { productError } from '../errorFree.js'
import { estimateAcos, estimateAsin, estimateAtan } from '../fast/angle.js'
import { K } from '../fast/constants.js'
import { addTo, decide, estimate, rescale } from '../fast/estimate.js'
import { abs, add, div, floors, mul, neg, ofInteger, sizeOf, sub } from '../precise/ball.js'
import type { Ball } from '../precise/ball.js'
import * as precise from '../precise/functions.js'
import { refine } from '../precise/refine.js'
import { acos, asin, atan } from './angles.js'

/** An inverse function, in each of the three layers. */
interface Inverse {
  readonly rounded: (c: number) => Bounds
  readonly fast: (c: number) => void
  readonly precise: (c: Ball) => Ball
}

const ASIN: Inverse = { rounded: asin, fast: estimateAsin, precise: precise.asin }
const ACOS: Inverse = { rounded: acos, fast: estimateAcos, precise: precise.acos }

/** Clamping moves the angle by 1e-100, which is lost in the error bound. */
const ATAN: Inverse = {
  rounded: atan,
  fast: (c) => estimateAtan(Math.max(-1e100, Math.min(c, 1e100))),
  precise: precise.atan,
}

/** The angles sign · inverse(c) + kπ, where k leaves the remainder `offset` on division by `period`. */
export interface Branch {
  readonly inverse: Inverse
  readonly sign: 1 | -1
  readonly offset: number
  readonly period: number
}

// Where each function passes through the value c, on its way up or down.
export const SIN_RISING: Branch = { inverse: ASIN, sign: 1, offset: 0, period: 2 }
export const SIN_FALLING: Branch = { inverse: ASIN, sign: -1, offset: 1, period: 2 }
export const COS_RISING: Branch = { inverse: ACOS, sign: -1, offset: 0, period: 2 }
export const COS_FALLING: Branch = { inverse: ACOS, sign: 1, offset: 0, period: 2 }
export const TAN_RISING: Branch = { inverse: ATAN, sign: 1, offset: 0, period: 1 }

/** With c = 1, the poles of the tangent. */
export const TAN_POLE: Branch = { inverse: ASIN, sign: 1, offset: 0, period: 1 }

/** Adds kπ to the estimate. The two steps and π itself are each off by under 2^-101 of it. */
const addHalfTurns = (k: number): void => {
  const turns = k * 2 * K.HALF_PI_1
  addTo(turns, productError(2 * k, K.HALF_PI_1, turns) + 2 * k * K.HALF_PI_2)
  estimate.error += Math.abs(turns) * K.TWO_TO_MINUS_98
}

/** Of the angle nearest to x and the one after it, the first that is above x, if that is clear. */
const nextQuickly = ({ inverse, sign, offset, period }: Branch, c: number, x: number) => {
  inverse.fast(c)
  rescale(sign)
  const { hi, lo, error } = estimate
  const angleAt = (k: number): Bounds | undefined => {
    if (k === 0) return sign > 0 ? inverse.rounded(c) : mirror(inverse.rounded(c))
    estimate.hi = hi
    estimate.lo = lo
    estimate.error = error
    estimate.exponent = 0
    addHalfTurns(k)
    return decide()
  }
  const k = offset + period * Math.round(((x - hi) / Math.PI - offset) / period)
  const nearest = angleAt(k)
  return nearest && nearest[1] <= x ? angleAt(k + period) : nearest
}

const nextPrecisely = ({ inverse, sign, offset, period }: Branch, c: number, x: number): Bounds =>
  refine(
    (value, start) => {
      const pi = precise.pi(start.bits + Math.max(0, sizeOf(start)))
      const times = (k: Ball): Ball => mul(pi, k)
      const integer = (k: bigint): Ball => ofInteger(k, pi.bits)
      const [from, stride] = [BigInt(offset), BigInt(period)]
      const theta = sign > 0 ? inverse.precise(value) : neg(inverse.precise(value))
      const first = add(theta, times(integer(from)))
      const [least, most] = floors(div(sub(start, first), times(integer(stride))))
      // While the count of periods is in doubt, the ball covers each candidate and is refined
      // again.
      const k = { ...integer(from + stride * (least + 1n)), rad: stride * (most - least) }
      return add(theta, times(k))
    },
    c,
    x,
  )

/** Up to here, binary64 finds the nearest angle of a branch with a wide margin. */
const MAX_QUICK = 1e12

/** The least angle of a branch above x, which is itself none of them. Only 0 can be exact. */
export const nextOnBranch = (branch: Branch, c: number, x: number): Bounds =>
  (Math.abs(x) < MAX_QUICK ? nextQuickly(branch, c, x) : undefined) ?? nextPrecisely(branch, c, x)

/** leg · |tan θ|, for finite leg > 0 and θ ≠ 0. */
export const oppositeLeg = (leg: number, theta: number): Bounds =>
  refine((a, angle) => mul(a, abs(precise.tan(angle))), leg, theta)

/** leg / |tan θ|, for finite leg > 0 and θ ≠ 0. */
export const adjacentLeg = (leg: number, theta: number): Bounds =>
  refine((a, angle) => div(a, abs(precise.tan(angle))), leg, theta)
