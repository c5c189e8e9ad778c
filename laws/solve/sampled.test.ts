// No answer about a random formula is contradicted by its values at sampled points.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DecoratedInterval as D, Formula as F, Interval as I, Solve } from '../../lib/index.js'
import { boxOf, formulas, near, sides, valueAt } from '../support/formulas.js'
import { forAll } from '../support/property.js'
import { membersOf, rightOf } from '../support/values.js'

const options = fc.constantFrom(
  { maxSteps: 1 },
  { maxSteps: 150 },
  { maxSteps: 150, tolerance: 1e-3 },
)

const samples = (x, count) => {
  const fractions = Array.from({ length: count }, (_, i) => (i + 0.618) / count)
  const points = [...membersOf(x), ...membersOf(I.intersection(x, [-9, 9]), fractions)]
  return points.sort((a, b) => a - b)
}

const valuesOn = (f, x, y) =>
  samples(x, 4).flatMap((p) =>
    samples(y, 2).map((q) => ({ x: p, y: q, value: valueAt(f, { x: p, y: q }) })),
  )

const isDefined = (value) => value._tag !== 'trv'

test('no sampled value lies outside range, and none is undefined unless it says so', () =>
  forAll(
    [formulas(['x', 'y']), sides, sides, options],
    (f, x, y, limits) => {
      const { enclosure } = rightOf(Solve.range(f, boxOf({ x, y }), limits))
      for (const { value } of valuesOn(f, x, y)) {
        if (isDefined(value)) expect(D.disjoint(value, enclosure)).toBe(false)
        if (isDefined(enclosure)) expect(D.isEmpty(value)).toBe(false)
      }
      expect(D.subset(enclosure, rightOf(F.evaluate(f, boxOf({ x, y }))))).toBe(true)
    },
    400,
  ))

test('every sign change of a continuous formula is in roots, and a Unique one is a sign change', () => {
  let changes = 0
  forAll(
    [formulas(['x']), near, sides, options],
    (g, level, x, limits) => {
      const f = F.sub(g, F.number(level / 4))
      const found = rightOf(Solve.roots(f, boxOf({ x }), limits))
      found.forEach(({ interval }, i) =>
        expect(I.strictPrecedes(found[i - 1]?.interval ?? I.empty, interval)).toBe(true),
      )
      const signAt = (p) => D.sign(valueAt(f, { x: p })).interval
      const points = samples(x, 24)
      points.slice(1).forEach((p, i) => {
        const between = [points[i], p]
        const isContinuous = ['com', 'dac'].includes(
          rightOf(F.evaluate(f, boxOf({ x: between })))._tag,
        )
        if (!isContinuous || I.sup(I.mul(signAt(p), signAt(points[i]))) > 0) return
        changes++
        expect(found.some(({ interval }) => !I.disjoint(interval, between))).toBe(true)
      })
      for (const { interval } of found.filter(({ _tag }) => _tag === 'Unique')) {
        expect(I.inf(I.mul(...interval.map(signAt)))).toBeLessThanOrEqual(0)
      }
    },
    600,
  )
  expect(changes).toBeGreaterThan(50)
})

test('no sampled point is against a Holds or outside an Unknown, and a Fails is real', () => {
  const seen = new Set()
  forAll(
    [formulas(['x', 'y']), sides, sides, fc.constantFrom(0, 0.01, -0.01), options],
    (f, x, y, margin, steps) => {
      // Limits that hug the samples make the question a close one.
      const values = valuesOn(f, x, y)
      const [lo, hi] = values.map(({ value }) => value.interval).reduce(I.convexHull)
      const limits = [lo - margin, hi + margin]
      const verdict = rightOf(Solve.verify(f, boxOf({ x, y }), limits, steps))
      seen.add(verdict._tag)
      if (verdict._tag === 'Fails') {
        expect(
          Object.entries(verdict.point).every(([name, p]) => I.isMember(p, { x, y }[name])),
        ).toBe(true)
        return I.disjoint(valueAt(f, verdict.point).interval, limits)
      }
      const isLeft = (at) =>
        verdict.box &&
        Object.entries(verdict.box).every(([name, side]) => D.isMember(at[name], side))
      return values.every((at) => isLeft(at) || !I.disjoint(at.value.interval, limits))
    },
    400,
  )
  expect(seen.size).toBe(3)
})
