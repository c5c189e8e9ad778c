// Exact intervals, sums and means, against fractions that share no code with the library.
import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import * as Codec from '../../lib/Codec.js'
import {
  DecoratedInterval as D,
  ExactInterval as X,
  Interval as I,
  Rational,
} from '../../lib/index.js'
import { allFlavorLiteral, standardText, toleranceLiteral } from '../support/literals.js'
import { forAll } from '../support/property.js'
import * as Q from '../support/rational.js'
import { com, dac, def, EMPTY, gridOf, leftOf, MAX, NAI, rightOf, trv } from '../support/values.js'

const { lowest } = Q
const exact = (text) => rightOf(X.parse(text))
const common = Arbitrary.exactInterval().filter(X.isCommonInterval)
const ends = (x) => x.map((bound) => Q.ratio(...bound))
const hull = (values) => [lowest(Q.least(values)), lowest(Q.greatest(values))]
const ZERO = Q.ratio(0n)
const holdsZero = (x) => x[0][0] <= 0n && x[1][0] >= 0n

/** The same set, with its fractions not in lowest terms and their signs in the denominators. */
const spoiled = (x) => x.map(([n, d]) => (d === 0n ? [7n * n, d] : [-6n * n, -6n * d]))

const POINTWISE = {
  neg: Q.neg,
  abs: Q.abs,
  sqr: (a) => Q.mul(a, a),
  recip: (a) => Q.div(Q.ratio(1n), a),
  add: Q.add,
  sub: Q.sub,
  mul: Q.mul,
  div: Q.div,
  min: (a, b) => Q.least([a, b]),
  max: (a, b) => Q.greatest([a, b]),
}

test.each(Object.entries(POINTWISE))(
  '%s is the hull of its values at the ends and at zero',
  (name, f) =>
    forAll([common, common], (x, y) => {
      fc.pre(!(name === 'div' && holdsZero(y)) && !(name === 'recip' && holdsZero(x)))
      const xs = [...ends(x), ...(holdsZero(x) ? [ZERO] : [])]
      const expected = hull(xs.flatMap((a) => ends(y).map((b) => f(a, b))))
      expect([X[name](x, y), X[name](spoiled(x), spoiled(y))]).toEqual([expected, expected])
    }),
)

test.each([...Object.keys(POINTWISE), 'intersection', 'convexHull'])(
  '%s treats zeros, infinities and empty as the bare operation does',
  (name) => {
    const grid = gridOf([-Infinity, -2, -0.5, 0, 1, 4, Infinity])
    for (const x of grid) {
      const results = grid.map((y) => X[name](...[x, y].map(X.fromInterval).map(spoiled)))
      expect(results).toEqual(grid.map((y) => X.fromInterval(I[name](x, y))))
    }
  },
)

test('large fractions come out in lowest terms', () => {
  const large = fc.bigInt(1n, 1n << 700n)
  forAll([large, large, large], (n, d, factor) => {
    const q = [n * factor, d * factor]
    expect(X.inf([q, q])).toEqual(lowest(Q.ratio(n, d)))
  })
})

test('a literal has its exact value, and rounds as the binary parsers do', () => {
  forAll([fc.oneof(allFlavorLiteral, toleranceLiteral)], ({ text, lo, hi }) => {
    expect(rightOf(X.parseLoose(text))).toEqual([lowest(lo), lowest(hi)])
  })
  forAll(
    [standardText],
    (text) => {
      const read = X.parse(text)
      if (read._tag === 'Left') return void expect(read).toEqual(I.parse(text))
      expect([X.toInterval(read.right), X.toDecorated(read.right)]).toEqual(
        [I, D].map((module) => rightOf(module.parse(text))),
      )
    },
    2000,
  )
})

test('the limit is 10,000 digits, and what is within it reads back', () => {
  for (const text of [
    '[1e9999]',
    '[1e-9999]',
    '[0x1p-3000]',
    '[0e999999999999]',
    `[0.${'7'.repeat(4900)}]`,
  ]) {
    expect(exact(X.toText(exact(text)))).toEqual(exact(text))
  }
  for (const text of [
    '1e10000',
    '1e-10000',
    '1e999999999999',
    '0x1p-40000',
    '1e9999 ± 1',
    '1 ± 1e-999999999999',
  ]) {
    expect(leftOf(X.parseLoose(text))._tag).toBe('LimitExceeded')
  }
})

