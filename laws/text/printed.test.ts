// The enclosure of the decimal that a number prints as, against exact fractions.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import * as I from '../../lib/Interval.js'
import { forAll } from '../support/property.js'
import * as Q from '../support/rational.js'

const decimals = (digits, exponents) =>
  fc
    .tuple(fc.bigInt(1n, 10n ** BigInt(digits)), fc.integer(exponents))
    .map(([n, k]) => Number(`${n}e${k}`))

test.each([
  ['any number', Arbitrary.finiteNumber()],
  ['any bits', fc.bigInt(0n, 0x7fefffffffffffffn).map(Q.fromOrdinal)],
  ['short decimals', decimals(5, { min: -30, max: 30 })],
  ['15 to 17 digits', fc.oneof(...[15, 16, 17].map((n) => decimals(n, { min: -40, max: 10 })))],
  [
    'exact ones',
    fc
      .tuple(fc.maxSafeNat(), fc.nat(53), fc.integer({ min: -30, max: 30 }))
      .map(([m, cut, e]) => Math.floor(m / 2 ** cut) * 2 ** e),
  ],
  [
    'powers of ten and their neighbours',
    fc
      .tuple(fc.integer({ min: -323, max: 308 }), fc.integer({ min: -1, max: 1 }))
      .map(([k, step]) => Q.neighbour(Number(`1e${k}`), step)),
  ],
])('of is tightest on %s', (_, numbers) =>
  forAll(
    [numbers.map(Math.abs), fc.constantFrom(1, -1)],
    (size, sign) => {
      const x = sign * size + 0
      const side = Q.compare(Q.ofDecimal(String(x)), Q.of(x))
      expect(I.of(x)).toEqual([Q.neighbour(x, -(side < 0)), Q.neighbour(x, +(side > 0))])
    },
    4000,
  ),
)
