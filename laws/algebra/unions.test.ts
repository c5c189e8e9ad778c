// union, difference and divToPair, by what their members are.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import { ExactInterval as X, Interval as I } from '../../lib/index.js'
import { forAll } from '../support/property.js'
import { anyTuple, EMPTY, ENTIRE, gridOf } from '../support/values.js'

const GRID = gridOf([-Infinity, -2, -1, 0, 1, 2, Infinity])
const onGrid = fc.constantFrom(...GRID)
const lists = (x) => fc.array(x, { maxLength: 5 })

/** Each bound of the grid, and a point of each gap beside them. */
const POINTS = [-2.5, -2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2, 2.5]
const holds = (xs, p) => xs.some(([lo, hi]) => lo <= p && p <= hi)

describe.each([
  ['Interval', I, (x) => x, (x) => x, anyTuple],
  ['ExactInterval', X, X.fromInterval, X.toInterval, Arbitrary.exactInterval()],
])('%s', (_, M, from, to, any) => {
  test('union has the same members', () =>
    forAll([lists(onGrid)], (xs) => {
      const pieces = M.union(xs.map(from)).map(to)
      for (const p of POINTS) expect(holds(pieces, p)).toBe(holds(xs, p))
    }))

  test('difference has the members that are left, and their limits', () =>
    forAll([onGrid, lists(onGrid)], (x, ys) => {
      const pieces = M.difference(from(x), ys.map(from)).map(to)
      const isLeft = (p) => holds([x], p) && !holds(ys, p)
      for (const p of POINTS) expect(holds(pieces, p)).toBe([p - 0.1, p, p + 0.1].some(isLeft))
    }))

  test('both give sorted, disjoint, non-empty pieces, in any order of the arguments', () =>
    forAll([any, lists(any)], (x, ys) => {
      for (const f of [M.union, (zs) => M.difference(zs)(x)]) {
        const pieces = f(ys)
        expect(pieces.some(M.isEmpty)).toBe(false)
        pieces.slice(1).forEach((y, i) => expect(M.strictPrecedes(pieces[i], y)).toBe(true))
        expect([f(ys.toReversed()), f(M.union(ys)), M.union(pieces)]).toEqual([
          pieces,
          pieces,
          pieces,
        ])
      }
    }))

  test('what is left and what is taken make up the whole', () =>
    forAll([any, lists(any)], (x, ys) => {
      const taken = ys.map((y) => M.intersection(x, y))
      expect(M.union([...M.difference(x, ys), ...taken])).toEqual(M.union([x]))
    }))

  test('the hull of divToPair is div, and its pieces are in order', () =>
    forAll([any, any], (x, y) => {
      const [lower, upper] = M.divToPair(x, y)
      expect(M.convexHull(lower, upper)).toEqual(M.div(x, y))
      expect(M.precedes(lower, upper) && (!M.isEmpty(lower) || M.isEmpty(upper))).toBe(true)
    }))

  test('divToPair holds a number other than zero just if it is a quotient', () => {
    for (const [x, y] of GRID.flatMap((x) => GRID.map((y) => [x, y]))) {
      const pieces = M.divToPair(from(x), from(y)).map(to)
      const divisors = [1 / 64, 0.25, 0.5, 1, 2, 4, 8, 64].flatMap((d) => [d, -d])
      for (const q of [-4, -1, -0.5, -0.25, 0.25, 0.5, 1, 4]) {
        expect(holds(pieces, q)).toBe(divisors.some((d) => holds([y], d) && holds([x], q * d)))
      }
    }
  })

  test.each([
    [
      [0, 0],
      [-1, 1],
      [[0, 0], EMPTY],
    ],
    [
      [0, 1],
      [-1, 1],
      [ENTIRE, EMPTY],
    ],
    [
      [1, 2],
      [0, 0],
      [EMPTY, EMPTY],
    ],
    [
      [1, 2],
      ENTIRE,
      [
        [-Infinity, 0],
        [0, Infinity],
      ],
    ],
  ])('divToPair of %j by %j', (x, y, pair) =>
    expect(M.divToPair(from(x), from(y)).map(to)).toEqual(pair),
  )
})
