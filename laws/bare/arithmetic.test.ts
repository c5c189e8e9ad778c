// Each operation against exact rational arithmetic. Equal bounds show both that a result encloses
// and that neither bound can move inward.
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import * as I from '../../lib/Interval.js'
import { forAll } from '../support/property.js'
import * as Q from '../support/rational.js'
import { EMPTY, ENTIRE, gridOf, MAX, membersOf, MIN } from '../support/values.js'

// Stand-ins for limits: so extreme that no finite operand brings a result back into range.
const HUGE = Q.power(2n, 4000)
const TINY = Q.power(2n, -7000)

const endsOf = (x) => x.map((b) => (Number.isFinite(b) ? Q.of(b) : b > 0 ? HUGE : Q.neg(HUGE)))
const isIn = (q, x) => Q.compare(endsOf(x)[0], q) <= 0 && Q.compare(q, endsOf(x)[1]) <= 0

/** Where a function that is monotone on each side of zero can be extreme. */
const criticalPoints = (x) => [...endsOf(x), Q.ratio(0n)].filter((q) => isIn(q, x))
const divisors = (x) => [...endsOf(x), TINY, Q.neg(TINY)].filter((q) => q.n !== 0n && isIn(q, x))

const product = (lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]])

const hullOf = (values) =>
  values.length ? [Q.down(Q.least(values)), Q.up(Q.greatest(values))] : EMPTY

/** A quotient by the stand-in for infinity is the limit, zero. */
const quotient = (a, b) =>
  Q.compare(Q.abs(b), HUGE) === 0 && Q.compare(Q.abs(a), HUGE) < 0 ? Q.ratio(0n) : Q.div(a, b)

const floor = ({ n, d }) => Q.ratio((n - (((n % d) + d) % d)) / d)
const ceil = (q) => Q.neg(floor(Q.neg(q)))
const odd = (f) => (q) => (q.n < 0n ? Q.neg(f(Q.neg(q))) : f(q))
const halfUp = (q) => floor(Q.add(q, Q.ratio(1n, 2n)))
const halfDown = (q) => ceil(Q.sub(q, Q.ratio(1n, 2n)))

const OPERATIONS = {
  neg: (a) => Q.neg(a),
  add: (a, b) => Q.add(a, b),
  sub: (a, b) => Q.sub(a, b),
  mul: (a, b) => Q.mul(a, b),
  div: (a, b) => quotient(a, b),
  recip: (a) => quotient(Q.ratio(1n), a),
  sqr: (a) => Q.mul(a, a),
  // An unbounded addend outweighs any product.
  fma: (a, b, c) =>
    Q.compare(Q.abs(c), HUGE) === 0
      ? Q.add(Q.mul(a, b), Q.mul(c, Q.power(2n, 20)))
      : Q.add(Q.mul(a, b), c),
  abs: (a) => Q.abs(a),
  min: (a, b) => Q.least([a, b]),
  max: (a, b) => Q.greatest([a, b]),
  sign: (a) => Q.ratio(BigInt(Q.compare(a, Q.ratio(0n)))),
  ceil,
  floor,
  trunc: odd(floor),
  roundTiesToAway: odd(halfUp),
  roundTiesToEven: (a) => (halfUp(a).n % 2n === 0n ? halfUp(a) : halfDown(a)),
}

describe.each(Object.entries(OPERATIONS))('%s', (name, f) => {
  const divides = (i) => (name === 'div' || name === 'recip') && i === f.length - 1
  const operands = Array(f.length).fill(Arbitrary.interval())

  test('is tightest', () =>
    forAll(
      operands,
      (...xs) => {
        const points = xs.map((x, i) =>
          x[0] > x[1] ? [] : divides(i) ? divisors(x) : criticalPoints(x),
        )
        expect(I[name](...xs)).toEqual(hullOf(product(points).map((row) => f(...row))))
      },
      1500,
    ))

  test('contains the exact result at sampled points', () =>
    forAll(
      operands,
      (...xs) => {
        const [lo, hi] = I[name](...xs)
        const points = xs.map((x, i) =>
          membersOf(x)
            .filter((p) => !divides(i) || p !== 0)
            .map(Q.of),
        )
        return product(points).every((row) => isIn(f(...row), [lo, hi]))
      },
      200,
    ))
})

const expectTightestRoot = (x) => {
  const side = (root, bound) => Q.compare(Q.mul(Q.of(root), Q.of(root)), Q.of(bound))
  const lo = Q.lastWhere((root) => root <= 0 || side(root, x[0]) <= 0)
  const hi =
    x[1] === Infinity
      ? x[1]
      : Q.neighbour(
          Q.lastWhere((root) => root < 0 || side(root, x[1]) < 0),
          1,
        )
  expect(I.sqrt(x)).toEqual(x[1] < 0 ? EMPTY : [lo, hi])
}

test('sqrt is tightest', () => forAll([Arbitrary.interval()], expectTightestRoot, 1500))

