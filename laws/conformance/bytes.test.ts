import { expect, test } from 'vitest'
import * as Arbitrary from '../../lib/Arbitrary.js'
import * as D from '../../lib/DecoratedInterval.js'
import * as I from '../../lib/Interval.js'
import { forAll } from '../support/property.js'
import { com, dac, def, EMPTY, leftOf, NAI, rightOf, trv } from '../support/values.js'

/** Each bound is given by its leading bytes. */
const bytesOf = (lo, hi, decoration = '') =>
  Uint8Array.from(Buffer.from(lo.padEnd(16, '0') + hi.padEnd(16, '0') + decoration, 'hex'))

const swapped = (bytes) => bytes.map((byte, i) => (i < 16 ? bytes[i ^ 7] : byte))

test.each([
  [com(-1, 3), ['bff0', '4008', '10']],
  [def(0, 0), ['8000', '0000', '08']],
  [dac(1, Infinity), ['3ff0', '7ff0', '0c']],
  [trv(...EMPTY), ['7ff0', 'fff0', '04']],
  [NAI, ['7ff8', '7ff8', '00']],
])('the stored bytes of %j', (x, parts) => {
  const bytes = bytesOf(...parts)
  expect([D.toBytes(x), D.toBytesLE(x)]).toEqual([bytes, swapped(bytes)])
  expect([D.fromBytes(bytes), D.fromBytesLE(swapped(bytes))].map(rightOf)).toEqual([x, x])
  if (x !== NAI) expect(I.toBytes(x.interval)).toEqual(bytes.slice(0, 16))
})

test.each(['', 'LE'])('bytes%s read back, from inside a larger buffer too', (order) =>
  forAll([Arbitrary.decoratedInterval()], (x) => {
    for (const [module, value] of [
      [D, x],
      [I, x.interval],
    ]) {
      const larger = Buffer.from([1, 2, 3, ...module[`toBytes${order}`](value), 4])
      expect(rightOf(module[`fromBytes${order}`](larger.subarray(3, -1)))).toEqual(value)
    }
  }),
)

test('either zero, and any NaN in NaI, is read', () => {
  expect(rightOf(I.fromBytes(bytesOf('0000', '8000')))).toEqual([0, 0])
  expect(rightOf(D.fromBytes(bytesOf('fff8', '7ff01', '00')))).toEqual(NAI)
})

test.each([
  [['3ff0', '4000'], 'WrongLength'],
  [['4000', '3ff0', '10'], 'InvalidBounds'],
  [['7ff8', '7ff8', '04'], 'InvalidBounds'],
  [['7ff0', '7ff0', '04'], 'InvalidBounds'],
  [['3ff0', '4000', '05'], 'InvalidDecoration'],
  [['3ff0', '4000', '14'], 'InvalidDecoration'],
  [['3ff0', '4000', '00'], 'InvalidDecoration'],
  [['3ff0', '7ff0', '10'], 'InvalidDecoration'],
  [['7ff0', 'fff0', '08'], 'InvalidDecoration'],
])('%j is refused', (parts, tag) => expect(leftOf(D.fromBytes(bytesOf(...parts)))._tag).toBe(tag))

test('what is not bytes, or no longer is, gets an error', () => {
  const gone = new DataView(new ArrayBuffer(16))
  structuredClone(gone.buffer, { transfer: [gone.buffer] })
  const tags = [null, 'abc', Array(16).fill(0), gone].map(
    (value) => leftOf(I.fromBytes(value))._tag,
  )
  expect(tags).toEqual(['NotBytes', 'NotBytes', 'NotBytes', 'WrongLength'])
})
