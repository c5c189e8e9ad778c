// The functions that a formula can call. Each has one entry here, and the parser, the evaluator and
// the solvers know it by nothing else.
import { add, div, mul, recip, sqr, sqrt, sub } from '../bare/arithmetic.js'
import { cos, sin, tan } from '../bare/functions/circular.js'
import * as bare from '../bare/functions/elementary.js'
import { entire, isMember, one, PI, type Interval } from '../bare/model.js'
import { hypot, pown, rootn } from '../bare/functions/powers.js'
import * as more from '../bare/functions/recommended.js'
import { holdsZero, narrow, write } from '../bare/registers.js'
import { mulRev, powRev1, powRev2, pownRev } from '../bare/reverse/algebraic.js'
import { cosRev, sinRev, tanRev } from '../bare/reverse/circular.js'
import * as arithmetic from '../decorated/arithmetic.js'
import { COM, DAC, DEF } from '../decorated/decoration.js'
import * as elementary from '../decorated/elementary.js'
import type { DecoratedInterval as D } from '../decorated/model.js'
import * as recommended from '../decorated/recommended.js'
import * as steps from './arithmetic.js'
import {
  asDifference,
  asFactor,
  asProduct,
  asSum,
  by,
  eitherSign,
  multiple,
  unary,
} from './operations.js'
import type { Contraction, Operation, Reverse } from './operations.js'

export interface Entry {
  readonly run: Operation
  /**
   * The derivative in each argument, as a formula in the arguments x, y and z and the value v. It
   * must enclose the difference quotients wherever the function is continuous, and must itself be
   * `com` only where that is smooth. For both ends, `sign` here is the `side` below.
   */
  readonly slopes: (n: number) => ReadonlyArray<string>
  readonly contract: Contraction
}

const inPlace = (run: Operation, slopes: ReadonlyArray<string>, contract: Contraction): Entry => ({
  run,
  slopes: () => slopes,
  contract,
})

const of1 = (f: (x: D) => D, slope: string, reverse: Reverse): Entry =>
  inPlace(unary(f), [slope], by(reverse))

const ofMany = (
  f: (x: D, y: D, z: D) => D,
  slopes: ReadonlyArray<string>,
  ...reverses: ReadonlyArray<Reverse>
): Entry => inPlace(multiple(f), slopes, by(...reverses))

/** Where a step function is continuous, it is constant. x lies within `reach` of its value. */
const step = (f: (x: D) => D, reach: Interval): Entry => of1(f, '0', (v) => add(v, reach))

const inHalfTurns =
  (reverse: (v: Interval, x: Interval) => Interval): Reverse =>
  (v, x) =>
    div(reverse(v, mul(x, PI)), PI)

const otherLeg = (v: Interval, leg: Interval, x: Interval): Interval =>
  eitherSign(sqrt(sub(sqr(v), sqr(leg))), x)

/** An argument of min is at least the value, and equals it if the other one cannot. */
const ofMin = (v: Interval, other: Interval): Interval => (other[0] > v[1] ? v : [v[0], Infinity])

const ofMax = (v: Interval, other: Interval): Interval => (other[1] < v[0] ? v : [-Infinity, v[1]])

const plusOne = (x: Interval): Interval => add(x, one())

const POWER: Entry = {
  run: steps.pown,
  slopes: (n) => [n < 0 ? `${n}*v/x` : n === 0 ? '0' : `${n}*x^${n - 1}`],
  contract: by((v, x, _y, _z, n) => {
    if (n <= 0) return pownRev(v, x, n)
    return n % 2 === 0 ? eitherSign(n === 2 ? sqrt(v) : rootn(v, n), x) : rootn(v, n)
  }),
}