test.each([1e-290, 1e308, MAX])('sqrt is tightest around %d, where a path ends', (end) => {
  for (let steps = -20; steps <= (end < MAX ? 20 : 0); steps++)
    expectTightestRoot([Q.neighbour(end, steps), Q.neighbour(end, steps)])
})

// Chance seldom finds these: a product of two 53-bit integers that is off a number by a few units.
describe('where a result is all but exact', () => {
  const point = (x) => [x, x]
  const exponent = fc.integer({ min: -560, max: 460 })
  const shapes = [fc.bigInt(-100n, 100n), fc.constantFrom(52, 53), exponent, exponent]

  /** An odd n with f(n) ≡ 0 modulo 2^bits, if bit j of f turns with bit j - lag of n. */
  const solved = (f, bits, lag) => {
    let n = 1n
    for (let j = 1n + 2n * lag; j < bits; j++) if ((f(n) >> j) & 1n) n += 1n << (j - lag)
    return n | (1n << 52n)
  }

  test('mul and div are tightest', () =>
    forAll([fc.bigInt(1n << 52n, (1n << 53n) - 1n), ...shapes], (m, k, bits, e, f) => {
      const n = solved((t) => t * (m | 1n) - (2n * k + 1n), bits, 0n)
      const [a, b] = [Number(n) * 2 ** e, Number(m | 1n) * 2 ** f]
      expect(I.mul(point(a), point(b))).toEqual(hullOf([Q.mul(Q.of(a), Q.of(b))]))
      fc.pre(Number.isFinite(a * b))
      expect(I.div(point(a * b), point(b))).toEqual(hullOf([Q.div(Q.of(a * b), Q.of(b))]))
    }))

  test('sqrt is tightest', () =>
    forAll(shapes, (k, bits, e) => {
      const root = Number(solved((t) => t * t - (8n * k + 1n), bits, 1n)) * 2 ** e
      fc.pre(root * root > 1e-307 && root * root < Infinity)
      const side = Q.compare(Q.of(root * root), Q.mul(Q.of(root), Q.of(root)))
      const expected = [Q.neighbour(root, Math.min(side, 0)), Q.neighbour(root, Math.max(side, 0))]
      expect(I.sqrt(point(root * root))).toEqual(expected)
    }))
})

test('fma rounds once where the sum cancels', () => {
  const x = Arbitrary.finiteNumber()
  forAll(
    [x, x, fc.integer({ min: -2, max: 2 })],
    (a, b, steps) => {
      const c = Q.neighbour(-a * b, steps)
      fc.pre(Number.isFinite(c))
      expect(I.fma([a, a], [b, b], [c, c])).toEqual(
        hullOf([OPERATIONS.fma(Q.of(a), Q.of(b), Q.of(c))]),
      )
    },
    1500,
  )
})

test('cancelMinus compares exact widths, and cancelPlus mirrors it', () => {
  const edgy = fc.constantFrom(...gridOf([-MAX, -1e300, -1, -MIN, 0, MIN, 1, 1e300, MAX]).slice(1))
  const common = fc.oneof(Arbitrary.commonInterval(), edgy)
  forAll(
    [common, common],
    (x, y) => {
      const [lo, hi] = [0, 1].map((i) => Q.sub(Q.of(x[i]), Q.of(y[i])))
      const expected = Q.compare(lo, hi) > 0 ? ENTIRE : hullOf([lo, hi])
      expect(I.cancelMinus(x, y)).toEqual(expected)
      expect(I.cancelPlus(x, [-y[1], -y[0]])).toEqual(expected)
    },
    3000,
  )
})

test('mulRevToPair gives each side’s tightest quotients, in order', () =>
  forAll([Arbitrary.interval(), Arbitrary.interval()], (b, c) => {
    fc.pre(c[0] <= c[1] && b[0] <= b[1])
    const pieces = [-1, 1]
      .map((sign) => divisors(b).filter((q) => q.n > 0n === sign > 0))
      .map((side) => hullOf(product([criticalPoints(c), side]).map((row) => quotient(...row))))
      .sort((p, q) => (p[0] < q[0] ? -1 : 1))
    const anyWillDo = [b, c].every(([lo, hi]) => lo <= 0 && 0 <= hi)
    expect(I.mulRevToPair(b, c)).toEqual(anyWillDo ? [ENTIRE, EMPTY] : pieces)
  }))

test('zeros, infinities and empty stay off the BigInt path', () => {
  const grid = gridOf([-Infinity, -3, 0, 0.1, 3, Infinity])
  const spy = vi.spyOn(globalThis, 'BigInt')
  for (const name of [...Object.keys(OPERATIONS), 'sqrt', 'cancelMinus', 'mulRevToPair']) {
    for (const row of product([grid, grid, grid])) I[name](...row)
  }
  const ordinary = spy.mock.calls.length
  I.mul([MIN, MIN], [0.1, 0.1])
  const withUnderflow = spy.mock.calls.length
  spy.mockRestore()
  expect(ordinary).toBe(0)
  expect(withUnderflow).toBeGreaterThan(0)
})
