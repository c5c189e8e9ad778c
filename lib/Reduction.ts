/**
 * Sums of numbers that are exact, then rounded once to nearest. They take linear time and constant
 * extra memory, and their results do not depend on the order of the terms.
 *
 * The result is NaN if a term is NaN, or infinities of both signs meet. A zero result is +0.
 *
 * @module
 */
import { weightedSum } from './float/accumulator.js'
import { pipeable2, type Pipeable2 } from './pipeable.js'

type Numbers = ArrayLike<number>

/**
 * @example
 * import { Reduction } from 'interval-ts'
 *
 * Reduction.sum([1e100, 1, -1e100]) // => 1
 */
export const sum = (xs: Numbers): number => weightedSum(xs, () => 1)

export const sumAbs = (xs: Numbers): number => weightedSum(xs, (x) => (x < 0 ? -1 : 1))

export const sumSquare = (xs: Numbers): number => weightedSum(xs, (x) => x)

/** The sum of products. NaN if the lengths differ, or zero meets an infinity. */
export const dot: Pipeable2<Numbers, Numbers, number> = /*#__PURE__*/ pipeable2(
  (xs: Numbers, ys: Numbers) => (xs.length === ys.length ? weightedSum(xs, (_, i) => ys[i]!) : NaN),
)
