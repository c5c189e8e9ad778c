// What JavaScript can do that the types forbid: pass the wrong thing, and change a result.
import { runInNewContext } from 'node:vm'
import * as E from 'fp-ts/lib/Either.js'
import { concatAll } from 'fp-ts/lib/Monoid.js'
import { describe, expect, test } from 'vitest'
import * as Codec from '../../lib/Codec.js'
import * as library from '../../lib/index.js'
import { formula } from '../support/formulas.js'
import { SIGNATURES } from '../support/signatures.js'
import { EMPTY, gridOf } from '../support/values.js'

const {
  DecoratedInterval: D,
  ExactInterval: X,
  Interval: I,
  Formula,
  Rational,
  Reduction,
  Solve,
} = library

const KINDS = [
  ['Interval', I, (x) => [...x]],
  ['DecoratedInterval', D, D.newDec],
  ['ExactInterval', X, X.fromInterval],
]

const JUNK = [
  500,
  '[1, 2]',
  null,
  undefined,
  {},
  [],
  ['1', '2'],
  [1, null],
  [1, 2, 3],
  E.right([1, 2]),
  Float64Array.of(1, 2),
  { 0: 1, 1: 2, length: 2 },
  { _tag: 'COM', interval: [1, 2] },
  { _tag: 'com', interval: 1 },
  { _tag: 'dac', interval: ['1', '2'] },
  { _tag: 'ill', interval: [1, 2, 3] },
  { _tag: 'ill' },
  { interval: [1, 2] },
]

describe.each(KINDS)('%s', (_, module, convert) => {
  const wrong = [
    ...JUNK,
    ...KINDS.filter(([, other]) => other !== module).map(([, other]) => other.one),
  ]
  const signatures = SIGNATURES.filter(([name]) => name in module)
  const argumentsFor = (kinds, x, y = x) =>
    kinds.map((kind, i) => (kind === 'x' ? convert(i === 0 ? x : y) : module === X ? [2n, 1n] : 2))

  test.each(signatures)(
    '%s throws on each wrong argument, in both styles, beside empty too',
    (name, kinds) => {
      for (const x of [[1, 2], EMPTY]) {
        kinds.forEach((kind, i) => {
          for (const value of kind === 'x' ? wrong : ['2', null, [2, 2]]) {
            const args = argumentsFor(kinds, x).with(i, value)
            expect(() => module[name](...args)).toThrow(/^expected .*, but found .*: \w/)
            if (args.length > 1)
              expect(() => module[name](...args.slice(1))(args[0])).toThrow(TypeError)
            if (i > 0) expect(() => module[name](...args.slice(1))).toThrow(TypeError)
          }
        })
      }
    },
  )

  test('so do lists, options and instances, and a reader gives a Left', () => {
    const instances = Object.values(module).filter(
      (value) => typeof value === 'object' && !Array.isArray(value),
    )
    const methods = instances.flatMap(Object.values).filter((value) => typeof value === 'function')
    for (const value of wrong) {
      for (const f of [module.sum, module.mean])
        expect(() => f([module.one, value])).toThrow(TypeError)
      for (const method of methods) expect(() => method(value, module.one)).toThrow(TypeError)
      expect(() => module.format(value, { digits: 3 })).toThrow(TypeError)
      expect(module.fromBounds(value, 'x')._tag).toBe('Left')
      if (typeof value !== 'string')
        expect([module.parse(value)._tag, module.parseLoose(value)._tag]).toEqual(['Left', 'Left'])
    }
    for (const options of [
      3,
      { digits: '3' },
      { digits: 3, form: 'plusminus' },
      { decimals: 1, rounding: 'up' },
    ]) {
      expect(() => module.format(module.one, options)).toThrow(TypeError)
    }
    expect(() => module.of('1')).toThrow(TypeError)
    expect(() => module.sum(5)).toThrow(TypeError)
  })

  test('no result shares anything with another, an argument or a constant', () => {
    const seen = new Set()
    const claim = (value) => {
      if (typeof value !== 'object' || value === null) return
      if (seen.has(value))
        expect.fail(
          `${JSON.stringify(value, (__, v) => (typeof v === 'bigint' ? String(v) : v))} is shared`,
        )
      seen.add(value)
      if (!ArrayBuffer.isView(value)) Object.values(value).forEach(claim)
    }
    for (const [, other] of KINDS)
      for (const name of 'empty entire zero one pi e nai'.split(' ')) claim(other[name])
    const grid = gridOf([-Infinity, -1, 0, 1, Infinity])
    for (const [name, kinds] of signatures) {
      for (const args of grid.flatMap((x) => grid.map((y) => argumentsFor(kinds, x, y)))) {
        claim([args, module[name](...args)])
        if (module === D && kinds[0] === 'x') claim(D[name](D.nai, ...args.slice(1)))
      }
      seen.clear()
      for (const constant of 'empty entire zero one pi e nai'.split(' ')) claim(module[constant])
    }
    for (let round = 0; round < 2; round++) {
      claim(
        ['[]', '[entire]', '[0]', '[nai]', '∅', '1'].flatMap((text) => [
          module.parse(text),
          module.parseLoose(text),
        ]),
      )
      claim([
        module.of(NaN),
        module.of(1),
        module.sum([]),
        module.sum([module.one]),
        module.mean([]),
      ])
      claim(
        Object.keys(module).flatMap((name) =>
          name.startsWith('Monoid') ? [concatAll(module[name])([])] : [],
        ),
      )
      claim([
        module.SubsetOrd?.compare(convert([0, 2]), convert([1, 3])),
        module.BoundedLattice?.zero,
      ])
    }
  })
})

test('an array of another realm or of a subclass is an interval', () => {
  class Pair extends Array {}
  for (const x of [runInNewContext('[1, 2]'), Pair.of(1, 2)]) {
    expect([I.add(x, x), I.sub(x)([3, 3]), I.subset(x, [0, 1])]).toEqual([[2, 4], [1, 2], false])
  }
})

test('the other modules throw on a wrong argument too', () => {
  const calls = [
    () => Rational.toText(0.5),
    () => Rational.Ord.compare([1, 2], [1n, 2n]),
    () => library.Decoration.Ord.compare('COM', 'com'),
    () => D.setDec([1, 2], 'COM'),
    () => D.newDec(D.one),
    () => X.fromInterval(X.one),
    () => X.toInterval([1, 2]),
    () => Reduction.sum(5),
    () => Reduction.sum([1], { rounding: 'floor' }),
    () => Formula.variables('x + y'),
    () => Formula.Show.show(Formula.parse('x')),
    () => Codec.within(Codec.Interval, 5),
    () => Codec.common(undefined),
    () => Codec.IntervalFromString.encode(D.one),
  ]
  for (const call of calls) expect(call).toThrow(/^expected /)
  expect(() => I.subset(I.parse('[1]'), [1, 2])).toThrow('an Either, which must be unwrapped')
  expect([null, 'x', 5].map((f) => Solve.roots(f, {}).left._tag)).toEqual(
    Array(3).fill('InvalidFormula'),
  )
})

test('changing a result of a formula changes no later one', () => {
  for (const text of ['pi', 'x', '1/0', '2']) {
    const compiled = Formula.compile(formula(text)).right
    const results = () => [
      compiled({ x: D.one }).right,
      Solve.range(formula(text), { x: D.one }).right.enclosure,
    ]
    const before = structuredClone(results())
    for (const { interval } of results()) interval.fill(7)
    expect([results(), D.one.interval, I.pi[0]]).toEqual([before, [1, 1], Math.PI])
  }
})
