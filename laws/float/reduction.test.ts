import fc from 'fast-check'
import { pipe } from 'fp-ts/lib/function.js'
import { expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import { dot, sum, sumAbs, sumSquare } from '../../lib/Reduction.js'
import { forAll } from '../support/property.js'
import * as Q from '../support/rational.js'
import { MAX, MIN } from '../support/values.js'

const total = (terms) => Q.nearest(terms.reduce(Q.add, Q.ratio(0n)))
const pairs = fc.array(fc.tuple(Arbitrary.finiteNumber(), Arbitrary.finiteNumber()), {
  maxLength: 6,
})

test('each reduction is exact, then rounded once', () =>
  forAll([pairs], (rows) => {
    const [xs, ys] = [0, 1].map((i) => rows.map((row) => row[i]))
    const exact = xs.map(Q.of)
    expect(sum(xs)).toBe(total(exact))
    expect(sumAbs(xs)).toBe(total(exact.map(Q.abs)))
    expect(sumSquare(Float64Array.from(xs))).toBe(total(exact.map((q) => Q.mul(q, q))))
    expect(pipe(xs, dot(ys))).toBe(total(exact.map((q, i) => Q.mul(q, Q.of(ys[i])))))
  }))

test('terms that cancel leave no trace', () =>
  forAll([pairs, Arbitrary.finiteNumber()], (rows, rest) => {
    const [xs, ys] = [0, 1].map((i) => rows.map((row) => row[i]))
    expect(dot([...xs, rest, ...xs], [...ys, 1, ...ys.map((y) => -y)])).toBe(rest + 0)
  }))

test('ties, overflow and underflow', () => {
  expect(dot([2 ** 52 + 1, 2 ** 104], [2 ** 52 - 1, -1])).toBe(-1)
  expect([sum([1, 2 ** -53]), sum([1, 2 ** -53, MIN])]).toEqual([1, 1 + 2 ** -52])
  expect([sum([MAX, 2 ** 970]), sum([MAX, 2 ** 970, -MIN])]).toEqual([Infinity, MAX])
  expect([dot([MIN], [0.5]), dot([MIN, MIN], [0.5, MIN])]).toEqual([0, MIN])
  expect(dot([MAX, Infinity], [MAX, -1])).toBe(-Infinity)
})

test('digits are carried before they can lose a bit', () => {
  const count = 3_000_000
  const x = 2 ** 32 - 2 ** -21
  const xs = new Float64Array(count + 1).fill(x)
  xs[count] = -x * count
  expect(sum(xs)).toBe(total([Q.mul(Q.of(x), Q.of(count)), Q.of(xs[count])]))
})

test('unequal lengths and terms that are no numbers give NaN', () =>
  expect([dot([1], [1, 2]), sum(['1']), dot([1], [null])]).toEqual([NaN, NaN, NaN]))
