import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import * as D from '../../lib/DecoratedInterval.js'
import * as X from '../../lib/ExactInterval.js'
import * as I from '../../lib/Interval.js'
import { forAll } from '../support/property.js'
import * as Q from '../support/rational.js'
import { com, dac, EMPTY, MAX, NAI, rightOf, trv } from '../support/values.js'

const FORMS = ['infSup', 'uncertain', 'plusMinus']
const digitCounts = fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 25 }))

test.each([
  [rightOf(D.parse('[0.1, 0.2]')), 3, ['[0.0999, 0.201]_com', '0.150?51_com', '0.15 ± 0.0501_com']],
  [com(2.5), 3, ['[2.5, 2.5]_com', '2.5?0_com', '2.5 ± 0_com']],
  [com(0), 3, ['[0, 0]_com', '0?0_com', '0 ± 0_com']],
  [com(4465, 4935), 2, ['[4400, 5000]_com', '4.7?3e3_com', '4700 ± 240_com']],
  [com(-1, 1), 2, ['[-1, 1]_com', '0.0?10_com', '0 ± 1_com']],
  [D.pi, 3, ['[3.14, 3.15]_com', '3.14?_com', '3.14 ± 0.0016_com']],
  [com(MAX), 2, ['[1.7e308, 1.8e308]_com', '1.8?e308_com', '1.8e308 ± 2.4e305_com']],
  [dac(0.25, Infinity), 1, Array(3).fill('[0.2, inf]_dac')],
  [trv(...EMPTY), 3, Array(3).fill('[empty]_trv')],
  [NAI, 3, Array(3).fill('[nai]')],
])('%j at %i digits', (x, digits, expected) =>
  expect(FORMS.map((form) => D.format({ digits, form })(x))).toEqual(expected),
)

test('digits out of range are clamped, and NaN means 17', () => {
  const at = (digits) => I.format([0.1, Math.PI], { digits })
  expect([0, -3, 1.9, -Infinity].map(at)).toEqual(Array(4).fill('[0.1, 4]'))
  expect([at(NaN), at(undefined)]).toEqual([at(17), at(17)])
  expect(at(Infinity)).toBe(
    '[0.1000000000000000055511151231257827021181583404541015625, 3.141592653589793115997963468544185161590576171875]',
  )
})

test.each(FORMS)('%s is read by parseLoose, and encloses', (form) =>
  forAll(
    [Arbitrary.decoratedInterval(), fc.oneof(digitCounts, fc.integer())],
    (x, digits) => {
      const read = rightOf(D.parseLoose(D.format(x, { digits, form })))
      expect(I.subset(x.interval, read.interval)).toBe(true)
      expect(read).toEqual(D.setDec(read.interval, x._tag))
    },
    1000,
  ),
)

/** The decimals with that many digits on either side of q, found from its decimal expansion. */
const decimalsAround = (q, digits) => {
  if (q.n === 0n) return [q, q]
  const scaled = (Q.abs(q).n * 10n ** 1200n) / q.d
  const unit = 10n ** BigInt(String(scaled).length - digits)
  const inner = Q.ratio((scaled / unit) * unit, 10n ** 1200n)
  const outer = Q.compare(inner, Q.abs(q)) === 0 ? inner : Q.add(inner, Q.ratio(unit, 10n ** 1200n))
  return q.n > 0n ? [inner, outer] : [Q.neg(outer), Q.neg(inner)]
}

const reach = (centre, x) => Q.greatest(x.map((bound) => Q.abs(Q.sub(Q.of(bound), centre))))
const middle = (x) => Q.div(Q.add(...x.map(Q.of)), Q.ratio(2n))
const inputs = [Arbitrary.commonInterval(), digitCounts]

test('infSup has the nearest decimals outside', () =>
  forAll(inputs, (x, digits) => {
    const written = I.format(x, { digits }).slice(1, -1).split(', ').map(Q.ofDecimal)
    expect(
      x.map((bound, i) => Q.compare(written[i], decimalsAround(Q.of(bound), digits)[i])),
    ).toEqual([0, 0])
  }))

test('plusMinus has the least radius that any centre allows', () =>
  forAll(inputs, (x, digits) => {
    const [m, r] = I.format(x, { digits, form: 'plusMinus' }).split(' ± ').map(Q.ofDecimal)
    const centres = decimalsAround(middle(x), digits)
    expect(centres.map((centre) => Q.compare(centre, m))).toContain(0)
    expect(Q.compare(r, reach(m, x))).toBeGreaterThanOrEqual(0)
    expect(
      Q.compare(r, Q.least(centres.map((centre) => decimalsAround(reach(centre, x), digits)[1]))),
    ).toBe(0)
  }))

