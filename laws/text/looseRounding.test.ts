import { expect, test } from 'vitest'
import * as D from '../../lib/DecoratedInterval.js'
import * as I from '../../lib/Interval.js'
import { standardText, toleranceLiteral } from '../support/literals.js'
import { forAll } from '../support/property.js'
import * as Q from '../support/rational.js'
import { rightOf } from '../support/values.js'

test('parseLoose agrees with parse on every standard literal', () =>
  forAll(
    [standardText],
    (text) => {
      for (const module of [I, D]) expect(module.parseLoose(text)).toEqual(module.parse(text))
    },
    3000,
  ))

test('a tolerance is computed exactly and rounded once, with either decimal mark', () =>
  forAll(
    [toleranceLiteral],
    ({ text, lo, hi }) => {
      const expected = [Q.down(lo), Q.up(hi)]
      expect(rightOf(I.parseLoose(text))).toEqual(expected)
      const continental = text.replace(/0x[^p]*|\.\d?/g, (part) =>
        part === '.' ? '' : part.replace(/^\./, ','),
      )
      expect(rightOf(I.parseLooseWith(continental, { decimalMark: ',' }))).toEqual(expected)
    },
    2000,
  ))
