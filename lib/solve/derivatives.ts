// The derivative of each function. A rule encloses its function's difference quotients wherever
// that is continuous, by the mean value theorem on each smooth piece. So it is valid at corners
// (abs, min) and at infinite derivatives (sqrt at 0) too.
import { add, div, mul, neg, recip, sqr, sqrt, sub } from '../bare/arithmetic.js'
import { cos, sin } from '../bare/circular.js'
import { cosh, exp, log, sinh } from '../bare/elementary.js'
import { entire, isEmpty, one, zero, type Interval } from '../bare/model.js'
import { hypot, pow, pown } from '../bare/powers.js'
import { intersection } from '../bare/sets.js'
import type { DecoratedInterval } from '../decorated/model.js'
import type { Step } from '../formula/program.js'

/** From the first two arguments, the value and the index: the slope in each argument. */
type Rule = (x: Interval, y: Interval, value: Interval, n: number) => ReadonlyArray<Interval>

const MINUS_ONE: Interval = [-1, -1]
const TWO: Interval = [2, 2]
const TEN: Interval = [10, 10]
const UP_TO_ONE: Interval = [0, 1]
const EITHER_SIGN: Interval = [-1, 1]

/** Where a step function is continuous, it is constant. */
const flat: Rule = () => [zero]

const ofLesser = (x: Interval, y: Interval): ReadonlyArray<Interval> =>
  x[1] <= y[0] ? [one, zero] : y[1] <= x[0] ? [zero, one] : [UP_TO_ONE, UP_TO_ONE]

const ofRoot = (value: Interval, n: number): Interval => div(pown(value, 1 - n), [n, n])

const ofAsin = (x: Interval): Interval => recip(sqrt(sub(one, sqr(x))))

const RULES: Readonly<Record<Step['name'], Rule>> = {
  neg: () => [MINUS_ONE],
  add: () => [one, one],
  sub: () => [one, MINUS_ONE],
  mul: (x, y) => [y, x],
  fma: (x, y) => [y, x, one],
  div: (_, y, value) => [recip(y), neg(div(value, y))],
  recip: (_x, _y, value) => [neg(sqr(value))],
  sqr: (x) => [mul(TWO, x)],
  sqrt: (_x, _y, value) => [ofRoot(value, 2)],
  cbrt: (_x, _y, value) => [ofRoot(value, 3)],
  rootn: (_x, _y, value, n) => [ofRoot(value, n)],
  pown: (x, _y, _value, n) => [n === 0 ? zero : mul([n, n], pown(x, n - 1))],
  pow: (x, y, value) => [mul(y, pow(x, sub(y, one))), mul(value, log(x))],
  hypot: (x, y, value) => [x, y].map((leg) => intersection(div(leg, value), EITHER_SIGN)),
  abs: (x) => [x[0] >= 0 ? one : x[1] <= 0 ? MINUS_ONE : EITHER_SIGN],
  min: (x, y) => ofLesser(x, y),
  max: (x, y) => ofLesser(y, x),
  sign: flat,
  ceil: flat,
  floor: flat,
  trunc: flat,
  roundTiesToEven: flat,
  roundTiesToAway: flat,
  exp: (_x, _y, value) => [value],
  exp2: (_x, _y, value) => [mul(value, log(TWO))],
  exp10: (_x, _y, value) => [mul(value, log(TEN))],
  expm1: (x) => [exp(x)],
  log: (x) => [recip(x)],
  log2: (x) => [recip(mul(x, log(TWO)))],
  log10: (x) => [recip(mul(x, log(TEN)))],
  logp1: (x) => [recip(add(x, one))],
  sin: (x) => [cos(x)],
  cos: (x) => [neg(sin(x))],
  tan: (_x, _y, value) => [add(one, sqr(value))],
  asin: (x) => [ofAsin(x)],
  acos: (x) => [neg(ofAsin(x))],
  atan: (x) => [recip(add(one, sqr(x)))],
  atan2: (y, x) => [x, neg(y)].map((leg) => div(leg, add(sqr(x), sqr(y)))),
  sinh: (x) => [cosh(x)],
  cosh: (x) => [sinh(x)],
  tanh: (x) => [recip(sqr(cosh(x)))],
  asinh: (x) => [recip(hypot(x, one))],
  acosh: (x) => [recip(sqrt(sub(sqr(x), one)))],
  atanh: (x) => [recip(sub(one, sqr(x)))],
}

/** The slopes of one step in each of its arguments. */
export const derivativesOf = (
  step: Step,
  slots: ReadonlyArray<DecoratedInterval>,
): ReadonlyArray<Interval> => {
  const { name, operands, n, target } = step
  const slopes = RULES[name](
    slots[operands[0]]!.interval,
    slots[operands[1]]!.interval,
    slots[target]!.interval,
    n,
  )
  // A rule gives empty only where its argument is one singular point, and there any slope serves.
  return slopes.map((slope) => (isEmpty(slope) ? entire : slope))
}
