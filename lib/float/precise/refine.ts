// Ziv's strategy: raise the precision until a ball lies between two neighbouring numbers.
import { nextUp } from '../bits.js'
import type { Bounds } from '../bounds.js'
import { roundDyadic } from '../exact.js'
import { ofNumber, type Ball } from './ball.js'

const FIRST_BITS = 96

/** Ten times what any known input needs. A result given up on here would still enclose. */
const LAST_BITS = 49152

/**
 * The bounds of f at finite arguments. A ball around a binary64 number never fits between two, so
 * the caller must have recognised any such result, unless f computes it with no radius.
 */
export const refine = (f: (...args: Ball[]) => Ball, ...args: number[]): Bounds => {
  for (let bits = FIRST_BITS; ; bits *= 2) {
    const { mid, rad, e } = f(...args.map((x) => ofNumber(x, bits)))
    const down = roundDyadic({ m: mid - rad, e }, 'down')
    const up = roundDyadic({ m: mid + rad, e }, 'up')
    if (up <= nextUp(down) || bits >= LAST_BITS) return [down, up]
  }
}
