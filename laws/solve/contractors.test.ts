// The parts of the solvers, one at a time: none may lose a sampled solution.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { FUNCTIONS } from '../../lib/formula/functions.js'
import { arityOf } from '../../lib/formula/names.js'
import { run } from '../../lib/formula/program.js'
import { DecoratedInterval as D, Formula as F, Interval as I } from '../../lib/index.js'
import { smoothed } from '../../lib/solve/algebra/kinks.js'
import { simplify } from '../../lib/solve/algebra/simplify.js'
import { untilStable } from '../../lib/solve/contractors/contractor.js'
import { newton } from '../../lib/solve/contractors/newton.js'
import { propagate } from '../../lib/solve/contractors/propagate.js'
import { shave } from '../../lib/solve/contractors/shave.js'
import { sidesOf, toBox } from '../../lib/solve/core/box.js'
import { evaluate } from '../../lib/solve/core/model.js'
import { factsOf, sharp, spaceOf } from '../../lib/solve/core/space.js'
import * as first from '../../lib/solve/minimum/firstOrder.js'
import { objectivesOf } from '../../lib/solve/minimum/objective.js'
import { prepare } from '../../lib/solve/minimum/prepare.js'
import { byCurvature } from '../../lib/solve/minimum/secondOrder.js'
import { bounded, formula, formulas, near, sides, valueAt } from '../support/formulas.js'
import { modelFor, posed } from '../support/models.js'
import { forAll } from '../support/property.js'
import { membersOf, rightOf } from '../support/values.js'

const pointsIn = (x, y) =>
  membersOf(x, [0.37, 0.8]).flatMap((p) => membersOf(y).map((q) => ({ x: p, y: q })))
const holds = (box, { x, y }) => sidesOf(box).every((side, i) => I.isMember([x, y][i], side))
const definedIn = (f, x, y) =>
  pointsIn(x, y)
    .map((at) => ({ at, ...valueAt(f, at) }))
    .filter(({ _tag }) => _tag !== 'trv')

const CALLS = [
  ...Object.keys(FUNCTIONS).map((name) => `${name}(${['x', 'y', 'x*y'].slice(0, arityOf(name))})`),
  ...[-3, -2, 1, 2, 5].flatMap((n) => [`x^${n}`, `rootn(x, ${n})`]),
  'x^0',
  'x*y/(x+y)*(x-y)',
]

test.each(CALLS)('the first and second slopes of %s hold its difference quotients', (text) => {
  const f = formula(text)
  const model = modelFor(f)
  const narrow = near.map((lo) => [lo / 2, lo / 2 + 2 ** -12])
  const side = fc.oneof(bounded, narrow).filter(([lo, hi]) => lo < hi)
  const read = (r, at) => [r[at], r[at + 1]]
  const slopesOn = (...box) => {
    if (evaluate(model, toBox(box)) < 3) return []
    run(model.r, model.slopes)
    return model.slopes.results.map((at) => read(model.r, at))
  }
  let checked = 0
  forAll(
    [side, side],
    (x, y) => {
      const { registers, stages } = model.curvature()
      registers.set(toBox([x, y]))
      const isSmooth = stages.every((stage) => run(registers, stage) === 4)
      slopesOn(x, y).forEach((slope, i) => {
        const [lo, hi] = [x, y][i]
        const ends = [lo, hi].map((p) => ({ x: x[1], y: y[0], ['xy'[i]]: p }))
        const quotient = (values) => I.div(I.sub(values[1], values[0]), I.sub([hi, hi], [lo, lo]))
        expect(I.disjoint(quotient(ends.map((at) => valueAt(f, at).interval)), slope)).toBe(false)
        checked++
        for (const j of isSmooth ? [0, 1] : []) {
          const second = quotient(ends.map((at) => slopesOn([at.x, at.x], [at.y, at.y])[j]))
          expect(I.disjoint(second, read(registers, stages[2].results[i + j]))).toBe(false)
        }
      })
    },
    150,
  )
  expect(checked).toBeGreaterThan(10)
})

test.each(['abs(x)*y', 'min(x, y)', 'max(x, y)'])(
  'a slope of %s that is continuous on a box agrees with those at its corners',
  (text) => {
    const model = modelFor(formula(text))
    const slopesOn = (...box) => {
      const rank = Math.min(evaluate(model, toBox(box)), run(model.r, model.slopes))
      return rank < 3 ? [] : model.slopes.results.map((at) => [model.r[at], model.r[at + 1]])
    }
    const halves = [
      [-1, 0],
      [0, 1],
    ]
    let checked = 0
    for (const [x, y] of halves.flatMap((x) => halves.map((y) => [x, y]))) {
      for (const [p, q] of x.flatMap((p) => y.map((q) => [p, q]))) {
        slopesOn(x, y).forEach((slope, i) => {
          expect(I.disjoint(slope, slopesOn([p, p], [q, q])[i])).toBe(false)
          checked++
        })
      }
    }
    expect(checked).toBeGreaterThan(0)
  },
)

