// The core for asin and atan: a Taylor polynomial about the nearest j/512.
import { head, nearestWhole, orderedSumError } from '../errorFree.js'
import { toNumber, type Ball } from '../precise/ball.js'
import { K } from './constants.js'
import { estimate as shared, setError, setOrderedSum } from './estimate.js'
import { argument, fillAround, store } from './table.js'

// A local name is a constant to the optimiser.
const estimate = shared

const DEGREE = 7

/**
 * A row: the value as two numbers, the slope as 26 bits and the rest, then the other coefficients.
 */
const WIDTH = 10

/**
 * A function's value and slope at a centre, and the coefficient that follows those known so far.
 */
export interface Expansion {
  readonly value: Ball
  readonly slope: Ball
  readonly next: (known: ReadonlyArray<Ball>) => Ball
}

export interface Table {
  readonly rows: Float64Array
  readonly fill: (j: number) => void
}

/** Room for every centre up to 1, and to the end of that block. */
const ROWS = 514

export const tableOf = (expand: (centre: Ball) => Expansion): Table => {
  const rows = new Float64Array(ROWS * WIDTH)
  const fill = (j: number): void => {
    const { value, slope, next } = expand(argument(j / 512))
    const known = [value, slope]
    while (known.length <= DEGREE) known.push(next(known))
    store(rows, j * WIDTH, value, (x) => x)
    store(rows, j * WIDTH + 2, slope, head)
    rows.set(known.slice(2).map(toNumber), j * WIDTH + 4)
  }
  return { rows, fill }
}

/** The row for x in [0, 1]. It must be the very nearest, for the offset from it to be exact. */
export const rowOf = (x: number): number => nearestWhole(x * 512) & 1023

/**
 * Replaces hi + lo by factor · f(hi + lo) + quarters · π/2. Here hi ≥ 0, lo is below 2^-25 of it,
 * and the factor is ±1 or ±2. The caller finds the row j of hi, so that it is fetched sooner.
 *
 * The value plus the head of the slope times the head of the offset is exact. For both
 * functions, the terms from the second on are below 2^-18.8 of the result. They suffer at most 10
 * roundings, which is 2^-68.4. The low parts and the terms left out add 2^-74, and an argument that
 * is good to 2^-75 adds as much. That is 2^-68.3, and the bound is 2^-67.
 */
export const apply = (table: Table, j: number, factor: number, quarters: number): void => {
  const rows = table.rows
  const at = j * WIDTH
  if (rows[at + 2] === 0) fillAround(j, table.fill)
  const offset = estimate.hi - j / 512
  const d = offset + estimate.lo
  const p = d * d
  const high = rows[at + 6]! + d * rows[at + 7]! + p * (rows[at + 8]! + d * rows[at + 9]!)
  const curve = factor * p * (rows[at + 4]! + d * rows[at + 5]!) + factor * p * p * high
  const value = rows[at]!
  const slope = rows[at + 2]!
  const d1 = head(offset)
  const s = value + slope * d1
  const low = rows[at + 1]! + slope * (offset - d1 + estimate.lo) + rows[at + 3]! * d
  const rest = factor * (orderedSumError(value, slope * d1, s) + low)
  const base = quarters * K.HALF_PI_1
  const t = base + factor * s
  setOrderedSum(t, orderedSumError(base, factor * s, t) + quarters * K.HALF_PI_2 + rest + curve)
  setError(Math.abs(factor * s) * K.TWO_TO_MINUS_67 + Math.abs(base) * K.TWO_TO_MINUS_98)
}
