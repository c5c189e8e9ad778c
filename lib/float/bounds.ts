import { nextDown, nextUp } from './bits.js'

/** The two binary64 numbers around a real one. They are equal if it is one, and never -0. */
export type Bounds = readonly [down: number, up: number]

/**
 * The elementary functions make their results here, along with their short-lived bounds. V8 watches
 * each array literal, and one whose arrays all outlive a collection, as kept results do while
 * tables fill, allocates in the old generation from then on. That tripled the time of a call.
 * Filling in a literal of fractions is quicker than building one from the bounds.
 */
export const pair = (down: number, up: number): Bounds => {
  const both: [number, number] = [0.5, 0.5]
  both[0] = down
  both[1] = up
  return both
}

/**
 * From the lower bound of one value to the upper bound of another. To save an allocation it
 * overwrites `last`, which must be fresh from a kernel. No kernel returns an array twice.
 */
export const joined = (first: Bounds, last: Bounds): Bounds => {
  const both = last as [number, number]
  both[0] = first[0]
  return both
}

export const exactly = (x: number): Bounds => [x + 0, x + 0]

/** A value less than one gap from x, on the side that has the sign of `side`. */
export const beside = (x: number, side: number): Bounds =>
  side > 0 ? [x, nextUp(x)] : side < 0 ? [nextDown(x), x] : exactly(x)

/** A value beyond the largest number, with the sign of `side`. */
export const overflow = (side: number): Bounds => beside(Math.sign(side) * Number.MAX_VALUE, side)

/** A value between zero and the smallest number, with the sign of `side`. */
export const underflow = (side: number): Bounds => beside(0, side)

export const mirror = (b: Bounds): Bounds => pair(0 - b[1], 0 - b[0])