// prettier-ignore
export const FUNCTIONS = {
  neg: inPlace(steps.neg, ['-1'], (r, { v, x }) => narrow(r, x, -r[v + 1]!, -r[v]!)),
  add: inPlace(steps.add, ['1', '1'],
    (r, { v, x, y }) => (asDifference(r, x, v, y), asDifference(r, y, v, x))),
  sub: inPlace(steps.sub, ['1', '-1'],
    (r, { v, x, y }) => (asSum(r, x, v, y), asDifference(r, y, x, v))),
  mul: inPlace(steps.mul, ['y', 'x'],
    (r, { v, x, y }) => (asFactor(r, x, v, y), asFactor(r, y, v, x))),
  div: inPlace(steps.div, ['1/y', '-v/y'],
    (r, { v, x, y }) => (asProduct(r, x, v, y), asFactor(r, y, x, v))),
  fma: ofMany(arithmetic.fma, ['y', 'x', '1'],
    (v, x, y, z) => mulRev(y, sub(v, z), x), (v, x, y, z) => mulRev(x, sub(v, z), y),
    (v, x, y) => sub(v, mul(x, y))),
  recip: of1(arithmetic.recip, '-v^2', (v, x) => mulRev(v, one(), x)),
  sqr: inPlace(steps.sqr, ['2*x'], by((v, x) => eitherSign(sqrt(v), x))),
  sqrt: inPlace(steps.sqrt, ['0.5/v'], by(sqr)),
  cbrt: of1(elementary.cbrt, '1/(3*v^2)', (v) => pown(v, 3)),
  rSqrt: of1(recommended.rSqrt, '-v^3/2', (v) => pown(v, -2)),
  pow: ofMany(elementary.pow, ['sign(x)*y*pow(x, y-1)', 'v*log(x)'],
    (v, x, y) => powRev1(y, v, x), (v, x, y) => powRev2(x, v, y)),
  compoundm1: ofMany(recommended.compoundm1, ['sign(1+x)*y*pow(1+x, y-1)', '(1+v)*logp1(x)'],
    (v, x, y) => sub(powRev1(y, plusOne(v), plusOne(x)), one()),
    (v, x, y) => powRev2(plusOne(x), plusOne(v), y)),
  hypot: ofMany(elementary.hypot, ['max(-1, min(x/v, 1))', 'max(-1, min(y/v, 1))'],
    (v, x, y) => otherLeg(v, y, x), (v, x, y) => otherLeg(v, x, y)),

  abs: of1(arithmetic.abs, 'sign(x)', eitherSign),
  min: ofMany(arithmetic.min, ['(1-sign(x-y))/2', '(1+sign(x-y))/2'],
    (v, _, y) => ofMin(v, y), ofMin),
  max: ofMany(arithmetic.max, ['(1+sign(x-y))/2', '(1-sign(x-y))/2'],
    (v, _, y) => ofMax(v, y), ofMax),
  sign: of1(arithmetic.sign, '0', (v) => [v[0] > -1 ? 0 : -Infinity, v[1] < 1 ? 0 : Infinity]),
  ceil: step(arithmetic.ceil, [-1, 0]),
  floor: step(arithmetic.floor, [0, 1]),
  trunc: step(arithmetic.trunc, [-1, 1]),
  roundTiesToEven: step(arithmetic.roundTiesToEven, [-0.5, 0.5]),
  roundTiesToAway: step(arithmetic.roundTiesToAway, [-0.5, 0.5]),

  exp: of1(elementary.exp, 'v', bare.log),
  exp2: of1(elementary.exp2, 'v*log(2)', bare.log2),
  exp10: of1(elementary.exp10, 'v*log(10)', bare.log10),
  expm1: of1(elementary.expm1, 'exp(x)', bare.logp1),
  exp2m1: of1(recommended.exp2m1, 'exp2(x)*log(2)', more.log2p1),
  exp10m1: of1(recommended.exp10m1, 'exp10(x)*log(10)', more.log10p1),
  log: of1(elementary.log, '1/x', bare.exp),
  log2: of1(elementary.log2, '1/(x*log(2))', bare.exp2),
  log10: of1(elementary.log10, '1/(x*log(10))', bare.exp10),
  logp1: of1(elementary.logp1, '1/(1+x)', bare.expm1),
  log2p1: of1(recommended.log2p1, '1/((1+x)*log(2))', more.exp2m1),
  log10p1: of1(recommended.log10p1, '1/((1+x)*log(10))', more.exp10m1),

  sin: of1(elementary.sin, 'cos(x)', sinRev),
  cos: of1(elementary.cos, '-sin(x)', cosRev),
  tan: of1(elementary.tan, '1+v^2', tanRev),
  cot: of1(recommended.cot, '-1-v^2', (v, x) => (isMember(0, v) ? entire() : tanRev(recip(v), x))),
  sec: of1(recommended.sec, 'v*tan(x)', (v, x) => cosRev(recip(v), x)),
  csc: of1(recommended.csc, '-v*cot(x)', (v, x) => sinRev(recip(v), x)),
  asin: of1(elementary.asin, 'rSqrt(1-x^2)', sin),
  acos: of1(elementary.acos, '-rSqrt(1-x^2)', cos),
  atan: of1(elementary.atan, '1/(1+x^2)', tan),
  acot: of1(recommended.acot, '-1/(1+x^2)', more.cot),
  atan2: ofMany(elementary.atan2, ['y/(x^2+y^2)', '-x/(x^2+y^2)'],
    (v, x, y) => mul(hypot(x, y), sin(v)), (v, x, y) => mul(hypot(x, y), cos(v))),

  sinPi: of1(recommended.sinPi, 'pi*cosPi(x)', inHalfTurns(sinRev)),
  cosPi: of1(recommended.cosPi, '-pi*sinPi(x)', inHalfTurns(cosRev)),
  tanPi: of1(recommended.tanPi, 'pi*(1+v^2)', inHalfTurns(tanRev)),
  asinPi: of1(recommended.asinPi, 'rSqrt(1-x^2)/pi', more.sinPi),
  acosPi: of1(recommended.acosPi, '-rSqrt(1-x^2)/pi', more.cosPi),
  atanPi: of1(recommended.atanPi, '1/(1+x^2)/pi', more.tanPi),
  atan2Pi: ofMany(recommended.atan2Pi, ['y/(x^2+y^2)/pi', '-x/(x^2+y^2)/pi'],
    (v, x, y) => mul(hypot(x, y), more.sinPi(v)), (v, x, y) => mul(hypot(x, y), more.cosPi(v))),

  sinh: of1(elementary.sinh, 'cosh(x)', bare.asinh),
  cosh: of1(elementary.cosh, 'sinh(x)', (v, x) => eitherSign(bare.acosh(v), x)),
  tanh: of1(elementary.tanh, 'sech(x)^2', bare.atanh),
  coth: of1(recommended.coth, '-csch(x)^2', more.acoth),
  sech: of1(recommended.sech, '-v*tanh(x)', (v, x) => eitherSign(bare.acosh(recip(v)), x)),
  csch: of1(recommended.csch, '-v*coth(x)', (v) => bare.asinh(recip(v))),
  asinh: of1(elementary.asinh, '1/hypot(x, 1)', bare.sinh),
  acosh: of1(elementary.acosh, 'rSqrt(x^2-1)', bare.cosh),
  atanh: of1(elementary.atanh, '1/(1-x^2)', bare.tanh),
  acoth: of1(recommended.acoth, '1/(1-x^2)', more.coth),
}

