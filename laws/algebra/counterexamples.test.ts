// The laws that do not hold, which is why their instances do not exist.
import * as O from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import * as D from '../../lib/DecoratedInterval.js'
import * as I from '../../lib/Interval.js'
import { com, def, trv } from '../support/values.js'

test('subset and less are not total', () => {
  expect(I.SubsetOrd.compare([0, 2], [1, 3])).toEqual(O.none)
  expect(I.LessOrd.compare([0, 3], [1, 2])).toEqual(O.none)
})

test('interior is not irreflexive beyond the common intervals', () => {
  expect(I.interior(I.empty, I.empty)).toBe(true)
  expect(I.interior(I.entire, I.entire)).toBe(true)
})

test('the lattice is not distributive', () => {
  const [a, b, c] = [
    [1, 1],
    [0, 0],
    [2, 2],
  ]
  expect(I.intersection(a, I.convexHull(b, c))).toEqual(a)
  expect(I.convexHull(I.intersection(a, b), I.intersection(a, c))).toEqual(I.empty)
})

test('the standard’s equal is no Eq', () => {
  expect([D.equal(D.nai, D.nai), D.Eq.equals(D.nai, D.nai)]).toEqual([false, true])
  expect([D.equal(com(1), def(1)), D.Eq.equals(com(1), def(1))]).toEqual([true, false])
})

test('decorated hull and intersection have no identity', () => {
  expect(D.convexHull(com(1), D.empty)).toEqual(trv(1))
  expect(D.intersection(com(1), D.entire)).toEqual(trv(1))
})

test('rounded add and mul are not associative', () => {
  const [big, one, less] = [1e100, 1, -1e100].map((x) => [x, x])
  expect(I.add(I.add(big, less), one)).toEqual([1, 1])
  expect(I.add(big, I.add(less, one))).not.toEqual([1, 1])
  const [huge, two, half] = [Number.MAX_VALUE, 2, 0.5].map((x) => [x, x])
  expect(I.mul(huge, I.mul(two, half))).toEqual(huge)
  expect(I.mul(I.mul(huge, two), half)).toEqual([Number.MAX_VALUE / 2, Infinity])
})

test('there are no inverses, and mul does not distribute', () => {
  expect(I.sub([1, 2], [1, 2])).toEqual([-1, 1])
  expect(I.div([1, 2], [1, 2])).toEqual([0.5, 2])
  expect(I.mul([1, 2], I.add([1, 1], [-1, -1]))).toEqual([0, 0])
  expect(I.add(I.mul([1, 2], [1, 1]), I.mul([1, 2], [-1, -1]))).toEqual([-1, 1])
})
