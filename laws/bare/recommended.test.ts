// The recommended functions on whole intervals, and directed reductions.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import { DecoratedInterval as D, Interval as I, Reduction } from '../../lib/index.js'
import { inputsFrom } from '../support/inputs.js'
import { bounds, quarterTurnsIn } from '../support/mpfr.js'
import { forAll, randomStream, runs } from '../support/property.js'
import * as Q from '../support/rational.js'
import { com, dac, def, EMPTY, ENTIRE, MAX, MIN, trv } from '../support/values.js'

const point = (x) => [x, x]
const hullOf = (pairs) => [Math.min(...pairs.map((b) => b[0])), Math.max(...pairs.map((b) => b[1]))]

/** Intervals from hard arguments, a few `quarters` wide or less. */
const spans = (name, quarter, count) => {
  const random = randomStream()
  const { draw } = inputsFrom(random)
  return Array.from({ length: runs(count) }, (_, i) => {
    const [lo] = draw(name)
    const reach = quarter * [0, 4.5 * random(), Math.floor(6 * random())][i % 3]
    return [lo + 0, Math.min(MAX, Q.neighbour(lo + reach, Math.floor(3 * random())) || 0)]
  }).filter(([lo, hi]) => lo <= hi)
}

/** `values` gives the function at each multiple of a right angle, with null for a pole. */
const rangeOn = (name, x, turns, values) =>
  turns.some((k) => values[k] === null)
    ? ENTIRE
    : hullOf([...x.map((end) => bounds(name, end)), ...turns.map((k) => point(values[k]))])

test.each([
  ['cot', [null, 0, null, 0]],
  ['sec', [1, null, -1, null]],
  ['csc', [null, 1, null, -1]],
])('%s finds every extremum and pole, and no other', (name, values) => {
  for (const x of spans('sin', Math.PI / 2, 1000).filter((ends) => !ends.includes(0))) {
    const expected = rangeOn(name, x, quarterTurnsIn(x), values)
    expect([x, I[name](x)]).toEqual([x, expected])
    expect(D[name](com(...x))._tag === 'trv').toBe(expected === ENTIRE)
  }
})

test.each([
  ['sinPi', [0, 1, 0, -1]],
  ['cosPi', [1, 0, -1, 0]],
  ['tanPi', [0, null, 0, null]],
])('%s finds every extremum and pole, and no other', (name, values) => {
  for (const x of spans('sinPi', 0.5, 1000).filter(
    (ends) => name !== 'tanPi' || ends.every((end) => Math.abs(end % 1) !== 0.5),
  )) {
    const [lo, hi] = x.map((end) => Q.mul(Q.of(end), Q.ratio(2n)))
    const start = lo.n / lo.d - 1n
    const halves = Array.from({ length: 7 }, (_, i) => start + BigInt(i))
    const turns = halves.filter(
      (k) => Q.compare(lo, Q.ratio(k)) <= 0 && Q.compare(Q.ratio(k), hi) <= 0,
    )
    expect([x, I[name](x)]).toEqual([
      x,
      rangeOn(
        name,
        x,
        turns.map((k) => Number(k & 3n)),
        values,
      ),
    ])
  }
})

