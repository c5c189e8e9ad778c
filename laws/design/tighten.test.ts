import { expect, test } from 'vitest'
import { Design, ExactInterval as X } from '../../dist/index.js'
import { leftOf, rightOf } from '../support/values.js'

const designOf = (parts, formula, limits) =>
  rightOf(Design.parse({ parts, require: { r: { formula, limits } } }))
const rowOf = (...design) => Design.check(designOf(...design)).requirements[0]

test.each([
  ['10 mm ± 0.1 mm', '10 mm ± 0.05 mm', '10 mm ± 0.05 mm'],
  ['4.7 kΩ ± 5%', '4.7 kΩ ± 1%', '4.7 kΩ ± 1%'],
  ['18 0/-0.12 mm', '≥ 17.94 mm', '18 mm 0/-0.06 mm'],
  ['25 g6', '24.98325 mm to 25 mm', '25 mm -0.01025/-0.01675 mm'],
  ['1 V to 3 V', '≤ 2.5 V', '1.5 V to 2.5 V'],
  ['±0.04%', '±0.02%', '(0 ± 0.02) %'],
  ['10k2 ±1%', '10200 ± 0.5%', '10200 ± 0.5%'],
  ['1e-12 F ± 10%', '≤ 1.0001 pF', '1e-12 F ± 0.01%'],
  ['5 V ± 1%', '5 V', '5 V ± 0%'],
  ['5 V ± 1%', '5 V ± 2%', '5 V ± 1%'],
  [{ value: '0 °C to 100 °C', nominal: '20 °C' }, '≤ 60 °C', '10 °C to 60 °C'],
  [{ value: '10 ± 1', unit: '%' }, '≤ 10.5%', '(10 ± 0.5) %'],
  [{ value: '10 mm ± 1 mm', unit: 'in' }, '≤ 10.5 mm', undefined],
  ['1 in ± 1 mm', '≤ 26 mm', undefined],
])('%j is tightened for %s', (part, limits, text) => {
  const { _tag, parts, report } = rightOf(
    Design.tighten(designOf({ a: part }, 'a', limits), { vary: ['a'] }),
  )
  const [before, after] = [part, part.value ? { ...part, value: parts.a } : parts.a].map((a) =>
    rowOf({ a }, 'a', limits),
  )
  expect([_tag, after, after.nominal, X.subset(after.range, before.range)]).toEqual([
    'Found',
    report.requirements[0],
    before.nominal,
    true,
  ])
  expect(after.verdict).toBe('Holds')
  if (text) expect(parts.a).toBe(text)
})

test('each part gets a grade, in any order of them, and none is widened', () => {
  const design = designOf(
    { a: '100 mm ± 2%', b: '100 mm ± 2%', c: '100 mm ± 0.05%', d: 7 },
    'a + b + c',
    '300 mm ± 1.55 mm',
  )
  const found = Design.tighten({ vary: ['a', 'b', 'c', 'd'], grades: ['0.1%', '±1%', '5000 ppm'] })(
    design,
  )
  expect(rightOf(found).parts).toEqual({
    a: '100 mm ± 1%',
    b: '100 mm ± 0.5%',
    c: '100 mm ± 0.05%',
    d: '7',
  })
  const absolute = Design.tighten(design, { vary: ['a', 'b'], grades: ['1 mm', '200 µm'] })
  expect(rightOf(absolute).parts).toEqual({ a: '100 mm ± 1 mm', b: '100 mm ± 0.2 mm' })
})

test('it says when no choice helps, and when it cannot tell', () => {
  const tagOf = (formula, limits, grades) =>
    rightOf(
      Design.tighten(designOf({ a: '1 ± 10%', b: '1 ± 10%' }, formula, limits), {
        vary: ['a'],
        grades,
      }),
    )._tag
  expect([
    tagOf('a + b', '2 ± 0.09'),
    tagOf('b', 1),
    tagOf('a', '1 ± 0.5%', ['1%']),
    tagOf('a', '> 1'),
  ]).toEqual(Array(4).fill('Impossible'))
  expect(tagOf('sin(a)^2 + cos(a)^2', 1)).toBe('Unknown')
})

test.each([
  [{ vary: ['A'] }, 'mean "a"'],
  [{ vary: [] }, 'one or more'],
  [{ vary: ['far'] }, 'unbounded'],
  [{ vary: ['a'], grades: ['fine'] }, '"fine" is no tolerance'],
  [{ vary: ['a'], grades: ['0.01'] }, '"0.01" is no tolerance'],
  [{ vary: ['a'], grade: ['1%'] }, 'mean "grades"'],
  [null, 'found null'],
])('the options %j are refused', (options, words) =>
  expect(
    leftOf(Design.tighten(designOf({ a: '1 V ± 1%', far: '≥ 1' }, 'a', '≥ 0'), options))[0].message,
  ).toContain(words),
)
