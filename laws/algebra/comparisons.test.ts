// The comparisons against their defining predicates (Table 9.3), quantified over a finite model.
import * as O from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import * as D from '../../lib/DecoratedInterval.js'
import * as X from '../../lib/ExactInterval.js'
import * as I from '../../lib/Interval.js'
import { forAll } from '../support/property.js'
import * as Q from '../support/rational.js'
import { def, EMPTY, gridOf, NAI } from '../support/values.js'

const grid = gridOf([-Infinity, -2, -1, 0, 1, 2, Infinity])

// Halves fall between any two bounds. "Exists" reaches further than "for all", so that an unbounded
// interval always has a member beyond the one in hand, as it does on the real line.
const members = (x, reach) =>
  Array.from({ length: 4 * reach + 1 }, (_, i) => i / 2 - reach).filter(
    (p) => x[0] <= p && p <= x[1],
  )
const all = (x, holds) => members(x, 3).every(holds)
const any = (x, holds) => members(x, 4).some(holds)

const DEFINITIONS = {
  equal: (A, B) => all(A, (a) => any(B, (b) => a === b)) && all(B, (b) => any(A, (a) => a === b)),
  subset: (A, B) => all(A, (a) => any(B, (b) => a === b)),
  interior: (A, B) => all(A, (a) => any(B, (b) => a < b) && any(B, (b) => b < a)),
  disjoint: (A, B) => all(A, (a) => all(B, (b) => a !== b)),
  less: (A, B) => all(A, (a) => any(B, (b) => a <= b)) && all(B, (b) => any(A, (a) => a <= b)),
  strictLess: (A, B) => all(A, (a) => any(B, (b) => a < b)) && all(B, (b) => any(A, (a) => a < b)),
  precedes: (A, B) => all(A, (a) => all(B, (b) => a <= b)),
  strictPrecedes: (A, B) => all(A, (a) => all(B, (b) => a < b)),
}

test.each(Object.entries(DEFINITIONS))('%s is its defining predicate', (name, definition) => {
  for (const a of grid) {
    expect(grid.map((b) => I[name](a, b))).toEqual(grid.map((b) => definition(a, b)))
    expect(grid.map((b) => X[name](X.fromInterval(a), X.fromInterval(b)))).toEqual(
      grid.map((b) => definition(a, b)),
    )
    expect(grid.map((b) => D[name](D.newDec(a), D.newDec(b)))).toEqual(
      grid.map((b) => definition(a, b)),
    )
  }
})

test('overlap has sixteen states, and swapping the operands gives the converse', () => {
  const states = `firstEmpty before meets overlaps starts containedBy finishes equals
    finishedBy contains startedBy overlappedBy metBy after secondEmpty`.split(/\s+/)
  const pairs = grid.flatMap((a) => grid.map((b) => [I.overlap(a, b), I.overlap(b, a)]))
  expect(new Set(pairs.flat())).toEqual(new Set([...states, 'bothEmpty']))
  for (const [state, converse] of pairs) {
    expect(converse).toBe(states[states.length - 1 - states.indexOf(state)] ?? 'bothEmpty')
  }
  expect(D.overlap(NAI, def(1))).toBe('firstEmpty')
})

test('conformity counts the members that are inside, and passes nothing that has no value', () => {
  for (const [a, b] of grid.flatMap((x) => grid.map((y) => [x, y]))) {
    const inside = members(a, 3).map((p) => any(b, (q) => p === q))
    const counted = inside.every(Boolean)
      ? 'within'
      : inside.some(Boolean)
        ? 'straddles'
        : 'outside'
    const found = [
      I.conformity(a, b),
      D.conformity(D.newDec(a), D.newDec(b)),
      X.conformity(X.fromInterval(a), X.fromInterval(b)),
    ]
    expect(found).toEqual(Array(3).fill(a === EMPTY || b === EMPTY ? 'undefined' : counted))
    expect(X.overlap(X.fromInterval(a), X.fromInterval(b))).toBe(I.overlap(a, b))
  }
  for (const module of [I, D, X]) {
    const limits = module.parse('[5, 6]').right
    expect(module.conformity(module.div(module.one, module.zero), limits)).toBe('undefined')
  }
  expect([D.conformity(D.sqrt(def(-1, 1)), D.entire), D.conformity(def(1), NAI)]).toEqual([
    'undefined',
    'undefined',
  ])
  expect(D.conformity(def(1), D.intersection(def(0, 2), def(1, 3)))).toBe('within')
})

test('bisect gives two smaller halves that meet and cover, wherever a number lies inside', () =>
  forAll(
    [Arbitrary.interval()],
    (x) => {
      const m = I.mid(x)
      const hasRoom = Q.ordinal(x[1]) - Q.ordinal(x[0]) > 1n
      expect(I.bisect(x)).toEqual(
        hasRoom
          ? O.some([
              [x[0], m],
              [m, x[1]],
            ])
          : O.none,
      )
    },
    2000,
  ))

test('decorated bisect and nonEmpty keep the decoration', () => {
  expect(D.bisect(def(0, 2))).toEqual(O.some([def(0, 1), def(1, 2)]))
  expect([D.nonEmpty(def(1)), D.nonEmpty(NAI)]).toEqual([O.some(def(1)), O.none])
  expect([I.nonEmpty([1, 2]), I.nonEmpty(EMPTY)]).toEqual([O.some([1, 2]), O.none])
})
