// The codecs of designs and of answers, exact text at large sizes, and every codec's JSON Schema.
import { readFileSync } from 'node:fs'
import Ajv from 'ajv'
import Ajv2020 from 'ajv/dist/2020.js'
import { concatAll } from 'fp-ts/lib/Monoid.js'
import * as t from 'io-ts'
import { JsonFromString } from 'io-ts-types'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { describe, expect, test } from 'vitest'
import * as Arbitrary from '../../dist/Arbitrary.js'
import * as Codec from '../../dist/Codec.js'
import {
  DecoratedInterval as D,
  Design,
  ExactInterval as X,
  Formula,
  Tolerance,
} from '../../dist/index.js'
import { answers, designNamed, MORE } from '../support/designs.mjs'
import { forAll } from '../support/property.js'
import * as Q from '../support/rational.js'
import { leftOf, rightOf } from '../support/values.js'

const stored = (codec, value) => JSON.parse(JSON.stringify(codec.encode(value)))
const inputSchema = (codec, target = 'draft-2020-12') =>
  codec['~standard'].jsonSchema.input({ target })
const isValid = (schema, json) => new Ajv2020({ strict: true }).validate(schema, json)

const expectStored = (codec, value) => {
  expect([codec.is(value), rightOf(codec.decode(stored(codec, value)))]).toEqual([true, value])
  expect(isValid(inputSchema(codec), stored(codec, value))).toBe(true)
}

const DESIGN = JSON.parse(
  '{"parts":{"__proto__":"≥ -1 V","b":{"value":2,"drift":{"age":"±1%"}}},"require":{"r":{"formula":"b/3","limits":"> 1"},"s":{"formula":"sqrt(__proto__/1 V)","limits":"≥ 0"}}}',
)

test('a design, its report and the answers of Tolerance survive JSON', () => {
  for (const design of [DESIGN, MORE.string].map((json) => rightOf(Design.parse(json)))) {
    expectStored(Codec.Design, design)
    expectStored(Codec.Report, Design.check(design))
  }
  const parts = Object.fromEntries([['__proto__', rightOf(X.parse('[0.1, 1/3]'))]])
  for (const text of [
    '1/__proto__',
    'sqrt(-__proto__)',
    'sin(__proto__)^2 + cos(__proto__)^2',
    '1',
  ]) {
    const f = rightOf(Formula.parse(text))
    expectStored(Codec.ToleranceVerdict, rightOf(Tolerance.check(f, parts, X.one, { maxSteps: 9 })))
    expectStored(Codec.ToleranceAnalysis, rightOf(Tolerance.analyse(f, parts, { maxSteps: 9 })))
  }
  forAll([Arbitrary.rational()], (q) => {
    expect(rightOf(Codec.RationalFromString.decode(Codec.RationalFromString.encode(q)))).toEqual(q)
  })
})

test('a stored report keeps its meaning', () => {
  const corner = (value) => ({
    value: `[${value}, ${value}]`,
    settings: [
      { part: 'a', value, unit: 'V' },
      { part: 'a', drift: 'age', value: '0', unit: '%' },
    ],
  })
  const row = {
    name: 'r',
    verdict: 'Fails',
    unit: 'V',
    limits: '[1, inf]',
    strict: [true, false],
    nominal: '[1.5, 1.5]',
    range: '[1, 2]',
    accuracy: 'exact',
    margin: '0',
    least: corner('1'),
    greatest: corner('2'),
    failure: corner('1'),
    contributions: [{ part: 'a', share: 1 }],
  }
  const design = {
    parts: { a: { value: '1 V to 2 V', drift: { age: '0%' } } },
    require: { r: { formula: 'a', limits: '> 1 V' } },
  }
  const report = Design.check(rightOf(Design.parse(design)))
  expect(rightOf(Codec.Report.decode({ verdict: 'Fails', requirements: [row] }))).toEqual(report)
  expect(
    PathReporter.report(
      Codec.Report.decode({ verdict: 'No', requirements: [{ ...row, margin: 0 }] }),
    ),
  ).toEqual([
    expect.stringMatching(/^verdict: expected Holds/),
    expect.stringMatching(/^requirements.0.margin: expected a number as text/),
  ])
})

describe('long exact text', () => {
  const EXACT = [
    Codec.ExactIntervalFromString,
    Codec.ExactIntervalFromLooseString,
    Codec.ExactIntervalFromLooseStringWith({ decimalMark: ',' }),
  ]

  test.each([
    [X.of(1 + 0.05 / 12), 1000],
    [rightOf(X.parse('[7301/7300, 7303/7300]')), 3000],
    [rightOf(X.parse('[1e-300, 1.25e300]')), 100],
  ])('of a long product is exact, and is read back (%#)', (factor, count) => {
    const product = concatAll(X.MonoidProduct)(Array(count).fill(factor))
    expect(product).toEqual(factor.map((q) => q.map((n) => n ** BigInt(count))))
    for (const codec of EXACT) expect(rightOf(codec.decode(codec.encode(product)))).toEqual(product)
  })

  test('stays in lowest terms through a long run of sums and products', () => {
    let [x, q] = [X.one, Q.ratio(1n)]
    for (let k = 1n; k < 400n; k++) {
      const step = Q.ratio(k % 3n ? 6n * k + 1n : -10n * k, 4n * k + 2n)
      const operand = [Q.lowest(step), Q.lowest(step)]
      ;[x, q] =
        k % 2n
          ? [X.mul(x, operand), Q.mul(q, step)]
          : [X.add(X.recip(x), operand), Q.add(Q.div(Q.ratio(1n), q), step)]
      if (k % 57n === 0n) expect(x[0]).toEqual(Q.lowest(q))
    }
    expect(X.sub(x, x)).toEqual(X.zero)
    expect(x[1][1] > 2n ** 600n).toBe(true)
  })

  test.each([`[${'1'.repeat(1_000_000)}, 2]`, '[1e-9999999, 1]', `[2${'0'.repeat(20_000)}, 1]`])(
    'is refused beyond its limit, or reversed (%#)',
    (text) =>
      expect(leftOf(Codec.ExactIntervalFromString.decode(text))[0].message).toMatch(/limit|over/),
  )
})