test.each([
  ['sinPi', [com(1)], com(0)],
  ['sinPi', [dac(0, Infinity)], dac(-1, 1)],
  ['tanPi', [com(0.25, 0.75)], trv(...ENTIRE)],
  ['tanPi', [com(0.25, 0.5)], trv(1, Infinity)],
  ['tanPi', [com(-0.5, 0)], trv(-Infinity, 0)],
  ['tanPi', [com(-0.5, 0.5)], trv(...ENTIRE)],
  ['tanPi', [com(1.5)], trv(...EMPTY)],
  ['tanPi', [com(-0.25, 0.25)], com(-1, 1)],
  ['asinPi', [com(-2, 1)], trv(-0.5, 0.5)],
  ['acosPi', [com(-1, 0)], com(0.5, 1)],
  ['atanPi', [dac(...ENTIRE)], dac(-0.5, 0.5)],
  ['atan2Pi', [com(-1, 0), com(-2, -1)], def(-1, 1)],
  ['atan2Pi', [com(0, 1), com(-2, -1)], dac(0.75, 1)],
  ['atan2Pi', [com(0), com(-1, 1)], trv(0, 1)],
  ['cot', [com(0)], trv(...EMPTY)],
  ['cot', [com(MIN)], dac(MAX, Infinity)],
  ['csc', [com(0, 2)], trv(1, Infinity)],
  ['acot', [dac(...ENTIRE)], dac(0, I.pi[1])],
  ['coth', [com(-1, 1)], trv(...ENTIRE)],
  ['csch', [dac(-Infinity, 0)], trv(-Infinity, 0)],
  ['acoth', [com(-1, 1)], trv(...EMPTY)],
  ['acoth', [dac(-1, Infinity)], trv(0, Infinity)],
  ['acoth', [com(-2, 2)], trv(...ENTIRE)],
  ['exp2m1', [dac(-Infinity, 53)], dac(-1, 2 ** 53 - 1)],
  ['exp10m1', [dac(3, Infinity)], dac(999, Infinity)],
  ['log2p1', [com(-1, 7)], trv(-Infinity, 3)],
  ['log10p1', [dac(99, Infinity)], dac(2, Infinity)],
  ['log10p1', [com(-2, -1)], trv(...EMPTY)],
  ['rSqrt', [com(0, 4)], trv(0.5, Infinity)],
  ['compoundm1', [com(-1), com(1, 2)], com(-1)],
  ['compoundm1', [com(-1), com(-1, 0)], trv(...EMPTY)],
  ['compoundm1', [com(-1, 3), com(-0.5)], trv(-0.5, Infinity)],
  ['compoundm1', [com(MIN), com(1)], com(MIN)],
  ['compoundm1', [dac(1, Infinity), dac(-Infinity, -1)], dac(-1, -0.5)],
])('%s of %j', (name, args, expected) => expect(D[name](...args)).toEqual(expected))

const endsAnd = (x, ...inner) => [...x, ...inner].filter((p) => x[0] <= p && p <= x[1])

test('compoundm1 and atan2Pi are tightest on any bounded box', () =>
  forAll(
    [Arbitrary.commonInterval(), Arbitrary.commonInterval()],
    (x, y) => {
      const corners = endsAnd(x, 0).flatMap((p) => endsAnd(y, 0).map((q) => [p, q]))
      if (x[0] > -1)
        expect(I.compoundm1(x, y)).toEqual(hullOf(corners.map((at) => bounds('compoundm1', ...at))))
      const angles = corners
        .filter(([p, q]) => p !== 0 || q !== 0)
        .map((at) => bounds('atan2Pi', ...at))
      if (y[0] < 0 && x[0] < 0 && x[1] >= 0) angles.push(point(-1))
      expect(I.atan2Pi(x, y)).toEqual(hullOf(angles))
    },
    300,
  ))

const ROUNDINGS = {
  down: Q.down,
  up: Q.up,
  nearest: Q.nearest,
  towardZero: (q) => (q.n < 0n ? Q.up(q) : Q.down(q)),
}

test.each(Object.entries(ROUNDINGS))('the reductions round %s', (rounding, round) =>
  forAll(
    [fc.array(fc.tuple(Arbitrary.finiteNumber(), Arbitrary.finiteNumber()))],
    (pairs) => {
      const [xs, ys] = [0, 1].map((k) => pairs.map((pair) => pair[k]))
      const total = (term) =>
        round(pairs.map(([x, y]) => term(Q.of(x), Q.of(y))).reduce(Q.add, Q.ratio(0n)))
      const { sum, sumAbs, sumSquare, dot } = Reduction
      expect([sum, sumAbs, sumSquare].map((f) => f(xs, { rounding }) + 0)).toEqual(
        [(x) => x, Q.abs, (x) => Q.mul(x, x)].map(total),
      )
      expect([dot(xs, ys, { rounding }) + 0, dot(ys, { rounding })(xs) + 0]).toEqual(
        Array(2).fill(total(Q.mul)),
      )
    },
    100,
  ),
)

test('a reduction still serves map and reduce', () => {
  expect(
    [
      [1, 1e-30],
      [2, -1e-30],
    ].map(Reduction.sum),
  ).toEqual([1, 2])
  expect(
    [
      [1, 2],
      [3, 4],
    ].map(Reduction.dot([1, 1])),
  ).toEqual([3, 7])
})