/** The name of a function that a formula can call. */
export type FunctionName = keyof typeof FUNCTIONS

/** The functions whose second argument is an integer and not a formula. */
export const INDEXED: Readonly<Record<IndexedName, Entry>> = {
  pown: POWER,
  rootn: {
    run: unary(elementary.rootn),
    slopes: (n) => [n < 0 ? `v/(${n}*x)` : `v^${1 - n}/${n}`],
    contract: by((v, _x, _y, _z, n) => pown(v, n)),
  },
}

/** The name of a function whose second argument is an integer. */
export type IndexedName = 'pown' | 'rootn'

/** Operations that only the solvers put in a formula. */
const INTERNAL = {
  /**
   * The slope of |x|. It is one number where x only touches zero, but is then not `com`. At zero
   * alone it is any constant in [-1, 1], so that a face of a box never contradicts the box.
   */
  side: inPlace(
    (r, { v, x }) => {
      const [falls, rises] = [r[x]! < 0, r[x + 1]! > 0]
      write(r, v, [rises && !falls ? 1 : -1, falls && !rises ? -1 : 1])
      return Math.min(steps.rankAt(r, x), falls && rises ? DEF : holdsZero(r, x) ? DAC : COM)
    },
    ['0'],
    () => {},
  ),
  /** x, which is known to lie in the constant y at every point of the box. */
  ranged: inPlace(
    (r, { v, x, y }) => {
      r[v] = Math.max(r[x]!, r[y]!)
      r[v + 1] = Math.min(r[x + 1]!, r[y + 1]!)
      return Math.min(steps.rankAt(r, x), steps.rankAt(r, v))
    },
    ['1', '0'],
    (r, { v, x }) => narrow(r, x, r[v]!, r[v + 1]!),
  ),
}

export type OperationName = FunctionName | IndexedName | keyof typeof INTERNAL

export const OPERATIONS: Readonly<Record<OperationName, Entry>> = {
  ...FUNCTIONS,
  ...INDEXED,
  ...INTERNAL,
}
