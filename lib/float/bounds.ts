import { nextDown, nextUp } from './bits.js'

/** The two binary64 numbers around a real one. They are equal when it is representable. */
export type Bounds = readonly [down: number, up: number]

/**
 * The elementary functions make their results here, along with their short-lived bounds. V8 watches
 * each array literal, and one whose arrays all outlive a collection, as kept results do while tables
 * fill, allocates in the old generation from then on. That tripled the time of a call.
 */
export const pair = (down: number, up: number): Bounds => [down, up]

export const exactly = (x: number): Bounds => [x, x]

/** A value less than one gap from x, on the side that has the sign of `side`. */
export const beside = (x: number, side: number): Bounds =>
  side > 0 ? [x, nextUp(x)] : side < 0 ? [nextDown(x), x] : [x, x]

/** A value beyond the largest number, with the sign of `side`. */
export const overflow = (side: number): Bounds => beside(Math.sign(side) * Number.MAX_VALUE, side)

/** A value between zero and the smallest number, with the sign of `side`. */
export const underflow = (side: number): Bounds => beside(0, side)

export const mirror = (b: Bounds): Bounds => pair(0 - b[1], 0 - b[0])
