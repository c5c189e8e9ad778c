// Our codecs among those of io-ts and io-ts-types, and limits on decimal text.
import { fromNullable } from 'io-ts-types/lib/fromNullable.js'
import { withFallback } from 'io-ts-types/lib/withFallback.js'
import { withMessage } from 'io-ts-types/lib/withMessage.js'
import { withValidate } from 'io-ts-types/lib/withValidate.js'
import fc from 'fast-check'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import * as Codec from '../../lib/Codec.js'
import { DecoratedInterval as D, ExactInterval as X, Interval as I } from '../../lib/index.js'
import { forAll } from '../support/property.js'
import { rightOf } from '../support/values.js'

const Text = Codec.IntervalFromString
const LOOSE = ['Interval', 'DecoratedInterval', 'ExactInterval'].map(
  (kind) => `${kind}FromLooseString`,
)
const report = (codec, value) => PathReporter.report(codec.decode(value))

const wrappers = [(codec) => codec, Codec.common, Codec.within([0, 9])]

test.each(wrappers)('a codec’s own validate is kept (%#)', (wrap) => {
  const never = wrap(withValidate(Text, (value, context) => t.failure(value, context, 'not today')))
  expect([report(never, '[1]'), never['~standard'].validate('[1]')]).toEqual([
    ['not today'],
    { issues: [{ message: 'not today' }] },
  ])
  expect(wrap(withMessage(Text, () => 'a size, please'))['~standard'].validate('x').issues).toEqual(
    [{ message: 'a size, please' }],
  )
  expect(wrap(withFallback(Text, [1, 2]))['~standard'].validate('x')).toEqual({ value: [1, 2] })
  expect(rightOf(wrap(fromNullable(Text, [3, 4])).decode(null))).toEqual([3, 4])
  expect(withMessage(wrap(Text), () => 'outer')['~standard'].validate('x').issues).toEqual([
    { message: 'outer' },
  ])
})

test('common and within take a union and a pipe', () => {
  const either = Codec.within(Codec.common(t.union([Text, Codec.Interval])), [0, 3.3])
  expect(
    ['[3.3]', [1, 3.3], '[3.30000000000000001]', [1, 'Infinity'], 7].map(
      (value) => either.decode(value)._tag,
    ),
  ).toEqual(['Right', 'Right', 'Left', 'Left', 'Left'])
  expect(either['~standard'].validate(7).issues).toHaveLength(2)
  const piped = Codec.within(t.string.pipe(Text), [0, 3.3])
  expect([piped.decode('[3.3]')._tag, piped.encode([1, 2])]).toEqual(['Right', '[1, 2]'])
  expect(piped['~standard'].validate(7).issues).toEqual([
    { message: expect.stringContaining('the number 7') },
  ])
  expect(report(Codec.common(t.union([Text, t.null])), null)).toEqual([
    'expected an interval, but found null',
  ])
})

const Both = t.intersection([t.type({ a: Text }), t.partial({ b: Text })])

test.each([
  t.exact(Both),
  t.readonly(Both),
  t.brand(Both, () => true, 'Part'),
  t.recursion('Part', () => t.readonly(t.exact(Both))),
  t.union([t.readonly(Both), t.exact(Both)]),
  t.UnknownRecord.pipe(Both),
  withMessage(t.unknown, () => '').pipe(t.readonly(Both)),
])('a path holds only fields (%#)', (codec) => {
  const paths = (outer, value) => [
    ...new Set(report(outer, value).map((message) => message.split(':')[0])),
  ]
  expect(paths(t.type({ x: codec }), { x: { a: '?' } })).toEqual(['x.a'])
  expect(paths(t.readonlyArray(t.tuple([codec])), [[{ a: '[1]' }], [{ a: '?' }]])).toEqual([
    '1.0.a',
  ])
})

test.each(LOOSE)('%s reads a JSON number as the decimal that it prints as', (name) => {
  for (const codec of [Codec[name], Codec[`${name}With`]({ decimalMark: ',', unit: 'mm' })]) {
    expect([10.02, 1e-7, -0].map(codec.decode, codec)).toEqual(
      ['10.02', '1e-7', '0'].map((text) => Codec[name].decode(text)),
    )
    expect([NaN, Infinity].map((value) => codec.decode(value)._tag)).toEqual(['Left', 'Left'])
  }
})

test.each([
  [LOOSE[0], Arbitrary.interval()],
  [LOOSE[1], Arbitrary.decoratedInterval()],
  [LOOSE[2], Arbitrary.exactInterval()],
])('%sWith decodes what it encoded', (name, values) =>
  forAll(
    [values, fc.constantFrom('.', ','), fc.constantFrom(undefined, 'mV', '%')],
    (x, decimalMark, unit) => {
      const codec = Codec[`${name}With`]({ decimalMark, unit })
      expect(rightOf(codec.decode(codec.encode(x)))).toEqual(x)
    },
  ),
)

test.each(LOOSE)('%sWith does not take a unit for its options', (name) =>
  expect(() => Codec[`${name}With`]('V')).toThrow(/expected options, but found string/),
)

const LIMITS = [[0.1, 3.3], rightOf(X.parse('[0.1, 3.3]'))]

test.each(LOOSE.flatMap((name) => LIMITS.map((limits) => [name, limits])))(
  '%s is held to decimal limits (%#)',
  (name, limits) => {
    const codec = Codec.within(Codec[name], limits)
    for (const value of ['3.3', 3.3, '0.1', '3.2 ± 0.1', '0.1..3.3']) {
      const read = rightOf(codec.decode(value))
      expect([codec.is(structuredClone(read)), codec.decode(codec.encode(read))._tag]).toEqual([
        true,
        'Right',
      ])
    }
    for (const value of [
      '3.3 +1e-30/0',
      '0.099999999999999999999',
      3.3000000000000003,
      '1e999999999',
    ]) {
      expect(report(codec, value)[0]).toMatch(
        /^[^x]*(is not within the limits \[0\.1, 3\.3\]|digits.*)$|exact value/,
      )
    }
  },
)

test('limits that were parsed accept what they were parsed from, and it can be stored', () => {
  for (const module of [I, D, X]) {
    const codec = Codec.within(Codec.IntervalFromLooseString, rightOf(module.parse('[1/3, 2/3]')))
    expect(codec.decode(codec.encode(rightOf(codec.decode('1/3..2/3'))))._tag).toBe('Right')
    expect(codec.name + report(codec, '1/7')).not.toContain('0x')
  }
})

test('data is held to the limits as binary64 numbers, and no message is in hexadecimal', () => {
  expect(Codec.within(Codec.Interval, [0.1, 3.3]).decode([0.1, 3.3])._tag).toBe('Right')
  expect(report(Codec.within(Codec.Interval, [0, 3.3]), [0.1, 3.3000000000000003])).toEqual([
    '[0.1, 3.3000000000000003] is not within the limits [0, 3.3]',
  ])
  expect(report(Codec.within(Codec.Interval, rightOf(X.parse('[0, 0.1]'))), [0, 0.1])).toEqual([
    '[0, 0.10000000000000001] is not within the limits [0, 0.1]',
  ])
  expect(report(Codec.common(Codec.Interval), [0.1, 'Infinity'])[0]).toContain('[0.1, inf] is not')
})
