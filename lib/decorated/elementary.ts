// The elementary functions, each with the rule for its own decoration.
import * as circular from '../bare/functions/circular.js'
import * as bare from '../bare/functions/elementary.js'
import { isEntire, isMember, type Interval } from '../bare/model.js'
import * as powers from '../bare/functions/powers.js'
import { awayFromZero } from './arithmetic.js'
import type { Decoration } from './decoration.js'
import { continuous, lift1, lift2, liftIndexed, where } from './propagate.js'

export const positive = (x: Interval): Decoration => where(x[0] > 0)

export const aboveMinusOne = (x: Interval): Decoration => where(x[0] > -1)

export const withoutPole = (_: Interval, result: Interval): Decoration => where(!isEntire(result))

export const withinOne = (x: Interval): Decoration => where(x[0] >= -1 && x[1] <= 1)

export const pown = /*#__PURE__*/ liftIndexed(powers.pown, (x, n) => {
  if (!Number.isInteger(n)) return 'ill'
  return n < 0 ? awayFromZero(x) : 'com'
})

export const rootn = /*#__PURE__*/ liftIndexed(powers.rootn, (x, n) => {
  if (!powers.isIndex(n)) return 'ill'
  if (n % 2 === 0 && x[0] < 0) return 'trv'
  return n < 0 ? awayFromZero(x) : 'com'
})

export const pow = /*#__PURE__*/ lift2(powers.pow, (x, y) =>
  where(x[0] > 0 || (x[0] === 0 && y[0] > 0)),
)

export const cbrt = /*#__PURE__*/ lift1(powers.cbrt, continuous)
export const hypot = /*#__PURE__*/ lift2(powers.hypot, continuous)
export const exp = /*#__PURE__*/ lift1(bare.exp, continuous)
export const exp2 = /*#__PURE__*/ lift1(bare.exp2, continuous)
export const exp10 = /*#__PURE__*/ lift1(bare.exp10, continuous)
export const expm1 = /*#__PURE__*/ lift1(bare.expm1, continuous)
export const log = /*#__PURE__*/ lift1(bare.log, positive)
export const log2 = /*#__PURE__*/ lift1(bare.log2, positive)
export const log10 = /*#__PURE__*/ lift1(bare.log10, positive)
export const logp1 = /*#__PURE__*/ lift1(bare.logp1, aboveMinusOne)
export const sin = /*#__PURE__*/ lift1(circular.sin, continuous)
export const cos = /*#__PURE__*/ lift1(circular.cos, continuous)
export const tan = /*#__PURE__*/ lift1(circular.tan, withoutPole)
export const asin = /*#__PURE__*/ lift1(bare.asin, withinOne)
export const acos = /*#__PURE__*/ lift1(bare.acos, withinOne)
export const atan = /*#__PURE__*/ lift1(bare.atan, continuous)
export const sinh = /*#__PURE__*/ lift1(bare.sinh, continuous)
export const cosh = /*#__PURE__*/ lift1(bare.cosh, continuous)
export const tanh = /*#__PURE__*/ lift1(bare.tanh, continuous)
export const asinh = /*#__PURE__*/ lift1(bare.asinh, continuous)
export const acosh = /*#__PURE__*/ lift1(bare.acosh, (x) => where(x[0] >= 1))
export const atanh = /*#__PURE__*/ lift1(bare.atanh, (x) => where(x[0] > -1 && x[1] < 1))

/** A box that only rests on the cut from above is continuous as restricted, but not at the cut. */
export const offTheCut = (y: Interval, x: Interval): Decoration => {
  if (isMember(0, y) && isMember(0, x)) return 'trv'
  if (circular.crossesCut(y, x)) return 'def'
  return x[0] < 0 && y[0] === 0 ? 'dac' : 'com'
}

export const atan2 = /*#__PURE__*/ lift2(circular.atan2, offTheCut)
