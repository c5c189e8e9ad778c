// ISO 286 fits, against published limits.
import { expect, test } from 'vitest'
import { ExactInterval as X } from '../../dist/index.js'
import * as Q from '../support/rational.js'
import { reference } from '../support/shared.mjs'
import { leftOf, rightOf } from '../support/values.js'

const read = X.parseLooseWith({ unit: 'mm' })
const limitsOf = (size, ...deviations) =>
  deviations.map((text) => Q.lowest(Q.add(Q.ofDecimal(size), Q.ofDecimal(`${text}e-3`))))

const { files, read: file, missing } = reference('iso286')

if (files.includes('cases.csv')) {
  test('every published limit is reproduced, at both ends of its step', () => {
    const rows = file('cases.csv').trim().split(/\r?\n/).slice(1)
    const wrong = rows.filter((row) => {
      const [name, over, upTo, ...deviations] = row.split(',')
      return [`${over}.001`, upTo].some(
        (size) => String(read(`${size} ${name}`).right) !== String(limitsOf(size, ...deviations)),
      )
    })
    expect([rows.length, wrong]).toEqual([7931, []])
  })
} else missing(test)

test.each([
  ['25', 'H7', '0', '21'],
  ['25', 'js7', '-10.5', '10.5'],
  ['25', 'P7', '-35', '-14'],
  ['300', 'M6', '-41', '-9'],
  ['2', 'N9', '-29', '-4'],
])('%s %s is from %s to %s µm', (size, name, ...deviations) =>
  expect(rightOf(read(`${size} ${name}`))).toEqual(limitsOf(size, ...deviations)),
)

test.each(
  '25 I7,25 H19,25 H0,25 H01,25 cd7,25 j8,25 J5,25 Za7,20 t6,10 v6,15 y7,1 a11,1 B11,1 h14,1 N9,25 K9,25 P2'.split(
    ',',
  ),
)('the class of %s is refused by name', (text) =>
  expect(leftOf(read(text)).message).toContain(`no class ${text.split(' ')[1]}`),
)

test.each(['0 H7', '500.001 H7', '600k6'])('the size of %s is refused by name', (text) =>
  expect(leftOf(read(text)).message).toContain(`up to 500 mm, and "${text}"`),
)
