// Formulas whose kinks, jumps and domains end exactly on a face of a box, with few steps to spend.
// Random trees seldom do that, and it is where a slope or a decoration is easiest to misread.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  ExactInterval as X,
  Formula as F,
  Interval as I,
  Solve,
  Tolerance,
} from '../../lib/index.js'
import { boxOf, formula } from '../support/formulas.js'
import { forAll } from '../support/property.js'
import { rightOf } from '../support/values.js'

const oneOf = (...texts) => fc.noBias(fc.constantFrom(...texts))

/** Each `_` in a pattern is replaced by the same text. */
const filled = (patterns, inner) =>
  fc.tuple(oneOf(...patterns), inner).map(([pattern, text]) => pattern.replaceAll('_', `(${text})`))

const line = oneOf('x', '-x', 'x-1', '1-x', 'x+1', '-1-x')
const edge = filled(['sqrt(_)', 'rootn(_, 4)', 'pow(_, 2.5)', 'asin(_+1)', 'acosh(_+1)'], line)
const flat = filled(['_', '_^0', 'floor(_/8+0.5)', 'ceil(_/8+0.5)', 'sign(_+2)', '0*_'], edge)
const kink = filled(['abs(_)', 'min(_, 0)', 'max(_, 0)', 'min(0, _)'], line)
const withEdge = filled(['x+_', '_-x', 'x*_', 'x^3-_'], flat)
const withKink = filled(['_+x-x^2/4', '_*(x^2+x)', '_*(x+0.1)', '_^2-x^3', '(x-0.5)^2-3*_'], kink)

const side = fc.tuple(oneOf(-Infinity, -7, -2, -1, 0), oneOf(0, 1, 3, 7, Infinity))
const GRID = Array.from({ length: 129 }, (_, i) => i / 8 - 8)

const valuesOn = (f, x) => {
  const compiled = rightOf(F.compile(f))
  return GRID.filter((p) => I.isMember(p, x))
    .map((p) => rightOf(compiled(boxOf({ x: [p, p] }))))
    .flatMap(({ _tag, interval }) => (_tag === 'trv' ? [] : [interval]))
}

test.each([
  ['the end of a domain', withEdge],
  ['a kink', withKink],
])('no range misses a value beside %s', (_, texts) =>
  forAll(
    [texts, side, oneOf(1, 2, 30)],
    (text, x, maxSteps) => {
      const f = formula(text)
      const { enclosure } = rightOf(Solve.range(f, boxOf({ x }), { maxSteps }))
      const { range } = rightOf(Tolerance.analyse(f, { x: X.fromInterval(x) }, { maxSteps }))
      const both = I.intersection(enclosure.interval, X.toInterval(range))
      expect(valuesOn(f, x).filter((value) => I.disjoint(value, both))).toEqual([])
    },
    300,
  ),
)
