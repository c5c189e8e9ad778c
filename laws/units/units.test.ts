// The table of units, against their definitions, and as `format` writes them.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ExactInterval as X } from '../../lib/index.js'
import { WITH_PREFIX, WITHOUT_PREFIX } from '../../lib/units/table.js'
import { forAll } from '../support/property.js'
import { rightOf } from '../support/values.js'

const read = (text, unit, decimalMark) => rightOf(X.parseLooseWith(text, { unit, decimalMark }))

test.each([
  ['Hz', '1', 's^-1'],
  ['N', '1000', 'g·m/s²'],
  ['Pa', '1', 'kg/m/s²'],
  ['J', '1', 'kg·m²/s²'],
  ['W', '1', 'kg·m²/s³'],
  ['C', '1', 'A·s'],
  ['V', '1', 'kg·m²/(s³·A)'],
  ['F', '1', 's⁴·A²/(kg·m²)'],
  ['Ω', '1', 'kg·m²/(s³·A²)'],
  ['S', '1', '1/Ω'],
  ['H', '1', 'kg·m²/(s²·A²)'],
  ['T', '1', 'kg/(s²·A)'],
  ['Wb', '1', 'kg·m²/(s²·A)'],
  ['L', '1000', 'cm³'],
  ['bar', '100000', 'Pa'],
  ['d', '86400', 's'],
  ['ft', '0.3048', 'm'],
  ['mil', '25.4', 'µm'],
  ['lbf', '4.4482216152605', 'N'],
  ['‰', '0.1', '%'],
  ['ppb', '1e-7', '%'],
  ['Qm', '1e60', 'qm'],
  ['dam', '1000', 'cm'],
])('one %s is %s %s', (unit, count, other) =>
  expect(read(`[1] ${unit}`, other)).toEqual(rightOf(X.parse(`[${count}]`))),
)

const UNITS = [
  ...[...WITH_PREFIX, ...WITHOUT_PREFIX].flatMap(([spellings]) => spellings.split('|')),
  ...`mm kΩ µs ppm/K ppm/°C² %RH %/°C 10*3/uL 10^9/L x10^9/L 1/s /min m2 e e5 E u to max digits counts
    inf W/m·K mg/dL beats/min s^-1 mm[Hg] {score} 1,000/uL typ ref a_b 2θ (V) ±V`.split(/\s+/),
  '% RH',
  'fl oz',
]

test.each(UNITS)('whatever format writes in %s is read back', (unit) => {
  const bound = fc.tuple(
    fc.integer({ min: -99_999, max: 99_999 }),
    fc.constantFrom(-12, -3, 0, 5, 22),
  )
  const interval = fc.oneof(
    {
      arbitrary: fc
        .array(bound, { minLength: 1, maxLength: 2 })
        .map((ends) => ends.map(([n, k]) => rightOf(X.parse(`[${n}e${k}]`))).reduce(X.convexHull)),
      weight: 8,
    },
    fc.constantFrom(X.zero, X.entire, X.empty, read('≥ 1'), read('±1')),
  )
  const options = fc.record({
    form: fc.constantFrom('infSup', 'uncertain', 'plusMinus', 'concise'),
    decimalMark: fc.constantFrom('.', ','),
    digits: fc.constantFrom(1, 3, 8),
    decimals: fc.constantFrom(undefined, undefined, 0, 3),
  })
  forAll(
    [interval, options],
    (x, how) => {
      const back = read(X.format(x, { ...how, unit }), unit, how.decimalMark)
      expect(back).toEqual(read(X.format(x, how), undefined, how.decimalMark))
    },
    40,
  )
})
