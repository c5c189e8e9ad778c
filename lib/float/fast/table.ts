// Tables start as zeros. Rows are filled from the precise kernel when they are first needed.
import { ofNumber, sub, toNumber, type Ball } from '../precise/ball.js'

const TABLE_BITS = 128

const BLOCK = 2

/**
 * Fills the block that holds row j. A longer block would slow a function's first call. Row by row,
 * filling would be so frequent at first that the optimiser would inline it in the fast path.
 */
export const fillAround = (j: number, fill: (j: number) => void): void => {
  const first = j - (j % BLOCK)
  for (let row = first; row < first + BLOCK; row++) fill(row)
}

/** The whole table, for the vector kernels. */
export const fillAll = (
  table: Float64Array,
  rows: number,
  fill: (j: number) => void,
): Float64Array => {
  for (let row = 0; row < rows; row++) fill(row)
  return table
}

export const argument = (x: number): Ball => ofNumber(x, TABLE_BITS)

/** Writes a value as two numbers: what `shorten` keeps of it, and the nearest to the rest. */
export const store = (
  table: Float64Array,
  at: number,
  value: Ball,
  shorten: (x: number) => number,
): void => {
  const hi = shorten(toNumber(value))
  table[at] = hi
  table[at + 1] = toNumber(sub(value, argument(hi)))
}
