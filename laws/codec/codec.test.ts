import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import * as Codec from '../../lib/Codec.js'
import * as D from '../../lib/DecoratedInterval.js'
import { forAll } from '../support/property.js'
import { com, dac, EMPTY, leftOf, NAI, rightOf } from '../support/values.js'

test.each([
  ['IntervalFromString', Arbitrary.interval()],
  ['Interval', Arbitrary.interval()],
  ['DecoratedIntervalFromString', Arbitrary.decoratedInterval()],
  ['DecoratedIntervalFromLooseString', Arbitrary.decoratedInterval()],
  ['DecoratedInterval', Arbitrary.decoratedInterval()],
  ['IntervalFromLooseString', Arbitrary.interval()],
  ['ExactIntervalFromString', Arbitrary.exactInterval()],
  ['ExactIntervalFromLooseString', Arbitrary.exactInterval()],
])('%s decodes what it encoded, through JSON too', (name, values) =>
  forAll([values], (x) => {
    const codec = Codec[name]
    const stored = JSON.parse(JSON.stringify(codec.encode(x)))
    expect(codec.is(x)).toBe(true)
    expect(rightOf(codec.decode(codec.encode(x)))).toEqual(x)
    expect(rightOf(codec.decode(stored))).toEqual(x)
    expect(codec['~standard'].validate(stored)).toEqual({ value: x })
  }),
)

test.each([
  ['Interval', '[-1.5,"Infinity"]', [-1.5, Infinity]],
  ['Interval', '["Infinity","-Infinity"]', EMPTY],
  ['DecoratedInterval', '{"_tag":"dac","interval":["-Infinity",0]}', dac(-Infinity, 0)],
  ['DecoratedInterval', '{"_tag":"ill","interval":["Infinity","-Infinity"]}', NAI],
  ['DecoratedIntervalFromString', '"[0.1, 0.2]_com"', com(0.09999999999999999, 0.2)],
])('stored %s JSON %s keeps its meaning', (name, json, value) => {
  expect(rightOf(Codec[name].decode(JSON.parse(json)))).toEqual(value)
  expect(JSON.stringify(Codec[name].encode(value))).toBe(json)
})

test.each([
  ['Interval', [2, 1], 'the lower bound 2 exceeds the upper bound 1'],
  ['Interval', [NaN, 1], 'NaN'],
  ['Interval', ['Infinity', 'Infinity'], 'not a real number'],
  ['Interval', [1, null], '1: expected a number, "Infinity" or "-Infinity", but found null'],
  ['Interval', ['1', 2], '0: expected a number'],
  ['Interval', [1, 2, 3], 'an array of length 3'],
  ['DecoratedInterval', null, 'found null'],
  ['DecoratedInterval', { _tag: 'constructor', interval: [1, 2] }, '_tag: expected com'],
  ['DecoratedInterval', { _tag: 'com', interval: [1, {}] }, 'interval.1: expected a number'],
  ['DecoratedInterval', com(1, Infinity), 'unbounded'],
  ['DecoratedInterval', dac(...EMPTY), 'only be trv'],
  ['DecoratedInterval', { _tag: 'ill', interval: [1, 2] }, 'only with the empty'],
  ['IntervalFromString', 5, 'expected a string'],
])('%s refuses %o', (name, value, words) => {
  expect(PathReporter.report(Codec[name].decode(value))).toEqual([expect.stringContaining(words)])
})

test.each([
  ['IntervalFromString', [2, 1], '[empty]'],
  ['Interval', [NaN, 1], ['Infinity', '-Infinity']],
  ['DecoratedIntervalFromString', com(1, Infinity), '[1, inf]_dac'],
  [
    'DecoratedInterval',
    { _tag: 'ill', interval: [1, 2] },
    { _tag: 'ill', interval: ['Infinity', '-Infinity'] },
  ],
  [
    'ExactIntervalFromString',
    [
      [0n, 0n],
      [2n, -4n],
    ],
    '[empty]',
  ],
])('a union encodes every value of the type of %s', (name, value, encoded) =>
  expect(t.union([Codec[name], t.null]).encode(value)).toEqual(encoded),
)

test.each(
  [
    [1, null],
    ['1', 2],
    [1, 2, 3],
    null,
    5,
    { _tag: 'constructor', interval: [1, 2] },
    { _tag: 'com', interval: [1, {}] },
  ].map((x) => [x]),
)('no guard takes %j', (value) =>
  expect(Object.values(Codec).filter((codec) => codec.is?.(value))).toEqual([]),
)

test('the guards take values, and not their encodings', () => {
  expect(Codec.Interval.is([1, 'Infinity'])).toBe(false)
  expect(Codec.DecoratedInterval.is(dac(1, 'Infinity'))).toBe(false)
})

test('an error has the parser’s message and the field’s path', () => {
  const field = t.union([Codec.DecoratedIntervalFromString, t.null])
  const Parts = t.type({ parts: t.array(t.intersection([t.type({ size: field }), t.partial({})])) })
  const [error] = leftOf(Parts.decode({ parts: [{ size: '[1]' }, { size: '[2, 1]' }] }))
  const { message } = leftOf(D.parse('[2, 1]'))
  expect(error.message).toBe(`parts.1.size: ${message} (at position 1 of "[2, 1]")`)
  expect(error.context.map(({ key }) => key)).toContain('size')
})

test('Standard Schema issues carry the path apart from the message', () => {
  const { version, vendor, validate } = Codec.DecoratedInterval['~standard']
  expect([version, vendor]).toEqual([1, 'interval-ts'])
  expect(validate({ _tag: 'com', interval: [1, null] })).toEqual({
    issues: [{ message: expect.stringMatching(/^expected a number/), path: ['interval', 1] }],
  })
})

test('common refuses what is empty or unbounded, and shows it', () => {
  const codec = Codec.common(Codec.DecoratedIntervalFromLooseString)
  expect(rightOf(codec.decode('4700 ± 5%'))).toEqual(com(4465, 4935))
  for (const text of ['[1, inf]_dac', '[empty]_trv', '[nai]']) {
    expect(PathReporter.report(codec.decode(text))[0]).toContain(`${text} is not a common interval`)
  }
  expect([codec.is(com(1)), codec.is(dac(1, Infinity))]).toEqual([true, false])
  expect(codec.encode(com(1, 2))).toBe('[1, 2]_com')
})

test('within shows the value, the limits and the path, and composes', () => {
  const size = Codec.within(Codec.common(Codec.Interval), com(0, 10))
  const report = (value) => PathReporter.report(t.type({ size }).decode({ size: value }))
  expect(rightOf(size.decode([0, 10]))).toEqual([0, 10])
  expect(report([5, 11])).toEqual(['size: [5, 11] is not within the limits [0, 10]'])
  expect(report([5, 'Infinity'])[0]).toMatch(/^size: .* not a common interval/)
  expect(report([5, null])[0]).toMatch(/^size\.1: expected a number/)
  expect(size['~standard'].validate([-1, 0]).issues[0].message).toContain('[-1, 0]')
  const lone = Codec.within([0, 10])(Codec.DecoratedIntervalFromString)
  expect(PathReporter.report(lone.decode('[nai]'))[0]).toContain('holds no value')
})
