import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import * as D from '../../lib/DecoratedInterval.js'
import * as I from '../../lib/Interval.js'
import { forAll } from '../support/property.js'
import * as Q from '../support/rational.js'
import { com, rightOf } from '../support/values.js'

test.each([
  ['toText', '[0.1, 0.2]', '[0.09999999999999999, 0.20000000000000002]_com'],
  ['toLiteral', '[0.1, 0.2]', '[0.1, 0.2]_com'],
  ['toExact', '[0.1, 0.2]', '[0x1.9999999999999p-4, 0x1.999999999999ap-3]_com'],
  ['toText', '[-2.5, 1e21]_def', '[-2.5, 1e21]_def'],
  ['toText', '[0,]', '[0, inf]_dac'],
  ['toText', '[]', '[empty]_trv'],
  ['toText', '[,]', '[entire]_dac'],
  ['toText', '[nai]', '[nai]'],
  ['toLiteral', '[1/3, 9007199254740992]', '[0x1.5555555555555p-2, 9007199254740992]_com'],
  ['toLiteral', '[-1.5e-7, 0.000001]', '[-1.5e-7, 0.000001]_com'],
  ['toExact', '[0, 1]', '[0x0p+0, 0x1p+0]_com'],
])('%s of %s', (name, text, expected) => expect(D[name](rightOf(D.parse(text)))).toBe(expected))

test('a single inexact point is stored in hexadecimal', () =>
  expect(D.toLiteral(com(0.1))).toBe('[0x1.999999999999ap-4, 0x1.999999999999ap-4]_com'))

test.each(['toLiteral', 'toExact'])('%s reads back exactly', (name) =>
  forAll(
    [Arbitrary.decoratedInterval()],
    (x) => {
      expect(rightOf(D.parse(D[name](x)))).toEqual(x)
      expect(rightOf(I.parse(I[name](x.interval)))).toEqual(x.interval)
    },
    2000,
  ),
)

test('short decimals come back as written', () =>
  forAll([fc.integer({ min: 1, max: 1e15 - 1 }), fc.integer({ min: -300, max: 290 })], (n, k) => {
    const written = String(Number(`${n}e${k}`)).replace('+', '')
    const text = `[-${written}, ${written}]`
    expect(I.toLiteral(rightOf(I.parse(text)))).toBe(text)
  }))

/** That `text` is the shortest decimal at or above x and below its neighbour. */
const expectShortestAbove = (text, x) => {
  const [value, limit] = [Q.ofDecimal(text), Q.of(Q.neighbour(x, 1))]
  expect(Q.compare(Q.of(x), value)).toBeLessThanOrEqual(0)
  expect(Q.compare(value, limit)).toBe(-1)
  if (x === 0) return
  let place = Math.floor(Math.log10(Math.abs(x))) + 2
  const units = () => Q.div(value, Q.power(10n, place))
  while (units().n % units().d !== 0n) place--
  // The multiples of the next place up, on both sides of the text, are out of bounds.
  const count = units().n / units().d
  const below = count - (((count % 10n) + 10n) % 10n)
  expect(Q.compare(Q.mul(Q.ratio(below), Q.power(10n, place)), Q.of(x))).toBe(-1)
  expect(Q.compare(Q.mul(Q.ratio(below + 10n), Q.power(10n, place)), limit)).toBeGreaterThanOrEqual(
    0,
  )
}

test('toText encloses, within an ulp, with the fewest digits', () =>
  forAll(
    [Arbitrary.commonInterval()],
    (x) => {
      const [lo, hi] = I.toText(x).slice(1, -1).split(', ')
      expectShortestAbove(hi, x[1])
      expectShortestAbove(lo.startsWith('-') ? lo.slice(1) : `-${lo}`, -x[0])
    },
    1500,
  ))
