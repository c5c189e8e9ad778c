// What every function promises, whatever it computes.
import fc from 'fast-check'
import { pipe } from 'fp-ts/lib/function.js'
import { describe, expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import * as D from '../../lib/DecoratedInterval.js'
import * as I from '../../lib/Interval.js'
import { forAll } from '../support/property.js'
import { SIGNATURES } from '../support/signatures.js'
import {
  anyRecord,
  anyTuple,
  com,
  dac,
  EMPTY,
  leftOf,
  NAI,
  rightOf,
  trv,
} from '../support/values.js'

/** The reading that the data model prescribes, written out apart from the library. */
const reading = (value) => {
  if (Array.isArray(value)) return value[1] - value[0] >= 0 ? value.map((b) => b + 0) : EMPTY
  if (typeof value !== 'object') return value
  if (value._tag === 'ill') return NAI
  const interval = reading(value.interval)
  if (interval === EMPTY) return trv(...EMPTY)
  return value._tag === 'com' && !interval.every(Number.isFinite)
    ? dac(...interval)
    : { ...value, interval }
}

const frozen = (value) => {
  if (Array.isArray(value)) return Object.freeze([...value])
  return value._tag ? Object.freeze({ ...value, interval: frozen(value.interval) }) : value
}

const isInterval = (name, result) =>
  name !== 'midRad' && (result.interval || (Array.isArray(result) && typeof result[0] === 'number'))

const argumentsOf = (kinds, x) =>
  kinds.map(
    (kind) => ({ x, m: Arbitrary.finiteNumber(), n: fc.integer({ min: -5, max: 5 }) })[kind],
  )

describe.each(SIGNATURES)('%s', (name, kinds) => {
  test.each([
    ['bare', I, anyTuple],
    ['decorated', D, anyRecord],
  ])('%s: reads any value of the type, leaves it alone, pipes, and is canonical', (_, module, x) =>
    forAll(
      argumentsOf(kinds, x),
      (...args) => {
        const f = module[name]
        const result = f(...args.map(reading))
        expect(f(...args, 7, [8, 9])).toEqual(result)
        expect(f(...args.map(frozen))).toEqual(result)
        if (args.length > 1) expect(pipe(args[0], f(...args.slice(1)))).toEqual(result)
        if (isInterval(name, result)) expect(result).toEqual(reading(result))
      },
      200,
    ),
  )
})

test('the operations on decorations read a record as setDec would make it', () =>
  forAll([anyRecord], (x) => {
    const { _tag, interval } = reading(x)
    expect(D.setDec(x.interval, x._tag)).toEqual({ _tag, interval })
    expect([D.decorationPart(x), D.intervalPart(x)]).toEqual([_tag, interval])
    expect(pipe(x, D.match({ [_tag]: (bounds) => bounds }))).toEqual(interval)
    expect(rightOf(D.atLeast(x, _tag))).toEqual({ _tag, interval })
  }))

test('atLeast says what it found and what it needed', () => {
  expect(leftOf(pipe(com(1, Infinity), D.atLeast('com')))).toEqual({
    _tag: 'WeakDecoration',
    required: 'com',
    value: dac(1, Infinity),
    message: expect.stringContaining('dac where com is required'),
  })
  expect(leftOf(D.atLeast(com(1), 'COM')).message).toContain('not a decoration')
})

test('the generators reach the values that break numerical code', () => {
  const sample = fc.sample(Arbitrary.decoratedInterval(), { seed: 1, numRuns: 2000 })
  const reaches = (holds) => expect(sample.some(({ interval }) => holds(...interval))).toBe(true)
  reaches((lo) => lo > 0 && lo < 2 ** -1022)
  reaches((_, hi) => hi === Number.MAX_VALUE)
  reaches((lo, hi) => lo === -Infinity && hi === 0)
  reaches((lo, hi) => lo > hi)
  reaches((lo, hi) => lo === 1 && hi === 1 + 2 ** -52)
  expect(new Set(sample.map(({ _tag }) => _tag)).size).toBe(5)
  expect(fc.sample(Arbitrary.finiteNumber(), { seed: 1, numRuns: 2000 })).toContainEqual(-0)
})