test('uncertain has the least radius that any centre and last place allow', () =>
  forAll(inputs, (x, digits) => {
    const [, m, count, e = '0'] = /^(.*)\?(\d*)(?:e(.*))?$/.exec(
      I.format(x, { digits, form: 'uncertain' }),
    )
    const place = e - (m.split('.')[1] ?? '').length
    const radius = Q.mul(Q.ofDecimal(count || '0.5'), Q.power(10n, place))
    expect(Q.compare(radius, reach(Q.ofDecimal(`${m}e${e}`), x))).toBeGreaterThanOrEqual(0)
    if (count === '0') return
    const limit = 10n ** BigInt(digits)
    expect([m.replace(/\D/g, ''), count].every((part) => BigInt(part) < limit)).toBe(true)
    for (let last = place - 3; last <= place + 3; last++) {
      const unit = Q.power(10n, last)
      const { n, d } = Q.div(middle(x), unit)
      const centres = [n / d - 1n, n / d, n / d + 1n, limit - 1n, 1n - limit]
      for (const centre of centres.filter((k) => -limit < k && k < limit)) {
        const needed = Q.div(reach(Q.mul(Q.ratio(centre), unit), x), unit)
        const whole = (needed.n + needed.d - 1n) / needed.d
        const rival = 2n * needed.n <= needed.d ? Q.ratio(1n, 2n) : Q.ratio(whole)
        if (whole < limit) expect(Q.compare(radius, Q.mul(rival, unit))).toBeLessThanOrEqual(0)
      }
    }
  }))

const typed = (module, text) => rightOf(module.parseLoose(text))

test.each([
  [X, '3.3 ± 0.1', { digits: 4, form: 'plusMinus' }, '3.3 ± 0.1'],
  [X, '25 +0.02/-0.01', { decimals: 3 }, '[24.990, 25.020]'],
  [I, '25 +0.02/-0.01', { decimals: 3 }, '[24.989, 25.021]'],
  [I, '25 +0.02/-0.01', { decimals: 3, rounding: 'nearest' }, '[24.990, 25.020]'],
  [I, '10 ± 0.1', { digits: 17, form: 'plusMinus', rounding: 'nearest' }, '10 ± 0.1'],
  [I, '16e6 ± 0.001', { digits: 10, form: 'plusMinus', rounding: 'nearest' }, '16000000 ± 0.001'],
  [I, '123.4 ± 5.6', { digits: 6, form: 'concise', rounding: 'nearest' }, '123.4(56)'],
  [X, '123.4 ± 5.6', { digits: 4, form: 'concise' }, '123.4(56)'],
  [X, '123.4 ± 5.6', { decimals: 2, form: 'concise' }, '123.40(560)'],
  [X, '6.67430(15)e-11', { digits: 8, form: 'concise' }, '6.67430(15)e-11'],
  [X, '-0.0001..0.0001', { decimals: 2, rounding: 'nearest' }, '[0.00, 0.00]'],
  [X, '-2.5..2.5', { decimals: 0, rounding: 'nearest' }, '[-3, 3]'],
  [X, '1/3', { decimals: 2, form: 'plusMinus' }, '0.33 ± 0.01'],
  [D, '1..2', { digits: 3, decoration: false }, '[1, 2]'],
  [D, '1.5..2.5', { digits: 3, decimalMark: ',', unit: 'V' }, '[1,5; 2,5] V_com'],
  [X, '50 ± 2', { digits: 3, form: 'plusMinus', unit: '%' }, '(50 ± 2) %'],
])('report %# prints as it should', (module, text, options, expected) =>
  expect(module.format(typed(module, text), options)).toBe(expected),
)

const anyOptions = fc
  .tuple(
    fc.oneof(fc.record({ digits: digitCounts }), fc.record({ decimals: fc.nat(12) })),
    fc.record({
      form: fc.constantFrom(...FORMS, 'concise'),
      rounding: fc.constantFrom('outward', 'nearest'),
      decoration: fc.boolean(),
      decimalMark: fc.constantFrom('.', ','),
      unit: fc.constantFrom(
        undefined,
        'V',
        'mm',
        'kΩ',
        '°C',
        '%',
        'ppm',
        'min',
        'eV',
        'dB',
        'm/s',
        '1/s',
        'uF',
        'm²',
      ),
    }),
  )
  .map(([precision, style]) => ({ ...precision, ...style }))

test.each([
  ['bare', I, Arbitrary.interval()],
  ['decorated', D, Arbitrary.decoratedInterval()],
  ['exact', X, Arbitrary.exactInterval()],
])(
  '%s: parseLooseWith reads all that format writes, and outward text encloses',
  (_, module, values) =>
    forAll(
      [values, anyOptions],
      (x, options) => {
        const read = rightOf(module.parseLooseWith(module.format(x, options), options))
        if (options.rounding === 'outward' && x._tag !== 'ill')
          expect(module.subset(x, read)).toBe(true)
      },
      2000,
    ),
)

test('with decimals, each bound is the nearest on its side, or the nearest of all', () =>
  forAll(
    [Arbitrary.exactInterval().filter(X.isCommonInterval), fc.nat(6), fc.boolean()],
    (x, decimals, isNearest) => {
      const text = X.format(x, { decimals, rounding: isNearest ? 'nearest' : 'outward' })
      text
        .slice(1, -1)
        .split(', ')
        .forEach((bound, i) => {
          expect(bound.split('.')[1]?.length ?? 0).toBe(decimals)
          const error = Q.mul(
            Q.abs(Q.sub(Q.ofDecimal(bound), Q.ratio(...x[i]))),
            Q.power(10n, decimals),
          )
          expect(Q.compare(error, Q.ratio(1n, isNearest ? 2n : 1n))).toBeLessThan(+isNearest)
        })
    },
  ))
