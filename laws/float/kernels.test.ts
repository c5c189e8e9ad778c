// The two layers under the elementary functions, each against MPFR at a far higher precision.
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import {
  estimateAcos,
  estimateAsin,
  estimateAtan,
  estimateAtan2,
} from '../../lib/float/fast/angle.js'
import { estimateLogOfOneMore, estimatePowerLessOne } from '../../lib/float/elementary/offsets.js'
import { K } from '../../lib/float/fast/constants.js'
import { estimate, invert, timesConstant } from '../../lib/float/fast/estimate.js'
import * as exp from '../../lib/float/fast/exp.js'
import * as log from '../../lib/float/fast/log.js'
import * as power from '../../lib/float/fast/power.js'
import { reduce, reduced, reduceHalfTurns } from '../../lib/float/fast/reduce.js'
import { estimateSine, estimateTangent } from '../../lib/float/fast/sine.js'
import { ofNumber } from '../../lib/float/precise/ball.js'
import * as precise from '../../lib/float/precise/functions.js'
import { refine } from '../../lib/float/precise/refine.js'
import * as I from '../../lib/Interval.js'
import { inputsFrom } from '../support/inputs.js'
import { bounds, COMPOSED, withPrecision } from '../support/mpfr.js'
import { randomStream, runs } from '../support/property.js'
import { render, target } from './constants.mjs'

const sized =
  (least, most = Infinity) =>
  (x) =>
    Math.abs(x) >= least && Math.abs(x) <= most
const [first, second] = [2 ** -55, 2 ** -27]
const after = (prepare, f) => (x, y) => {
  prepare(x, 0)
  f(y)
}
const followed = (path, next) => (x, y) => {
  path(x, y)
  next(y)
}
const overPi = () => timesConstant(K.INVERSE_PI_1, K.INVERSE_PI_2)
const isTurn = (x) => sized(2 ** -100, 1.999)(x) && !Number.isInteger(4 * x)
const powerInRange = (x, y) => x > 0 && sized(first, 740)(y * Math.log(x))

/**
 * For each fast path: the function, its precondition, the path, and MPFR's value if not by name.
 */
const PATHS = [
  ['exp', sized(first, 746), exp.estimateExp],
  ['exp2', sized(first, 1076), exp.estimateExp2],
  ['exp10', sized(first, 324), exp.estimateExp10],
  ['expm1', (x) => x >= -38 && sized(first, 710)(x), exp.estimateExpm1],
  ['sinh', sized(second, 711), exp.estimateSinh],
  ['cosh', sized(second, 711), exp.estimateCosh],
  ['tanh', sized(second, 19), exp.estimateTanh],
  ['log', (x) => x !== 1, (x) => log.estimateLog(x, 0)],
  ['log2', (x) => x !== 1, log.estimateLog2],
  ['log10', (x) => x !== 1, log.estimateLog10],
  ['logp1', sized(first), log.estimateLogp1],
  ['asinh', sized(second), log.estimateAsinh],
  ['acosh', (x) => x > 1, log.estimateAcosh],
  ['atanh', sized(second), log.estimateAtanh],
  ['sin', sized(second), after(reduce, () => estimateSine(0))],
  ['cos', sized(second), after(reduce, () => estimateSine(1))],
  ['tan', sized(second), after(reduce, estimateTangent)],
  ['asin', sized(second), estimateAsin],
  ['acos', (x) => x < 1, estimateAcos],
  ['atan', sized(second, 1e30), estimateAtan],
  [
    'atan2',
    (y, x) => y > 0 && [y, x].every(sized(1e-100, 1e100)) && sized(first)(y / x),
    estimateAtan2,
  ],
  ['hypot', (a, b) => a >= b && b > 0 && b / a > second, power.estimateHypot],
  ['pow', powerInRange, after(log.estimateLog, power.raiseLog)],
  [
    'pown',
    (x, n) => x > 0 && Math.abs(n) <= 64 && sized(1e-240, 1e240)(x ** n),
    power.estimateSmallPower,
  ],
  [
    'rootn',
    (x, n) => powerInRange(x, 1 / n),
    after(log.estimateLog, power.lowerLog),
    (op, x, n) => op('pow', x, op('div', 1, n)),
  ],
  [
    'hypot',
    (x, b) => [x, b].every((v) => v > 0 && v !== 1),
    log.estimateLogBase,
    (op, x, b) => op('div', op('log', x), op('log', b)),
  ],
  ['cot', sized(first), followed(after(reduce, estimateTangent), invert)],
  [
    'csc',
    sized(first),
    followed(
      after(reduce, () => estimateSine(0)),
      invert,
    ),
  ],
  [
    'sec',
    sized(second),
    followed(
      after(reduce, () => estimateSine(1)),
      invert,
    ),
  ],
  ['coth', sized(first, 19), followed(exp.estimateTanh, invert)],
  ['csch', sized(first, 746), followed(exp.estimateSinh, invert)],
  ['sech', sized(second, 746), followed(exp.estimateCosh, invert)],
  ['rSqrt', sized(1e-250, 1e250), power.estimateRSqrt],
  ...[
    ['acoth', (x) => x > 1 && x < 2 ** 56, log.estimateAcoth],
    [
      'exp2m1',
      (x) => x !== 0 && x > -54 && x < 1024,
      (x) => estimatePowerLessOne(x, K.LN2_1, K.LN2_2),
    ],
    [
      'exp10m1',
      (x) => x !== 0 && x > -16 && x < 308,
      (x) => estimatePowerLessOne(x, K.LN10_1, K.LN10_2),
    ],
    [
      'log2p1',
      sized(2 ** -160),
      (x) => estimateLogOfOneMore(x, K.LOG2_E_1, K.LOG2_E_2),
      (op, x) => op('div', op('logp1', x), op('log', 2)),
    ],
    [
      'log10p1',
      sized(2 ** -160),
      (x) => estimateLogOfOneMore(x, K.LOG10_E_1, K.LOG10_E_2),
      (op, x) => op('div', op('logp1', x), op('log', 10)),
    ],
    [
      'compoundm1',
      (x, y) =>
        sized(1e-100)(x) && sized(1e-100, 710)(y * Math.log1p(x)) && y * Math.log1p(x) > -38,
      followed(log.estimateLogp1, (y) => (timesConstant(y, 0), exp.takeExpm1())),
      (op, x, y) => op('expm1', op('mul', op('logp1', x), y)),
    ],
    ['sinPi', isTurn, after(reduceHalfTurns, () => estimateSine(0))],
    ['cosPi', isTurn, after(reduceHalfTurns, () => estimateSine(1))],
    ['tanPi', isTurn, after(reduceHalfTurns, estimateTangent)],
    ['asinPi', sized(2 ** -100), followed(estimateAsin, overPi)],
    ['acosPi', (x) => x < 1, followed(estimateAcos, overPi)],
    [
      'atan2Pi',
      (y, x) => y > 0 && [y, x].every(sized(1e-80, 1e80)) && sized(2 ** -100)(y / x),
      followed(estimateAtan2, overPi),
    ],
  ].map(([name, admits, path, value = COMPOSED[name]]) => [name, admits, path, value]),
]

