// The recommended functions, each with the rule for its own decoration.
import { isCommonInterval, isEntire, type Interval } from '../bare/model.js'
import * as bare from '../bare/functions/recommended.js'
import { awayFromZero } from './arithmetic.js'
import type { Decoration } from './decoration.js'
import { aboveMinusOne, offTheCut, positive, withinOne, withoutPole } from './elementary.js'
import { continuous, lift1, lift2, where } from './propagate.js'

/** Next to the pole at zero a result can overflow, so only an entire one shows another pole. */
const betweenPoles = (x: Interval, result: Interval): Decoration =>
  isEntire(result) ? 'trv' : awayFromZero(x)

export const cot = /*#__PURE__*/ lift1(bare.cot, betweenPoles)
export const sec = /*#__PURE__*/ lift1(bare.sec, withoutPole)
export const csc = /*#__PURE__*/ lift1(bare.csc, betweenPoles)
export const acot = /*#__PURE__*/ lift1(bare.acot, continuous)
export const coth = /*#__PURE__*/ lift1(bare.coth, awayFromZero)
export const sech = /*#__PURE__*/ lift1(bare.sech, continuous)
export const csch = /*#__PURE__*/ lift1(bare.csch, awayFromZero)
export const acoth = /*#__PURE__*/ lift1(bare.acoth, (x) => where(x[0] > 1 || x[1] < -1))
export const exp2m1 = /*#__PURE__*/ lift1(bare.exp2m1, continuous)
export const exp10m1 = /*#__PURE__*/ lift1(bare.exp10m1, continuous)
export const log2p1 = /*#__PURE__*/ lift1(bare.log2p1, aboveMinusOne)
export const log10p1 = /*#__PURE__*/ lift1(bare.log10p1, aboveMinusOne)
export const rSqrt = /*#__PURE__*/ lift1(bare.rSqrt, positive)
export const sinPi = /*#__PURE__*/ lift1(bare.sinPi, continuous)
export const cosPi = /*#__PURE__*/ lift1(bare.cosPi, continuous)
export const tanPi = /*#__PURE__*/ lift1(bare.tanPi, (_, result) => where(isCommonInterval(result)))
export const asinPi = /*#__PURE__*/ lift1(bare.asinPi, withinOne)
export const acosPi = /*#__PURE__*/ lift1(bare.acosPi, withinOne)
export const atanPi = /*#__PURE__*/ lift1(bare.atanPi, continuous)
export const atan2Pi = /*#__PURE__*/ lift2(bare.atan2Pi, offTheCut)

export const compoundm1 = /*#__PURE__*/ lift2(bare.compoundm1, (x, y) =>
  where(x[0] > -1 || (x[0] === -1 && y[0] > 0)),
)
