import { expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import * as D from '../../lib/DecoratedInterval.js'
import { nextDown, nextUp } from '../../lib/float/bits.js'
import * as I from '../../lib/Interval.js'
import { forAll } from '../support/property.js'
import * as Q from '../support/rational.js'
import { com, dac, ENTIRE, leftOf, MAX, rightOf } from '../support/values.js'

test('nextUp and nextDown reach the neighbour around every power of two', () => {
  for (let k = -1074; k <= 1023; k++) {
    const near = [-2, -1, 0, 1, 2].map((steps) => Q.neighbour(2 ** k, steps))
    const numbers = [...near, ...near.map((x) => -x), MAX, -MAX]
    expect(numbers.map(nextUp)).toEqual(numbers.map((x) => Q.neighbour(x, 1)))
    expect(numbers.map(nextDown)).toEqual(numbers.map((x) => Q.neighbour(x, -1)))
  }
})

test('mid is rounded to nearest, wid upward, and rad is the least that encloses', () =>
  forAll(
    [Arbitrary.commonInterval()],
    (x) => {
      const [lo, hi] = x.map(Q.of)
      const mid = Q.nearest(Q.div(Q.add(lo, hi), Q.ratio(2n)))
      const rad = Q.up(Q.greatest([Q.sub(Q.of(mid), lo), Q.sub(hi, Q.of(mid))]))
      expect([I.mid(x), I.rad(x), I.wid(x)]).toEqual([mid, rad, Q.up(Q.sub(hi, lo))])
      expect(I.midRad(x)).toEqual([mid, rad])
    },
    1500,
  ))

test('fromMidRad is tightest', () =>
  forAll([Arbitrary.finiteNumber(), Arbitrary.finiteNumber().map(Math.abs)], (m, r) => {
    const bounds = [Q.down(Q.sub(Q.of(m), Q.of(r))), Q.up(Q.add(Q.of(m), Q.of(r)))]
    expect(rightOf(I.fromMidRad(m, r))).toEqual(bounds)
  }))

test('the constructors decorate as newDec does', () => {
  expect(rightOf(D.fromNumber(-0))).toEqual(com(0))
  expect(rightOf(D.fromDecimal(0.1))).toEqual(com(0.09999999999999999, 0.1))
  expect(rightOf(D.fromMidRad(1, Infinity))).toEqual(dac(...ENTIRE))
})

test.each([
  ['fromBounds', [2, 1], 'ReversedBounds'],
  ['fromBounds', [Infinity, -Infinity], 'ReversedBounds'],
  ['fromBounds', [Infinity, Infinity], 'InfiniteBound'],
  ['fromBounds', [NaN, 1], 'NotANumber'],
  ['fromBounds', ['1', 2], 'NotANumber'],
  ['fromBounds', [1, undefined], 'NotANumber'],
  ['fromNumber', [Infinity], 'InfiniteBound'],
  ['fromDecimal', [NaN], 'NotANumber'],
  ['fromDecimal', ['1, 2'], 'NotANumber'],
  ['fromMidRad', [1, -1], 'NegativeRadius'],
  ['fromMidRad', [1, NaN], 'NotANumber'],
  ['fromMidRad', [-Infinity, 1], 'InfiniteBound'],
])('%s refuses %o', (name, args, tag) => {
  expect([I, D].map((module) => leftOf(module[name](...args))._tag)).toEqual([tag, tag])
})
