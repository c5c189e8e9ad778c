// The solvers work in place, and often write a result over one of its operands.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import * as arithmetic from '../../lib/bare/arithmetic.js'
import { pownInto } from '../../lib/bare/functions/powers.js'
import { Interval as I } from '../../lib/index.js'
import { forAll } from '../support/property.js'

const interval = Arbitrary.interval()

/** x is in register 0, y in 2, and 4 is spare. Only the target may change. */
const expectInPlace = (operation, x, y, expected) => {
  for (const to of [0, 2, 4]) {
    const r = Float64Array.of(...x, ...y, 7, 7)
    const wanted = r.slice()
    wanted.set(expected, to)
    operation(r, to)
    expect(r).toEqual(wanted)
  }
}

test.each(['add', 'sub', 'mul', 'div', 'sqr', 'sqrt'])('%s in place is as on tuples', (name) =>
  forAll([interval, interval], (x, y) =>
    expectInPlace((r, to) => arithmetic[`${name}Into`](r, to, 0, 2), x, y, I[name](x, y)),
  ),
)

test('pown in place is as on tuples', () =>
  forAll([interval, fc.integer({ min: -3, max: 70 })], (x, n) =>
    expectInPlace((r, to) => pownInto(r, to, 0, n), x, x, I.pown(x, n)),
  ))
