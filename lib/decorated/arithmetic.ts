// The arithmetic operations, each with the rule for its own decoration.
import * as bare from '../bare/arithmetic.js'
import * as inverses from '../bare/reverse/inverses.js'
import type { Interval } from '../bare/model.js'
import * as piecewise from '../bare/functions/piecewise.js'
import type { Decoration } from './decoration.js'
import type { DecoratedInterval as D } from './model.js'
import { continuous, lift1, lift2, lift3, trivial, weakest, where } from './propagate.js'

export const awayFromZero = (x: Interval): Decoration => where(x[0] > 0 || x[1] < 0)

export const neg = /*#__PURE__*/ lift1(bare.neg, continuous)
export const add = /*#__PURE__*/ lift2(bare.add, continuous)
export const sub = /*#__PURE__*/ lift2(bare.sub, continuous)
export const mul = /*#__PURE__*/ lift2(bare.mul, continuous)
export const div = /*#__PURE__*/ lift2(bare.div, (_, y) => awayFromZero(y))
export const recip = /*#__PURE__*/ lift1(bare.recip, awayFromZero)
export const sqr = /*#__PURE__*/ lift1(bare.sqr, continuous)
export const sqrt = /*#__PURE__*/ lift1(bare.sqrt, (x) => where(x[0] >= 0))
export const fma = /*#__PURE__*/ lift3(bare.fma, continuous)
export const abs = /*#__PURE__*/ lift1(piecewise.abs, continuous)
export const min = /*#__PURE__*/ lift2(piecewise.min, continuous)
export const max = /*#__PURE__*/ lift2(piecewise.max, continuous)

/**
 * A step function that takes two values on x jumps inside it. One that is constant is continuous as
 * restricted to x, but is not continuous at a bound that sits on a jump.
 */
const step = (operation: (x: Interval) => Interval, jumpsAt: (x: number) => boolean) =>
  lift1(operation, (x, result) => {
    if (result[0] !== result[1]) return 'def'
    return jumpsAt(x[0]) || jumpsAt(x[1]) ? 'dac' : 'com'
  })

const isInteger = (x: number): boolean => Number.isInteger(x)

export const sign = /*#__PURE__*/ step(piecewise.sign, (x) => x === 0)
export const ceil = /*#__PURE__*/ step(piecewise.ceil, isInteger)
export const floor = /*#__PURE__*/ step(piecewise.floor, isInteger)
export const trunc = /*#__PURE__*/ step(piecewise.trunc, (x) => x !== 0 && isInteger(x))
export const roundTiesToEven = /*#__PURE__*/ step(piecewise.roundTiesToEven, piecewise.isTie)
export const roundTiesToAway = /*#__PURE__*/ step(piecewise.roundTiesToAway, piecewise.isTie)

export const cancelMinus = /*#__PURE__*/ lift2(inverses.cancelMinus, trivial)
export const cancelPlus = /*#__PURE__*/ lift2(inverses.cancelPlus, trivial)

/** Where b holds no zero, the first piece is c / b and is decorated as such. */
export const mulRevToPair = (b: D, c: D): readonly [D, D] => {
  const pieces = inverses.mulRevToPair(b.interval, c.interval)
  const own = awayFromZero(b.interval)
  return [weakest(pieces[0], own, b, c), weakest(pieces[1], own, b, c)]
}
