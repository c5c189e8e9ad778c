// The operations that most steps are, which work in place and allocate nothing.
import * as bare from '../bare/arithmetic.js'
import * as powers from '../bare/functions/powers.js'
import * as registers from '../bare/registers.js'
import * as ranks from '../decorated/decoration.js'
import type { Operation } from './operations.js'

// Local names are constants to the optimiser.
const { addInto, divInto, mulInto, sqrInto, sqrtInto, subInto } = bare
const { pownInto } = powers
const { holdsZero, isEmptyAt } = registers
const { COM, DAC, TRV } = ranks

/** The rank that a register's bounds allow. */
export const rankAt = (r: registers.Registers, at: number): number =>
  isEmptyAt(r, at) ? TRV : r[at]! > -Infinity && r[at + 1]! < Infinity ? COM : DAC

export const neg: Operation = (r, { v, x }) => {
  r[v] = 0 - r[x + 1]!
  r[v + 1] = 0 - r[x]!
  return COM
}

export const add: Operation = (r, { v, x, y }) => (addInto(r, v, x, y), COM)

export const sub: Operation = (r, { v, x, y }) => (subInto(r, v, x, y), COM)

/** A factor of zero hides the other's bounds, and then the product is zero. */
export const mul: Operation = (r, { v, x, y }) => {
  mulInto(r, v, x, y)
  return r[v] === 0 ? Math.min(rankAt(r, x), rankAt(r, y)) : COM
}

export const div: Operation = (r, { v, x, y }) => {
  const own = holdsZero(r, y) ? TRV : rankAt(r, y)
  divInto(r, v, x, y)
  return own
}

export const sqr: Operation = (r, { v, x }) => (sqrInto(r, v, x), COM)

export const sqrt: Operation = (r, { v, x }) => (sqrtInto(r, v, x), r[x]! >= 0 ? COM : TRV)

export const pown: Operation = (r, { v, x, n }) => {
  pownInto(r, v, x, n)
  return n > 0 ? COM : n < 0 && holdsZero(r, x) ? TRV : rankAt(r, x)
}
