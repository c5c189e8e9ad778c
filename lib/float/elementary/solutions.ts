// Correctly rounded solutions of the equations that the reverse circular functions pose.
import type { Bounds } from '../bounds.js'
import {
  abs,
  add,
  div,
  floors,
  mul,
  neg,
  ofInteger,
  shifted,
  sizeOf,
  sub,
  type Ball,
} from '../precise/ball.js'
import * as precise from '../precise/functions.js'
import { refine } from '../precise/refine.js'

/** The angles angle(c) + kπ, where k leaves the remainder `offset` on division by `period`. */
export interface Branch {
  readonly angle: (c: Ball) => Ball
  readonly offset: bigint
  readonly period: bigint
}

// Where each function passes through the value c, on its way up or down.
export const SIN_RISING: Branch = { angle: (c) => precise.asin(c), offset: 0n, period: 2n }
export const SIN_FALLING: Branch = { angle: (c) => neg(precise.asin(c)), offset: 1n, period: 2n }
export const COS_RISING: Branch = { angle: (c) => neg(precise.acos(c)), offset: 0n, period: 2n }
export const COS_FALLING: Branch = { angle: (c) => precise.acos(c), offset: 0n, period: 2n }
export const TAN_RISING: Branch = { angle: (c) => precise.atan(c), offset: 0n, period: 1n }
export const TAN_POLE: Branch = {
  angle: (c) => shifted(precise.pi(c.bits), -1),
  offset: 0n,
  period: 1n,
}

/** The least angle of a branch above x, which is itself none of them. Only 0 can be exact. */
export const nextOnBranch = ({ angle, offset, period }: Branch, c: number, x: number): Bounds =>
  refine(
    (value, start) => {
      const pi = precise.pi(start.bits + Math.max(0, sizeOf(start)))
      const times = (k: Ball): Ball => mul(pi, k)
      const integer = (k: bigint): Ball => ofInteger(k, pi.bits)
      const theta = angle(value)
      const first = add(theta, times(integer(offset)))
      const [least, most] = floors(div(sub(start, first), times(integer(period))))
      // While the count of periods is in doubt, the ball covers each candidate and is refined
      // again.
      const k = { ...integer(offset + period * (least + 1n)), rad: period * (most - least) }
      return add(theta, times(k))
    },
    c,
    x,
  )

/** leg · |tan θ|, for finite leg > 0 and θ ≠ 0. */
export const oppositeLeg = (leg: number, theta: number): Bounds =>
  refine((a, angle) => mul(a, abs(precise.tan(angle))), leg, theta)

/** leg / |tan θ|, for finite leg > 0 and θ ≠ 0. */
export const adjacentLeg = (leg: number, theta: number): Bounds =>
  refine((a, angle) => div(a, abs(precise.tan(angle))), leg, theta)
