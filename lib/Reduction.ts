/**
 * Sums of numbers that are exact, then rounded once. They take linear time and constant extra
 * memory, and their results do not depend on the order of the terms.
 *
 * The result is NaN if a term is NaN, or infinities of both signs meet. A zero result is +0.
 *
 * @module
 */
import { exactSum } from './float/accumulator.js'
import { roundDyadic } from './float/exact.js'
import { mistaken } from './pipeable.js'

/** How the exact result of a reduction becomes a number. */
export interface Options {
  /** The default is `'nearest'`, with ties to even. */
  readonly rounding?: 'nearest' | 'down' | 'up' | 'towardZero' | undefined
}

const aList = (xs: ArrayLike<number>): void => {
  if (typeof xs !== 'object' || typeof xs?.length !== 'number') {
    mistaken(xs, 'an array of numbers', 'use Array.from')
  }
}

/** `map` passes an index where the options go, and a number has no `rounding`. */
const reduce = (
  xs: ArrayLike<number>,
  weight: (x: number, index: number) => number,
  options: Options | undefined,
): number => {
  aList(xs)
  const rounding = options?.rounding ?? 'nearest'
  if (!['nearest', 'down', 'up', 'towardZero'].includes(rounding)) {
    mistaken(rounding, 'a rounding', 'use nearest, down, up or towardZero')
  }
  const total = exactSum(xs, weight)
  if (typeof total === 'number') return total
  return roundDyadic(total, rounding !== 'towardZero' ? rounding : total.m < 0n ? 'up' : 'down')
}

/**
 * The sum of the numbers, which is 0 for none.
 *
 * @example
 * import { Reduction } from 'interval-ts'
 *
 * Reduction.sum([1e100, 1, -1e100]) // => 1
 * Reduction.sum([1, 1e-30], { rounding: 'up' }) // => 1.0000000000000002
 */
export const sum: {
  (xs: ArrayLike<number>, options: Options | undefined): number
  (xs: ArrayLike<number>): number
} = (xs: ArrayLike<number>, options?: Options) => reduce(xs, () => 1, options)

/** The sum of the absolute values. */
export const sumAbs: {
  (xs: ArrayLike<number>, options: Options | undefined): number
  (xs: ArrayLike<number>): number
} = (xs: ArrayLike<number>, options?: Options) => reduce(xs, (x) => (x < 0 ? -1 : 1), options)

/** The sum of the squares. */
export const sumSquare: {
  (xs: ArrayLike<number>, options: Options | undefined): number
  (xs: ArrayLike<number>): number
} = (xs: ArrayLike<number>, options?: Options) => reduce(xs, (x) => x, options)

const products = (xs: ArrayLike<number>, ys: ArrayLike<number>, options?: Options): number => {
  aList(xs)
  aList(ys)
  return xs.length === ys.length ? reduce(xs, (_, i) => ys[i]!, options) : NaN
}

/**
 * The sum of products. It is NaN if the lengths differ, or zero meets an infinity.
 *
 * @example
 * import { Reduction } from 'interval-ts'
 *
 * Reduction.dot([0.1, 1], [10, -1]) // => 5.551115123125783e-17
 * Reduction.dot([0.1], [10], { rounding: 'down' }) // => 1
 */
export const dot = function (first: ArrayLike<number>, second?: object, third?: Options) {
  const isPiped =
    arguments.length === 1 || (typeof second === 'object' && !('length' in Object(second)))
  if (!isPiped) return products(first, second as ArrayLike<number>, third)
  aList(first)
  return (xs: ArrayLike<number>) => products(xs, first, second)
} as {
  (ys: ArrayLike<number>, options: Options): (xs: ArrayLike<number>) => number
  (xs: ArrayLike<number>, ys: ArrayLike<number>, options: Options | undefined): number
  (ys: ArrayLike<number>): (xs: ArrayLike<number>) => number
  (xs: ArrayLike<number>, ys: ArrayLike<number>): number
}