test.each([
  [
    '"[0.1, 1/3]"',
    [
      [1n, 10n],
      [1n, 3n],
    ],
  ],
  [
    '"[-2/3, 0]"',
    [
      [-2n, 3n],
      [0n, 1n],
    ],
  ],
  [
    '"[1.25e-12, 1e21]"',
    [
      [1n, 800000000000n],
      [10n ** 21n, 1n],
    ],
  ],
  [
    '"[0.0009765625, inf]"',
    [
      [1n, 1024n],
      [1n, 0n],
    ],
  ],
  [
    '"[-inf, 0.0016]"',
    [
      [-1n, 0n],
      [1n, 625n],
    ],
  ],
  ['"[empty]"', X.empty],
  ['"[entire]"', X.entire],
])('the stored text %s keeps its meaning', (json, value) => {
  for (const codec of [Codec.ExactIntervalFromString, Codec.ExactIntervalFromLooseString]) {
    expect(rightOf(codec.decode(JSON.parse(json)))).toEqual(value)
    expect(JSON.stringify(codec.encode(spoiled(value)))).toBe(json)
  }
})

test('the measures are exact, and none where the standard has no value', () => {
  const measures = (x) =>
    ['mid', 'wid', 'rad', 'mag', 'mig'].map((name) =>
      O.toUndefined(O.map(Rational.toText)(X[name](x))),
    )
  expect(measures(exact('[-1/3, -0.1]'))).toEqual(['-13/60', '7/30', '7/60', '1/3', '0.1'])
  expect(measures(exact('[-1,]'))).toEqual([undefined, 'inf', 'inf', 'inf', '0'])
  expect(measures(X.entire)).toEqual([undefined, 'inf', 'inf', 'inf', '0'])
  expect(
    measures([
      [0n, 0n],
      [1n, 1n],
    ]),
  ).toEqual(Array(5).fill(undefined))
  expect(
    [
      [1n, 0n],
      [0n, 0n],
      [2n, -6n],
    ].map((q) => X.isMember(q, X.entire)),
  ).toEqual([false, false, true])
})

test.each([
  [[1n, 2n], [1n, 3n], 'ReversedBounds'],
  [[1n, 0n], [5n, 0n], 'InfiniteBound'],
  [[0n, 0n], [1n, 1n], 'NotANumber'],
  [1, [2n, 1n], 'NotANumber'],
])('fromBounds refuses %o to %o', (lo, hi, tag) =>
  expect(leftOf(X.fromBounds(lo, hi))._tag).toBe(tag),
)

test('toNumber rounds to nearest', () => {
  forAll([Arbitrary.rational()], (q) => Rational.toNumber(q) === Q.nearest(Q.ratio(...q)))
  expect(
    [
      [3n, 0n],
      [-1n, 0n],
      [0n, 0n],
      [1n, -2n],
    ].map(Rational.toNumber),
  ).toEqual([Infinity, -Infinity, NaN, -0.5])
})

test('of is the decimal that a number prints as', () => {
  forAll([Arbitrary.finiteNumber()], (x) => {
    const value = Q.ofDecimal(String(x))
    expect([X.of(x), I.of(x)]).toEqual([hull([value]), [Q.down(value), Q.up(value)]])
    expect(D.of(x)).toEqual(D.newDec(I.of(x)))
  })
  for (const x of [NaN, Infinity, -Infinity])
    expect([I.of(x), D.of(x), X.of(x)]).toEqual([EMPTY, NAI, X.empty])
})

test.each(['sum', 'mean'])('%s is exact, and then rounded once', (name) =>
  forAll(
    [fc.array(Arbitrary.commonInterval(), { minLength: 1 }), fc.array(common, { minLength: 1 })],
    (xs, qs) => {
      const total = (values) =>
        Q.div(values.reduce(Q.add), Q.ratio(BigInt(name === 'mean' ? values.length : 1)))
      const [lo, hi] = [0, 1].map((end) => total(xs.map((x) => Q.of(x[end]))))
      expect(I[name](xs)).toEqual([Q.down(lo), Q.up(hi)])
      expect(X[name](qs.map(spoiled))).toEqual(
        [0, 1].map((end) => lowest(total(qs.map((x) => ends(x)[end])))),
      )
    },
    200,
  ),
)

test('sums and means of none, of empty, of unbounded and of decorated intervals', () => {
  for (const module of [I, D, X]) {
    expect([module.sum([]), module.mean([])]).toEqual([module.zero, module.empty])
    expect(module.sum([module.entire, module.empty])).toEqual(module.empty)
    expect(module.mean(['[1,]', '[2, 3]'].map((text) => rightOf(module.parse(text))))).toEqual(
      rightOf(module.parse('[1.5,]')),
    )
  }
  expect(
    [
      [com(1), def(2)],
      [com(MAX), com(MAX)],
      [com(1), NAI],
    ].map(D.sum),
  ).toEqual([def(3), dac(MAX, Infinity), NAI])
  expect(D.mean([com(MAX), trv(MAX)])).toEqual(trv(MAX))
})
