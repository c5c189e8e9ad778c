// Functions whose values are exact: absolute value, extrema, and the step functions.
import { empty, isEmpty, make, type Interval } from '../model.js'
import { mag, mig } from '../numeric.js'

export const abs = (x: Interval): Interval => make(mig(x), mag(x))

export const min = (x: Interval, y: Interval): Interval =>
  isEmpty(x) || isEmpty(y) ? empty() : make(Math.min(x[0], y[0]), Math.min(x[1], y[1]))

export const max = (x: Interval, y: Interval): Interval =>
  isEmpty(x) || isEmpty(y) ? empty() : make(Math.max(x[0], y[0]), Math.max(x[1], y[1]))

/** Every step function here is non-decreasing. */
const stepwise =
  (f: (x: number) => number) =>
  (x: Interval): Interval =>
    isEmpty(x) ? empty() : make(f(x[0]), f(x[1]))

export const isTie = (x: number): boolean => Math.abs(x - Math.trunc(x)) === 0.5

const tiesToEven = (x: number): number => (isTie(x) ? 2 * Math.round(x / 2) : Math.round(x))

const tiesToAway = (x: number): number => (x < 0 ? -Math.round(-x) : Math.round(x))

export const sign = /*#__PURE__*/ stepwise((x) => Math.sign(x))
export const ceil = /*#__PURE__*/ stepwise((x) => Math.ceil(x))
export const floor = /*#__PURE__*/ stepwise((x) => Math.floor(x))
export const trunc = /*#__PURE__*/ stepwise((x) => Math.trunc(x))
export const roundTiesToEven = /*#__PURE__*/ stepwise(tiesToEven)
export const roundTiesToAway = /*#__PURE__*/ stepwise(tiesToAway)
