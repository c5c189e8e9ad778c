// Intervals side by side in one typed array, where operations work in place and allocate nothing.
// A register is the index of its lower bound. An operation's target may be one of its operands.
import { pair } from '../float/bounds.js'
import type { Interval } from './model.js'

export type Registers = Float64Array

export const read = (r: Registers, at: number): Interval => pair(r[at]!, r[at + 1]!)

/** A tuple that may be written to. */
export type Slot = [inf: number, sup: number]

export const write = (r: Registers, to: number, x: Interval): void => {
  r[to] = x[0]
  r[to + 1] = x[1]
}

export const setEmpty = (r: Registers, to: number): void => {
  r[to] = Infinity
  r[to + 1] = -Infinity
}

export const isEmptyAt = (r: Registers, at: number): boolean => !(r[at + 1]! - r[at]! >= 0)

export const holdsZero = (r: Registers, at: number): boolean => r[at]! <= 0 && r[at + 1]! >= 0

/** Intersects a register with [lo, hi]. A NaN bound says nothing. */
export const narrow = (r: Registers, at: number, lo: number, hi: number): void => {
  if (lo > r[at]!) r[at] = lo
  if (hi < r[at + 1]!) r[at + 1] = hi
}
