import { nextDown, nextUp } from './bits.js'

/** The two binary64 numbers around a real one. They are equal when it is representable. */
export type Bounds = readonly [down: number, up: number]

export const exactly = (x: number): Bounds => [x, x]

/** A value less than one gap from x, on the side that has the sign of `side`. */
export const beside = (x: number, side: number): Bounds =>
  side > 0 ? [x, nextUp(x)] : side < 0 ? [nextDown(x), x] : [x, x]

/** A value beyond the largest number, with the sign of `side`. */
export const overflow = (side: number): Bounds => beside(Math.sign(side) * Number.MAX_VALUE, side)

/** A value between zero and the smallest number, with the sign of `side`. */
export const underflow = (side: number): Bounds => beside(0, side)

export const mirror = (b: Bounds): Bounds => [0 - b[1], 0 - b[0]]
