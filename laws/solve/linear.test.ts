// Linear systems, against Gaussian elimination in fractions.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Interval as I, Solve } from '../../lib/index.js'
import { forAll, randomStream } from '../support/property.js'
import * as Q from '../support/rational.js'
import { EMPTY, leftOf, MAX, MIN, rightOf } from '../support/values.js'

const point = (x) => [x, x]
const within = (fraction) => (x) => [x - Math.abs(x) * fraction, x + Math.abs(x) * fraction]
const square = (n, entry) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (__, j) => entry(i, j)))

/** Undefined for a singular matrix. */
const solveExactly = (a, b) => {
  let rows = a.map((row, i) => [...row, b[i]].map(Q.of))
  for (let k = 0; k < a.length; k++) {
    const at = rows.findIndex((row, i) => i >= k && row[k].n !== 0n)
    if (at < 0) return undefined
    const pivot = rows[at].map((entry) => Q.div(entry, rows[at][k]))
    rows[at] = rows[k]
    const reduce = (row) =>
      row.map((entry, j) => Q.ratio(...Q.lowest(Q.sub(entry, Q.mul(row[k], pivot[j])))))
    rows = rows.map((row, i) => (i === k ? pivot : reduce(row)))
  }
  return rows.map((row) => row.at(-1))
}

const holds = (x, q) => x[0] <= Q.down(q) && Q.up(q) <= x[1]

test('the exact solution of each sampled system lies in the enclosure', () => {
  let solved = 0
  const entry = fc
    .tuple(fc.integer({ min: -90, max: 90 }), fc.constantFrom(0, 0, 0.001, 0.05))
    .map(([m, r]) => within(r)(m / 10))
  const unit = fc.constantFrom(1, 1, 1e-12, 1e9, 1e-150)
  const systems = fc.integer({ min: 1, max: 4 }).chain((n) => {
    const list = (item, length) => fc.array(item, { minLength: length, maxLength: length })
    return fc.tuple(list(list(entry, n + 1), n), list(unit, n), list(unit, n + 1))
  })
  const random = randomStream()
  forAll(
    [systems],
    ([entries, byRow, byColumn]) => {
      const rows = entries.map((row, i) =>
        row.map((x, j) => I.mul(x, point(byRow[i] * byColumn[j]))),
      )
      const [a, b] = [rows.map((row) => row.slice(0, -1)), rows.map((row) => row.at(-1))]
      const found = Solve.linear(a, b)
      if (found._tag === 'Left') return void expect(found.left._tag).toBe('NotRegular')
      solved++
      const corner = (row) => row.map((x) => x[+(random() < 0.5)])
      for (let trial = 0; trial < 3; trial++) {
        expect(
          solveExactly(a.map(corner), corner(b)).every((q, i) => holds(found.right[i], q)),
        ).toBe(true)
      }
    },
    150,
  )
  expect(solved).toBeGreaterThan(80)
})

test('the scaled 10 × 10 Hilbert system is enclosed to a few ulps', () => {
  const a = square(10, (i, j) => 232792560 / (i + j + 1))
  for (const b of [
    a.map(() => 1),
    a.map((_, i) => +(i === 0)),
    a.map((row) => row.reduce((p, q) => p + q)),
  ]) {
    const found = rightOf(
      Solve.linear(
        a.map((row) => row.map(point)),
        b.map(point),
      ),
    )
    solveExactly(a, b).forEach((q, i) => {
      expect([holds(found[i], q), Q.ordinal(found[i][1]) - Q.ordinal(found[i][0]) <= 2n]).toEqual([
        true,
        true,
      ])
    })
  }
})

test('with 1% tolerances, the width is within 3% of the true hull’s', () => {
  const a = [
    [4, -1, 0.5],
    [-1, 5, -2],
    [1, -2, 6],
  ].map((row) => row.map(within(0.01)))
  const b = [1, -2, 3].map(within(0.01))
  // Rohn: the hull is reached on the systems that two vectors of signs pick.
  const bit = (signs, i) => (signs >> i) & 1
  const corners = Array.from({ length: 64 }, (_, signs) =>
    solveExactly(
      square(3, (i, j) => a[i][j][bit(signs, i) ^ bit(signs, j + 3)]),
      b.map((x, i) => x[bit(signs, i)]),
    ),
  )
  rightOf(Solve.linear(a, b)).forEach((x, i) => {
    const values = corners.map((solution) => solution[i])
    expect(values.every((q) => holds(x, q))).toBe(true)
    expect(I.wid(x) / Q.nearest(Q.sub(Q.greatest(values), Q.least(values)))).toBeLessThan(1.03)
  })
})

test('results beyond the range of binary64 are still enclosed', () => {
  expect(rightOf(Solve.linear([[point(MIN)]], [point(MAX)]))[0][1]).toBe(Infinity)
  expect(
    holds(rightOf(Solve.linear([[point(MAX)]], [point(MIN)]))[0], Q.div(Q.of(MIN), Q.of(MAX))),
  ).toBe(true)
  expect(rightOf(Solve.linear([])([]))).toEqual([])
})

const ONES = [I.one, I.one]

test.each([
  [[ONES, ONES], ONES, 'NotRegular', 'singular'],
  [[[[-1, 3]]], [I.one], 'NotRegular', 'could not be proved regular'],
  [[ONES, [I.one]], ONES, 'InvalidShape', 'row 1 has 1 entries'],
  [[ONES, ONES], [I.one], 'InvalidShape', '2 rows'],
  [[ONES, [I.one, EMPTY]], ONES, 'InvalidEntry', 'a[1][1] is empty'],
  [[[I.one]], [[0, Infinity]], 'InvalidEntry', 'b[0] is unbounded'],
  [[[1]], [I.one], 'InvalidEntry', 'the number 1'],
  [Array(501).fill([]), [], 'LimitExceeded', '500'],
])('error %# names its cause', (a, b, _tag, words) =>
  expect(leftOf(Solve.linear(a, b))).toEqual({ _tag, message: expect.stringContaining(words) }),
)
