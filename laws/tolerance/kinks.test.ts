// Kinks whose branches have a pole or the edge of a domain close by.
import { expect, test } from 'vitest'
import { ExactInterval as X, Interval as I, Solve, Tolerance } from '../../lib/index.js'
import { boxOf, formula } from '../support/formulas.js'
import { ENTIRE, rightOf } from '../support/values.js'

const typed = (text) => rightOf(X.parseLoose(text))

/** It is (x² - ½)² + 1e-13, so its least value is 1e-13. */
const P = 'abs(x^4 - x^2 + 0.25 + 1e-13)'
const parts = { x: typed('0 to 1'), y: typed('0 to 1') }

test('a kink beside a near pole fails where it is low', () => {
  const f = formula(`min(1/(${P} + y), ${P} + 2*y)`)
  expect(rightOf(Tolerance.check(f, parts, typed('0.5 to 10')))._tag).toBe('Fails')
  const { range } = rightOf(Tolerance.analyse(f, parts))
  expect([X.subset(typed('1e-13'), range), X.subset(range, typed('-1e-9 to 2'))]).toEqual([
    true,
    true,
  ])
})

test('a pole behind a kink is seen', () => {
  const found = rightOf(Tolerance.analyse(formula(`1/min(y, 1/(${P} + y^2))`), parts))
  expect([X.subset(typed('≥ 1.000001'), found.range), found.decoration]).toEqual([true, 'trv'])
})

test.each([
  ['min(x, sqrt(x + y))', { x: [-Infinity, 1], y: [0, 1] }, [-1, 1]],
  ['abs(x) - x/2 + sqrt(k*abs(x))', { x: ENTIRE, k: [0, 0] }, [0, Infinity]],
])('a branch of %s is not unbounded in its place', (text, box, truth) => {
  const { enclosure, converged } = rightOf(Solve.range(formula(text), boxOf(box)))
  expect(I.subset(truth, enclosure.interval)).toBe(true)
  expect(converged && enclosure.interval[0] < truth[0] - 1e-8).toBe(false)
})

test.each([
  ['abs(a*b - 1)', (a, b) => X.mul(a, b)],
  ['abs(a/b - 1)', (a, b) => X.div(a, b)],
  ['abs(a^2*b - 1)', (a, b) => X.mul(X.sqr(a), b)],
  ['abs(2*b/(a + b) - 1)', (a, b) => X.div(X.add(b, b), X.add(a, b))],
])('the least point of %s is on its kink', (text, inner) => {
  const sides = { a: typed('0.5 to 2'), b: typed('0.7 to 3') }
  const { accuracy, least } = rightOf(Tolerance.analyse(formula(text), sides))
  const { a, b } = least.value
  expect([accuracy, inner([a, a], [b, b])]).toEqual(['exact', X.one])
})