/** Whether the contractor ever shrank the box, having kept every point that was planted. */
const keepsPlanted = (trees, contractorFor, base) => {
  let hasShrunk = false
  forAll(
    [trees, sides, sides],
    (f, x, y) => {
      const model = modelFor(f)
      for (const { at, interval } of definedIn(f, x, y)) {
        const box = toBox([x, y])
        expect([contractorFor(model, interval)(box), holds(box, at)]).toEqual([true, true])
        hasShrunk ||= !I.equal(sidesOf(box)[0], x)
      }
    },
    base,
  )
  return hasShrunk
}

test.each(CALLS)('the contraction of %s drops no solution, and does contract', (text) =>
  expect(
    keepsPlanted(fc.constant(formula(text)), (model, value) => propagate(model, [value]), 40),
  ).toBe(text !== 'x^0'),
)

test.each([
  ['propagation', (model, value) => untilStable(propagate(model, [value]), 0.9, 9)],
  ['shaving', (model, value) => shave(propagate(model, [value]), 2, 2)],
])('%s drops no solution of any formula', (_, contractorFor) =>
  expect(keepsPlanted(formulas(['x', 'y']), contractorFor, 200)).toBe(true),
)

test('Newton’s operator drops no solution', () => {
  let proofs = 0
  const [x, y] = ['x', 'y'].map(F.variable)
  const eighths = fc.integer({ min: -24, max: 24 }).map((n) => n / 8)
  forAll(
    [formulas(['x', 'y'], 2), formulas(['x', 'y'], 2), eighths, eighths, fc.constantFrom(1, 0.01)],
    (f, g, p, q, radius) => {
      fc.pre([f, g].every((h) => valueAt(h, { x: p, y: q })._tag !== 'trv'))
      const [dx, dy] = [F.sub(x, F.number(p)), F.sub(y, F.number(q))]
      const model = modelFor(F.add(F.mul(dx, f), dy), F.sub(dx, F.mul(dy, g)))
      for (const isFree of [false, true]) {
        const image = newton(model, toBox([p, q].map((c) => [c - radius / 3, c + radius])), isFree)
        expect(holds(image.box, { x: p, y: q })).toBe(true)
        proofs += image.isProof
      }
    },
  )
  expect(proofs).toBeGreaterThan(50)
})

test.each([
  ['byCutoff', [first.byValue, first.byCutoff]],
  ['bySlopes', [first.byValue, first.bySlopes]],
  ['byCentre', [first.byValue, first.bySlopes, first.byCentre]],
  [
    'byCurvature',
    [
      first.byValue,
      first.bySlopes,
      first.byCentre,
      (found, box) => found.rank < 3 || byCurvature(found, box, 0),
    ],
  ],
])('%s keeps a point as low as any sampled, and no sample is under its bound', (_, contractors) =>
  forAll(
    [formulas(['x', 'y'], 3), sides, sides, fc.nat(1)],
    (f, x, y, k) => {
      const objective = objectivesOf(modelFor(f), [x, y].map(sharp))[k]
      const oriented = k === 0 ? (value) => value : I.neg
      const highs = definedIn(f, x, y).map(({ interval }) => oriented(interval)[1])
      objective.best[0].upper = highs[0] ?? Infinity
      const found = first.findingsOf(objective, true)
      const box = toBox([x, y])
      const isKept = contractors.every((contractor) => contractor(found, box))
      const [p, q] = sidesOf(box).map(D.newDec)
      const left = isKept
        ? Math.max(found.lower, oriented(rightOf(F.evaluate(f, { x: p, y: q })).interval)[0])
        : Infinity
      expect(Math.min(left, objective.best[0].upper)).toBeLessThanOrEqual(Math.min(...highs))
    },
    600,
  ),
)

test('simplifying keeps the value and the domain, and some branch of the kinks has the value', () =>
  forAll([formulas(['x', 'y']), sides, sides], (f, x, y) => {
    const { graph, roots } = posed(f)
    const space = spaceOf(graph, [x, y].map(sharp))
    const [simple] = simplify(space, roots)
    const branches = smoothed(space, simple, 1)
    for (const at of pointsIn(I.intersection(x, [-9, 9]), I.intersection(y, [-9, 9]))) {
      const { _tag, interval } = valueAt(f, at)
      const on = (node) =>
        factsOf(
          spaceOf(
            graph,
            [at.x, at.y].map((p) => sharp([p, p])),
          ),
          node,
        )
      if (I.isEmpty(interval)) expect(on(simple).rank).toBe(1)
      if (_tag === 'trv') continue
      expect(I.disjoint(on(simple).interval, interval)).toBe(false)
      expect(branches.some((branch) => !I.disjoint(on(branch).interval, interval))).toBe(true)
    }
  }))

test('a branch of a kink does not inherit a range that was proved with the kink in place', () => {
  const { graph, roots } = posed(formula('sqrt(x^2 - 2*abs(x) + 1.5) + y'))
  const on = (...sides) => spaceOf(graph, sides.map(sharp))
  const space = on([-3, 3], [0, 1])
  const branches = smoothed(space, prepare(space, roots[0], { left: 1000 }), 1)
  // Under the root, x² ± 2x + 1.5 is 16.5 at one end, far above the 4.5 that the formula reaches.
  for (const branch of branches)
    for (const p of [-3, 3])
      expect(I.isEmpty(factsOf(on([p, p], [0, 0]), branch).interval)).toBe(false)
})
