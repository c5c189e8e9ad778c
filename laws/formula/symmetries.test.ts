// A symmetry keeps a formula's value, and the faces that it leads to keep a box's values.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Formula as F, Interval as I, Solve } from '../../lib/index.js'
import { symmetriesOf } from '../../lib/formula/algebra/symmetries.js'
import { sidesOf } from '../../lib/solve/core/box.js'
import { wholeBox } from '../../lib/solve/core/model.js'
import { symmetryFaces } from '../../lib/solve/proofs/zones.js'
import { bounded, boxOf, formula, near, valueAt } from '../support/formulas.js'
import { modelFor, modelOn } from '../support/models.js'
import { forAll } from '../support/property.js'
import { membersOf, rightOf } from '../support/values.js'

const symmetries = (f) => symmetriesOf(modelFor(f).roots[0], [0, 1])

const pick = (words) => fc.noBias(fc.constantFrom(...words.split(' ')))

/** Few enough kinds of node that many trees have a symmetry, and many others nearly do. */
const trees = (depth) => {
  const leaf = pick('x y x/y x*y x^2/y x-y x+y 0.5').map(formula)
  if (depth === 0) return leaf
  const child = trees(depth - 1)
  return fc.oneof(
    leaf,
    fc
      .tuple(pick('add sub mul div min max hypot atan2'), child, child)
      .map(([name, ...args]) => F.call(name, args)),
    fc.tuple(pick('neg abs recip sqrt sin floor'), child).map(([name, x]) => F.call(name, [x])),
    fc.tuple(child, fc.integer({ min: -2, max: 3 })).map(([x, n]) => F.pown(x, n)),
  )
}
const symmetric = trees(3).filter((f) => F.variables(f).length === 2 && symmetries(f).length > 0)

test.each([
  ['sin(x/y) + 3*x/y', ['scaling 1']],
  ['x*y/(x^2 + y^2)', ['scaling 1']],
  ['hypot(x, y)/max(abs(x), -y) + atan2(x, y)', ['scaling 1']],
  ['exp(-x*y)*y*x', ['scaling -1']],
  ['sqrt(x)*recip(y) - y^2/x', ['scaling 2']],
  ['max(x, y) - min(y, x)', ['shift 1']],
  ['cos(x + y) + (-x - y)', ['shift -1']],
  ['x/y + x', []],
  ['(x + 1)/y', []],
  ['abs(x) - y', []],
  ['sin(x)/sin(y)', []],
  // The two powers of x differ by one in 2^106, which a rounded product would lose.
  [`(x^${2 ** 53 - 2})^${2 ** 53 - 2}*y + (x^${2 ** 53 - 1})^${2 ** 53 - 3}*y`, []],
])('the symmetries of %s are %j', (text, expected) =>
  expect(
    symmetries(formula(`sin(${text})`)).map(
      ({ isScaling, rates }) => `${isScaling ? 'scaling' : 'shift'} ${rates[0] / rates[1]}`,
    ),
  ).toEqual(expected),
)

test('moving a point along a symmetry keeps the value, and keeps it defined', () =>
  forAll([symmetric, near, near, near], (f, p, q, t) => {
    const before = valueAt(f, { x: p, y: q })
    for (const { isScaling, rates } of before._tag === 'trv' ? [] : symmetries(f)) {
      const [x, y] = [p, q].map((c, i) => {
        const by = I.mul([rates[i], rates[i]], [t, t])
        return isScaling ? I.mul([c, c], I.exp(by)) : I.add([c, c], by)
      })
      const after = rightOf(F.evaluate(f, boxOf({ x, y })))
      expect(I.disjoint(before.interval, after.interval)).toBe(false)
    }
  }))

test('the outflow faces of a box hold each sampled value, wherever its ends are in their zones', () => {
  const side = fc
    .tuple(bounded, fc.constantFrom(0, 0, 0.5, 3), fc.boolean())
    .map(([inner, zone, isWide]) => {
      const outer = I.add(inner, [-zone, zone])
      return { inner, outer, truth: isWide ? outer : inner }
    })
  let checked = 0
  forAll([symmetric, side, side], (f, ...sides) => {
    const model = modelOn(sides, f)
    // A face has one variable left, so its range does not rest on a symmetry.
    const ranges = symmetryFaces(model, wholeBox(model)).map((face) => {
      const [x, y] = sidesOf(face).map((part, i) => I.intersection(part, sides[i].truth))
      return rightOf(Solve.range(f, boxOf({ x, y }), { maxSteps: 20 })).enclosure.interval
    })
    for (const x of ranges.length > 0 ? membersOf(sides[0].truth, [0.37, 0.8]) : []) {
      for (const y of membersOf(sides[1].truth, [0.5])) {
        const { _tag, interval } = valueAt(f, { x, y })
        if (_tag === 'trv') continue
        expect(ranges.some((range) => !I.disjoint(range, interval))).toBe(true)
        checked++
      }
    }
  })
  expect(checked).toBeGreaterThan(1000)
})
