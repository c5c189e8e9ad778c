// The theorems that make interval evaluation valid, for every operation that returns an interval.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import * as D from '../../lib/DecoratedInterval.js'
import * as I from '../../lib/Interval.js'
import { forAll } from '../support/property.js'
import { OPERATIONS } from '../support/signatures.js'
import { com, dac, def, NAI } from '../support/values.js'

const ORDER = ['ill', 'trv', 'def', 'dac', 'com']
const exponent = fc.integer({ min: -7, max: 7 }).filter((n) => n !== 0)
const hullOfPieces = (result) => (Array.isArray(result[0]) ? I.convexHull(...result) : result)

const nested = fc
  .tuple(Arbitrary.interval(), Arbitrary.interval())
  .chain(([x, y]) => fc.constantFrom([x, I.convexHull(x, y)], [I.intersection(x, y), x]))

describe.each(OPERATIONS)('%s', (name, kinds) => {
  // Cancellation is no extension of a point function: a narrower x can leave it with no answer.
  if (!name.startsWith('cancel')) {
    test('a smaller input gives a result within the larger one’s', () =>
      forAll(
        kinds.map((kind) => (kind === 'n' ? exponent.map((n) => [n, n]) : nested)),
        (...pairs) => {
          const [inner, outer] = [0, 1].map((i) =>
            hullOfPieces(I[name](...pairs.map((pair) => pair[i]))),
          )
          return I.subset(inner, outer)
        },
      ))
  }

  test('decorated is bare, with a tag that fits and is no stronger than any input’s', () =>
    forAll(
      kinds.map((kind) => (kind === 'n' ? exponent : Arbitrary.decoratedInterval())),
      (...args) => {
        const results = [D[name](...args)].flat()
        const weakest = Math.min(...args.map((x) => ORDER.indexOf(x._tag ?? 'com')))
        if (weakest === 0) return results.forEach((result) => expect(result).toEqual(NAI))
        expect(results.flatMap(D.intervalPart)).toEqual(
          I[name](...args.map((x) => x.interval ?? x)).flat(),
        )
        for (const { _tag, interval } of results) {
          const fits = interval[0] > interval[1] ? 1 : interval.every(Number.isFinite) ? 4 : 3
          expect(ORDER.slice(1, Math.min(weakest, fits) + 1)).toContain(_tag)
        }
      },
    ))
})

test.each([
  ['sign', com(0), dac(0)],
  ['sign', com(1, 2), com(1)],
  ['floor', com(1, 1.5), dac(1)],
  ['floor', com(0.5, 1), def(0, 1)],
  ['ceil', com(0.25, 0.5), com(1)],
  ['trunc', com(-0.5, 0), com(0)],
  ['trunc', com(-1.5, -1), dac(-1)],
  ['roundTiesToEven', com(-0.5, 0.5), dac(0)],
  ['roundTiesToEven', com(2 ** 53), com(2 ** 53)],
  ['roundTiesToAway', com(0.49999999999999994), com(0)],
])('%s tells com, dac and def apart on %o', (name, x, expected) =>
  expect(D[name](x)).toEqual(expected),
)

test('an operation serves as a reducer', () => {
  expect(
    [
      [1, 2],
      [3, 4],
      [5, 6],
    ].reduce(I.add),
  ).toEqual([9, 12])
  expect([com(2), com(3)].reduce(D.mul, D.one)).toEqual(com(6))
})
