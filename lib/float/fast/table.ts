// Tables start as zeros. A row is filled from the precise kernel the first time that it is read.
import { ofNumber, sub, toNumber, type Ball } from '../precise/ball.js'

const TABLE_BITS = 128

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
