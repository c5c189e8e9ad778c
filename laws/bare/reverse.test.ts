// The reverse functions against the forward ones, which equal MPFR, and against MPFR's closed
// forms.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import * as D from '../../lib/DecoratedInterval.js'
import * as I from '../../lib/Interval.js'
import { withPrecision } from '../support/mpfr.js'
import { forAll } from '../support/property.js'
import { neighbour } from '../support/rational.js'
import { EMPTY, ENTIRE, gridOf, membersOf } from '../support/values.js'

const unary = (name) => [`${name}Rev`, (_, x) => D[name](x), (_, c, x) => [c, x]]
const binary = (name, forward) => [name, forward, (b, c, x) => [b, c, x]]

/** Each: its name, the forward function of (other operand, x), and its arguments. */
const FUNCTIONS = [
  ...['sqr', 'abs', 'sin', 'cos', 'tan', 'cosh'].map(unary),
  ...[-3, -2, 0, 3, 4].map((n) => ['pownRev', (_, x) => D.pown(x, n), (_, c, x) => [c, x, n]]),
  binary('mulRev', (b, x) => D.mul(b, x)),
  binary('powRev1', (b, x) => D.pow(x, b)),
  binary('powRev2', (a, x) => D.pow(a, x)),
  binary('atan2Rev1', (b, x) => D.atan2(x, b)),
  binary('atan2Rev2', (a, x) => D.atan2(a, x)),
]

const landmarks = [
  -Infinity,
  -4,
  -Math.PI,
  -2,
  -1,
  -0.5,
  0,
  0.5,
  1,
  Math.PI / 2,
  2,
  Math.PI,
  4,
  Infinity,
]
const intervals = fc.oneof(Arbitrary.interval(), fc.constantFrom(...gridOf(landmarks)))
const triples = [intervals, intervals, intervals]

describe.each(FUNCTIONS)('%s (%#)', (name, forward, argumentsOf) => {
  const image = (b, x) => forward(D.newDec(b), D.newDec(x))
  const reverse = (b, c, x) => I[name](...argumentsOf(b, c, x))

  /** A continuous function whose tight range reaches past both ends of c takes a value in c. */
  const surelyMeets = (b, c, x) => {
    const { _tag, interval } = image(b, x)
    return (
      ['com', 'dac'].includes(_tag) && !I.isEmpty(c) && interval[1] > c[0] && interval[0] < c[1]
    )
  }

  test('keeps every point that is known to be a solution', () =>
    forAll(
      triples,
      (b, c, x) => {
        for (const q of membersOf(b)) {
          for (const p of membersOf(x)) {
            const value = image([q, q], [p, p]).interval
            if (!I.isEmpty(value)) expect(I.isMember(p, reverse(b, value, x))).toBe(true)
            if (!I.isEmpty(value) && I.subset(value, c))
              expect(I.isMember(p, reverse(b, c, x))).toBe(true)
          }
        }
      },
      150,
    ))

  test('cuts off no solution, and cannot cut off another ulp', () =>
    forAll(
      triples,
      (b, c, x) => {
        const [lo, hi] = reverse(b, c, x)
        if (lo > hi) return !surelyMeets(b, c, x)
        expect(I.subset([lo, hi], x)).toBe(true)
        const removed = [
          [x[0], lo],
          [hi, x[1]],
        ].filter(([from, to]) => from < to)
        const outermost = [
          [lo, neighbour(lo, 1)],
          [neighbour(hi, -1), hi],
        ]
        for (const part of removed) expect(surelyMeets(b, c, part)).toBe(false)
        for (const cell of outermost)
          expect(I.disjoint(image(b, I.intersection(cell, x)).interval, c)).toBe(false)
      },
      1000,
    ))
})

const size = Arbitrary.finiteNumber()
  .map(Math.abs)
  .filter((x) => x > 0)
const unit = Arbitrary.finiteNumber().map((x) => (Math.abs(x) > 1 ? 1 / x : x))
const acute = size.map((x) => (x > 1.57 ? 1 / x : x))
const notOne = size.filter((x) => x !== 1)
const closedForm = (value) => withPrecision(3400, (op, round) => round(value(op)))

test.each([
  ['powRev1', size, size, (op, b, c) => inRange(op, op('pow', c, op('div', 1, b)))],
  ['powRev2', notOne, notOne, (op, a, c) => op('div', op('log', c), op('log', a))],
  ['atan2Rev1', size, acute, (op, b, c) => op('mul', b, op('tan', c))],
  ['atan2Rev2', size, acute, (op, a, c) => op('div', a, op('tan', c))],
])('%s of points is its closed form, correctly rounded', (name, first, second, value) =>
  forAll(
    [first, second],
    (b, c) => {
      expect(I[name]([b, b], [c, c], ENTIRE)).toEqual(
        closedForm((op) => settled(op, value(op, b, c))),
      )
    },
    150,
  ),
)

/** MPFR has limits of its own. Any value this far beyond ours rounds the same. */
const inRange = (op, value) => op('min', op('max', value, op('exp2', -1100)), op('exp2', 1100))

/** Rounds off the oracle's own last bits, so that an exact value does not look inexact. */
const settled = (op, value) => {
  const spread = op('mul', value, op('exp2', 100))
  return op('sub', spread, op('sub', spread, value))
}

test.each([
  ['sinRev', unit, (op, c) => [op('asin', c), op('sub', op('const_pi'), op('asin', c))]],
  ['cosRev', unit, (op, c) => [op('acos', c), op('neg', op('acos', c))]],
  [
    'tanRev',
    Arbitrary.finiteNumber(),
    (op, c) => [op('atan', c), op('add', op('atan', c), op('const_pi'))],
  ],
])('%s starts at the first solution, correctly rounded', (name, values, solutions) =>
  forAll(
    [values, Arbitrary.finiteNumber()],
    (c, from) => {
      const firsts = withPrecision(3400, (op, round) =>
        solutions(op, c).map((angle) => {
          const period = op('mul', op('const_pi'), 2)
          const turns = op('rint_ceil', op('div', op('sub', from, angle), period))
          return round(op('add', angle, op('mul', turns, period)))[0]
        }),
      )
      expect(I[name]([c, c], [from, Infinity])).toEqual([Math.min(...firsts), Infinity])
    },
    200,
  ),
)

test.each([
  [
    'sqrRev',
    [
      [2, 3],
      [0, 1.414213562373095],
    ],
  ],
  [
    'sinRev',
    [
      [0, 0],
      [1, Math.PI],
    ],
  ],
  [
    'mulRev',
    [
      [3, 3],
      [1, 1],
      [0, 1 / 3],
    ],
  ],
  ['pownRev', [[1, Infinity], [0, 0], -2]],
  [
    'powRev1',
    [
      [1, Infinity],
      [2, 2],
      [0, 1],
    ],
  ],
  [
    'powRev2',
    [
      [2, Infinity],
      [2, 2],
      [-1, 0],
    ],
  ],
  [
    'atan2Rev1',
    [
      [-1, -1],
      [0, Math.PI],
      [-1, 0],
    ],
  ],
  [
    'atan2Rev2',
    [
      [1, 1],
      [0, Math.PI / 2],
      [-1, 0],
    ],
  ],
])('%s is empty where x only touches a rounded or unattained end', (name, args) =>
  expect(I[name](...args)).toEqual(EMPTY),
)
