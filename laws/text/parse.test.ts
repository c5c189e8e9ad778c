import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import * as D from '../../lib/DecoratedInterval.js'
import * as I from '../../lib/Interval.js'
import { allFlavorLiteral, anyPair } from '../support/literals.js'
import { forAll } from '../support/property.js'
import * as Q from '../support/rational.js'
import { leftOf, rightOf } from '../support/values.js'

test('a literal of any form parses to the tightest bounds', () =>
  forAll(
    [allFlavorLiteral],
    ({ text, lo, hi }) => {
      const interval = [Q.down(lo), Q.up(hi)]
      const _tag = interval.every(Number.isFinite) ? 'com' : 'dac'
      expect(rightOf(I.parse(text))).toEqual(interval)
      expect(rightOf(D.parse(text))).toEqual({ _tag, interval })
      expect(rightOf(D.parseAllFlavor(`${text}_com`))).toEqual({ _tag, interval })
    },
    3000,
  ))

test('the order of the bounds is decided on their exact values', () =>
  forAll([anyPair], ({ text, lo, hi }) => {
    if (Q.compare(lo, hi) > 0) expect(leftOf(I.parse(text))._tag).toBe('ReversedBounds')
    else expect(I.parse(text)._tag).toBe('Right')
  }))

test('the fast path agrees with the grammar, on valid text and on the rest', () => {
  const piece = fc.constantFrom(...'0159.,-+eE? u', '', '99999999999999', '22', 'e-22', '_com')
  const soup = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(''))
  forAll(
    [
      fc.oneof(
        soup,
        soup.map((text) => `[${text}]`),
      ),
    ],
    (text) => {
      // Leading white space is never on the fast path.
      expect(D.parse(text).right).toEqual(D.parse(` ${text}`).right)
    },
    20_000,
  )
})

test('fromDecimal encloses the decimal that a number prints as', () =>
  forAll([Arbitrary.finiteNumber()], (x) => {
    const value = Q.ofDecimal(String(x))
    expect(rightOf(I.fromDecimal(x))).toEqual([Q.down(value), Q.up(value)])
  }))
