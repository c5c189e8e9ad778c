// A reverse function extends no point function, so its result is trv, or NaI.
import * as bare from '../bare/reverse/algebraic.js'
import * as circular from '../bare/reverse/circular.js'
import { nai, type DecoratedInterval as D } from './model.js'
import { lift2, lift3, trivial } from './propagate.js'

export const sqrRev = /*#__PURE__*/ lift2(bare.sqrRev, trivial)
export const absRev = /*#__PURE__*/ lift2(bare.absRev, trivial)
export const sinRev = /*#__PURE__*/ lift2(circular.sinRev, trivial)
export const cosRev = /*#__PURE__*/ lift2(circular.cosRev, trivial)
export const tanRev = /*#__PURE__*/ lift2(circular.tanRev, trivial)
export const coshRev = /*#__PURE__*/ lift2(bare.coshRev, trivial)
export const mulRev = /*#__PURE__*/ lift3(bare.mulRev, trivial)
export const powRev1 = /*#__PURE__*/ lift3(bare.powRev1, trivial)
export const powRev2 = /*#__PURE__*/ lift3(bare.powRev2, trivial)
export const atan2Rev1 = /*#__PURE__*/ lift3(circular.atan2Rev1, trivial)
export const atan2Rev2 = /*#__PURE__*/ lift3(circular.atan2Rev2, trivial)

export const pownRev = (c: D, x: D, n: number): D =>
  Number.isInteger(n) ? lift2((p, q) => bare.pownRev(p, q, n), trivial)(c, x) : nai()