test.each([
  [Codec.IntervalFromLooseString, [0.1 + 0.2, 1], 0.1 + 0.2],
  [Codec.IntervalFromString, [0, 0.7 + 0.1], '[0, 0.7999999999999999]'],
  [
    Codec.DecoratedIntervalFromLooseStringWith({ decimalMark: ',' }),
    [0.1 + 0.2, 1],
    '0,30000000000000004 to 0,5',
  ],
])('within reads what it writes beside a limit (%#)', (inner, limits, input) => {
  const codec = Codec.within(inner, limits)
  const x = rightOf(codec.decode(input))
  for (const value of [x, structuredClone(x)])
    expect(rightOf(codec.decode(codec.encode(value)))).toEqual(x)
  expect(Codec.within(Codec.IntervalFromString, [0.1 + 0.2, 1]).decode('[0.3, 0.3]')._tag).toBe(
    'Left',
  )
})

const field = t.type({ a: Codec.IntervalFromString })

test.each([
  [t.union([field, t.null]), { a: 'x' }, 'a'],
  [t.union([t.null, field], 'Named'), { a: 'x' }, 'a'],
  [t.intersection([t.partial({}), field]), { a: 'x' }, 'a'],
  [t.array(t.union([field, t.null])), [null, { a: 'x' }], '1.a'],
  [t.union([t.array(field), t.null]), [{ a: 'x' }], '0.a'],
  [t.tuple([field]), [{ a: 'x' }], '0.a'],
  [t.record(t.string, field), { 0: { a: 'x' } }, '0.a'],
  [t.array(field, 'Rows'), [{ a: 'x' }], '0.a'],
])('a path through JsonFromString has only fields (%#)', (inner, json, path) =>
  expect(
    PathReporter.report(JsonFromString.pipe(inner).decode(JSON.stringify(json))),
  ).toContainEqual(expect.stringMatching(`^${path}: expected`)),
)

const CODECS = [
  ...Object.entries(Codec).filter(([, codec]) => codec.decode),
  ['volts', Codec.IntervalFromLooseStringWith({ unit: 'V', decimalMark: ',' })],
  ['within', Codec.within(Codec.common(Codec.ExactIntervalFromLooseString), [10, 20])],
  ['data within', Codec.within(Codec.DecoratedInterval, D.newDec([10, Infinity]))],
]

test.each(CODECS)('%s has a schema that takes its examples, as it does itself', (_, codec) => {
  for (const [target, ajv] of [
    ['draft-07', new Ajv({ strict: true })],
    ['draft-2020-12', new Ajv2020({ strict: true })],
  ]) {
    const schema = inputSchema(codec, target)
    const [takes, gives] = [schema, codec['~standard'].jsonSchema.output({ target })].map((one) =>
      ajv.compile(one),
    )
    expect([
      schema.description.length > 10,
      schema.examples.length > 0,
      takes(null),
      takes([]),
    ]).toEqual([true, true, false, false])
    for (const example of schema.examples) {
      const value = rightOf(codec.decode(example))
      expect([takes(example), takes(stored(codec, value))]).toEqual([true, true])
      if (!JSON.stringify(stored(codec, value)).includes('Infinity'))
        expect(gives(value)).toBe(true)
    }
  }
  expect(Object.keys(inputSchema(codec, 'openapi-3.0'))).toEqual(
    expect.not.arrayContaining(['$schema', 'examples']),
  )
  expect(() => inputSchema(codec, 'draft-04')).toThrow('draft-07')
})

test('the published schema of a design is the codec’s, and finds a misspelt key', () => {
  const schema = JSON.parse(
    readFileSync(new URL('../../docs/design.schema.json', import.meta.url), 'utf8'),
  )
  expect(schema).toEqual(inputSchema(Codec.Design, 'draft-07'))
  const takes = new Ajv({ strict: true }).compile(schema)
  for (const json of [...Object.values(MORE), ...Object.keys(answers).map(designNamed)])
    expect(takes({ ...json, $schema: 'x' })).toBe(true)
  for (const [good, bad] of [
    ['"let"', '"lets"'],
    ['"drift"', '"drifts"'],
    ['"limits"', '"limit"'],
  ])
    expect(takes(JSON.parse(JSON.stringify(MORE.crank).replace(good, bad)))).toBe(false)
})
