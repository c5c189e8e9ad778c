import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import {
  DecoratedInterval as D,
  Decoration,
  ExactInterval as X,
  Interval as I,
  ParseError,
  Rational,
} from '../../lib/index.js'
import { forAll } from '../support/property.js'
import {
  anyRecord,
  anyTuple,
  com,
  def,
  EMPTY,
  gridOf,
  leftOf,
  NAI,
  trv,
} from '../support/values.js'
import * as laws from '../support/laws.js'

// Values from a small grid are often related, which is what the conditional laws need.
const small = fc.constantFrom(...gridOf([-Infinity, -1, -0, 0, 1, Infinity]))
const intervals = fc.oneof(small, anyTuple)
const commons = fc.oneof(
  fc.nat(9).map((k) => [-k, k]),
  Arbitrary.commonInterval(),
)
const records = fc.oneof(fc.record({ _tag: Arbitrary.decoration(), interval: small }), anyRecord)
const fractions = fc.oneof(fc.tuple(fc.bigInt(-2n, 2n), fc.bigInt(-2n, 2n)), Arbitrary.rational())
const exacts = fc.oneof(
  small.map(X.fromInterval),
  fc.tuple(fractions, fractions),
  Arbitrary.exactInterval(),
)
const decorations = Arbitrary.decoration()
const errors = fc.constantFrom('', '5', '6', '[2,1]', '[inf]').map((text) => leftOf(D.parse(text)))

describe.each([
  ['Interval', I, intervals],
  ['DecoratedInterval', D, records],
  ['ExactInterval', X, exacts],
  ['Rational', Rational, fractions],
  ['Decoration', Decoration, decorations],
  ['ParseError', ParseError, errors],
])('%s', (_, module, values) => {
  describe('Eq', () => laws.eqLaws(module.Eq, values))
  describe('Show', () => laws.showLaws(module.Show, module.Eq, values))
  if (module === ParseError) return
  describe('Ord', () => laws.ordLaws(module.Ord, values))
  test('Ord agrees with Eq', () =>
    forAll([values, values], (a, b) => (module.Ord.compare(a, b) === 0) === module.Eq.equals(a, b)))
})

describe.each([
  ['Interval', I, intervals, commons],
  [
    'ExactInterval',
    X,
    exacts,
    fc.oneof(commons.map(X.fromInterval), exacts.filter(X.isCommonInterval)),
  ],
])('%s', (_, module, values, bounded) => {
  describe('SubsetOrd', () => laws.partialOrdLaws(module.SubsetOrd, values))
  describe('LessOrd', () => laws.partialOrdLaws(module.LessOrd, values))
  describe('InteriorOrd', () => laws.strictOrdLaws(module.InteriorOrd, bounded))
  describe('Disjoint', () => laws.separationLaws(module.Disjoint, values))
  describe('BoundedLattice', () =>
    laws.boundedLatticeLaws(module.BoundedLattice, module.Eq, values))
  describe.each(Object.keys(module).filter((name) => name.startsWith('Monoid')))('%s', (name) =>
    laws.monoidLaws(module[name], module.Eq, values),
  )
})

describe('Decoration.Bounded', () => laws.boundedLaws(Decoration.Bounded, decorations))
describe('MonoidMin', () => laws.monoidLaws(Decoration.MonoidMin, Decoration.Eq, decorations))

test('the orders sort as documented', () => {
  const bare = [EMPTY, [-Infinity, 5], [1, 2], [1, 3], [2, 2]]
  expect(bare.toReversed().sort(I.Ord.compare)).toEqual(bare)
  const decorated = [NAI, trv(...EMPTY), def(1, 2), com(1, 2), trv(1, 3)]
  expect(decorated.toReversed().sort(D.Ord.compare)).toEqual(decorated)
  const tags = ['ill', 'trv', 'def', 'dac', 'com']
  expect(tags.toReversed().sort(Decoration.Ord.compare)).toEqual(tags)
})

test('errors that differ in any field are not equal', () => {
  const error = leftOf(D.parse('5'))
  for (const change of [{ _tag: 'Ambiguous' }, { input: '' }, { position: 1 }, { message: '' }]) {
    expect(ParseError.Eq.equals(error, { ...error, ...change })).toBe(false)
  }
})
