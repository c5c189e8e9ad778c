import { expect, test } from 'vitest'
import * as D from '../../lib/DecoratedInterval.js'
import * as I from '../../lib/Interval.js'
import { leftOf, rightOf } from '../support/values.js'

const withComma = D.parseLooseWith({ decimalMark: ',' })

test.each([
  ['0.1', '[0.1]'],
  ['2/3', '[2/3]'],
  ['1E-3', '[1e-3]'],
  ['3.56 ± 0.01', '[3.55, 3.57]'],
  ['3.56 +/- 0.01', '[3.55, 3.57]'],
  ['3.56+-0.01', '[3.55, 3.57]'],
  ['0.1 ± 0.2', '[-0.1, 0.3]'],
  ['4700 ± 5%', '[4465, 4935]'],
  ['-4700 ± 5 %', '[-4935, -4465]'],
  ['(3.56 ± 0.01)e2', '[355, 357]'],
  ['25 +0.02/-0.01', '[24.99, 25.02]'],
  ['25 +0.02 -0.01', '[24.99, 25.02]'],
  ['25 -0.01 / +0.02', '[24.99, 25.02]'],
  ['25 +0.02/+0.01', '[25.01, 25.02]'],
  ['100 +80%/-20%', '[80, 180]'],
  ['100 +5%/-0', '[100, 105]'],
  ['6.96(8)e-2', '6.96?8e-2'],
  ['1..2', '[1, 2]'],
  ['1-2', '[1, 2]'],
  ['1 – 2', '[1, 2]'],
  ['-1.5 .. -.5', '[-1.5, -0.5]'],
  ['[1; 2]', '[1, 2]'],
  ['[1..2]', '[1, 2]'],
  ['[1, ∞)', '[1,]'],
  ['(−∞, 2]', '[,2]'],
  ['(-inf; +∞)', '[,]'],
  ['∅', '[]'],
  ['−3.56\u00a0±\u20091e−2', '[-3.57, -3.55]'],
  ['[−1,\u202f2]', '[-1, 2]'],
  ['−10?u', '-10?u'],
  ['\ufeff 1 ± 1\r\n', '[0, 2]'],
  ['0x1p-1 ± 1/4', '[0.25, 0.75]'],
  ['1 ± 1e-999999999999', '[0.99999999999999999, 1.00000000000000001]'],
  ['1e-999999999999 ± 1', '[-1, 1.00000000000000001]'],
  ['1e999999999999 ± 100%', '[0, 1e999]'],
  ['1e999999999999 ± 1e-999999999999', '[1e999]'],
  ['(1e999999999999 ± 1)e-999999999999', '[0.99999999999999999, 1.00000000000000001]'],
])('%s means %s, and parse points to parseLoose', (typed, means) => {
  expect(rightOf(D.parseLoose(typed))).toEqual(rightOf(D.parse(means)))
  expect(rightOf(I.parseLoose(typed))).toEqual(rightOf(I.parse(means)))
  expect(leftOf(D.parse(typed)).message).toContain('parseLoose')
})

test.each([
  ['(1, 2)', 'Syntax', 0, ['closed']],
  ['(1,2)', 'Syntax', 0, ['closed']],
  ['[0, 1)', 'Syntax', 5, ['closed']],
  [']0; 1[', 'Syntax', 0, ['closed']],
  ['3.5 mm', 'Syntax', 4, ['"mm"']],
  ['3.5 (mm)', 'Syntax', 4, ['"(mm)"']],
  ['5%', 'Syntax', 1, ['"%"']],
  ['3 ± -1', 'Syntax', 4, ['negative']],
  ['3 ± -0e1', 'Syntax', 4, ['negative']],
  ['25 +0.02/1', 'Syntax', 9, ['sign']],
  ['6.96(8', 'Syntax', 6, ['")"']],
  ['', 'Syntax', 0, ['expected a number']],
  ['1,234 ± 5', 'Ambiguous', 1, ['1.234', '1234']],
  ['(1,234 ± 5)e2', 'Ambiguous', 2, ['1.234', '1234']],
  ['[1,5; 2,5]', 'Ambiguous', 2, ['1.5', '1 and 5']],
  ['2-1', 'Ambiguous', 0, ['difference', 'range']],
  ['2 – 1', 'Ambiguous', 0, ['difference', 'range']],
  ['1+2', 'Ambiguous', 1, ['sum', 'tolerance']],
  ['2020-01-02', 'Ambiguous', 4, ['date', 'deviations']],
  ['100 +5/-10%', 'Ambiguous', 4, ['two percentages', 'an amount']],
  ['1...2', 'Ambiguous', 1, ['decimal point', 'the reverse']],
  ['∞', 'InfiniteBound', 0, ['not a real number']],
  ['0x1p-3321928095 ± 1e1000000000%', 'LimitExceeded', 0, ['too costly']],
  ['(0x1p3321928095 ± 0)e-1000000000', 'LimitExceeded', 0, ['too costly']],
  ['1 ± 1'.padEnd(10_001), 'LimitExceeded', 10_000, ['limit']],
])('refusal %#', (input, _tag, position, words) => {
  const error = leftOf(D.parseLoose(input))
  expect(error).toMatchObject({ _tag, input, position })
  for (const word of words) expect(error.message).toContain(word)
})

test.each(['(1, 2)', '3.5 mm', '1,234 ± 5', '3 ± -1', '[ganz]', '[1/0]', '[1, 2', 'abc'])(
  'parse does not point to parseLoose for %s',
  (text) => expect(leftOf(D.parse(text)).message).not.toContain('parseLoose'),
)

test('a loose form takes a decoration, and its bounds must be in order', () => {
  expect(D.parseLoose('1 ± 1_def')).toEqual(D.parse('[0, 2]_def'))
  expect(leftOf(I.parseLoose('1 ± 1_def'))._tag).toBe('InvalidDecoration')
  expect(leftOf(I.parseLoose('2..1'))._tag).toBe('ReversedBounds')
  expect(['1', '2'].map(I.parseLoose).map(rightOf)).toEqual([
    [1, 1],
    [2, 2],
  ])
})

test.each([
  ['3,56 ± 0,01', '[3.55, 3.57]'],
  ['[1,5; 2,5]', '[1.5, 2.5]'],
  ['[1,5, 2,5]', '[1.5, 2.5]'],
  ['[1, 5]', '[1, 5]'],
  ['[,5; 1]', '[0.5, 1]'],
  ['[-inf,5]', '[,5]'],
  ['1,234', '[1.234]'],
  ['1,5..2,5', '[1.5, 2.5]'],
  ['(3,56 ± 0,01)e2', '[355, 357]'],
  ['(25 +0,02 -0,01)', '[24.99, 25.02]'],
  ['3,56?1', '3.56?1'],
  ['6,96(8)', '6.96?8'],
  ['0x1.8p0', '[1.5]'],
])('with a decimal comma, %s means %s', (typed, means) =>
  expect(withComma(typed)).toEqual(D.parse(means)),
)

test.each(['[1,5]', '[,5]', '[1,5,2]', '1.234', '1.234,5 ± 1', '[1; 2.5]'])(
  'with a decimal comma, %s is ambiguous',
  (text) => expect(leftOf(withComma(text))._tag).toBe('Ambiguous'),
)

test('an unknown decimal mark is refused', () =>
  expect(leftOf(I.parseLooseWith('1', { decimalMark: ';' })).message).toContain('decimalMark'))