const samples = (name, admits, count) => {
  const { draw } = inputsFrom(randomStream())
  const found = []
  while (found.length < count) {
    const args = draw(name)
    if (admits(...args)) found.push(args)
  }
  return found
}

test.each(PATHS.map((path) => [path[2].name || path[0], ...path]))(
  'the real error of %s is within two thirds of its stated bound',
  (_, name, admits, path, value = (op, ...args) => op(name, ...args)) => {
    const shares = samples(name, admits, runs(1500)).map((args) => {
      path(...args)
      const { hi, lo, error, exponent } = estimate
      expect(hi + lo).toBe(hi)
      return withPrecision(256, (op, round) => {
        const scaled = op('mul', value(op, ...args), op('exp2', -exponent))
        const [, actual] = round(op('abs', op('sub', op('sub', scaled, hi), lo)))
        return actual === 0 ? 0 : actual / error
      })
    })
    expect(shares.reduce((a, b) => Math.max(a, b))).toBeLessThan(2 / 3)
  },
)

test('argument reduction meets its bound up to MAX_VALUE', () => {
  for (const [x] of samples('sin', () => true, runs(3000))) {
    reduce(x)
    withPrecision(1400, (op, round) => {
      const step = op('div', op('const_pi'), 1024)
      const turned = op(
        'sub',
        op('sub', op('sub', x, reduced.hi), reduced.lo),
        op('mul', step, reduced.steps),
      )
      const [, error] = round(op('abs', op('remainder', turned, op('mul', step, 2048))))
      expect(error).toBeLessThan(2 ** -100 * Math.abs(reduced.hi) + reduced.error / 2)
      expect(Math.abs(reduced.hi)).toBeLessThan(0.001534)
    })
  }
})

const ofBigInt = (op, n, e) => {
  let value = op('set', 0)
  for (let rest = n < 0n ? -n : n, k = e; rest > 0n; rest >>= 32n, k += 32) {
    value = op('add', value, op('mul', Number(rest & 0xffffffffn), op('exp2', k)))
  }
  return n < 0n ? op('neg', value) : value
}

test.each(PATHS.filter(([name, , , value]) => precise[name] && !value))(
  'the precise %s holds the true value in a narrow ball',
  (name, admits) => {
    for (const args of samples(name, admits, runs(100))) {
      for (const bits of [96, 384]) {
        const { mid, rad, e } = precise[name](...args.map((x) => ofNumber(x, bits)))
        withPrecision(bits + 300, (op, round) => {
          const value = op(name, ...args)
          const radius = ofBigInt(op, rad, e)
          const room = op('sub', radius, op('abs', op('sub', value, ofBigInt(op, mid, e))))
          expect(round(room)[0]).toBeGreaterThanOrEqual(0)
          expect(round(op('div', radius, op('abs', value)))[1]).toBeLessThan(2 ** (70 - bits))
        })
      }
    }
  },
)

test('refinement ends, with bounds that enclose, even on a result that it cannot decide', () => {
  const one = ({ bits }) => ({ mid: 1n << BigInt(bits), rad: 1n, e: -bits, bits })
  expect(refine(one, 0)).toEqual([1 - 2 ** -53, 1 + 2 ** -52])
})

test('the committed constants are what the script derives', () =>
  expect(readFileSync(target, 'utf8')).toBe(render()))

test('pi and e are tightest', () =>
  expect([I.pi, I.e]).toEqual([bounds('acos', -1), bounds('exp', 1)]))
