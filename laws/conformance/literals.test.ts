import { describe, expect, test } from 'vitest'
import * as D from '../../lib/DecoratedInterval.js'
import * as I from '../../lib/Interval.js'
import * as ParseError from '../../lib/ParseError.js'
import * as Q from '../support/rational.js'
import { com, dac, def, EMPTY, leftOf, MAX, MIN, NAI, rightOf, trv } from '../support/values.js'

const exact = (text) => text.split('/').map(Q.ofDecimal).reduce(Q.div)

test.each([
  ['[1.e-3, 1.1e-3]', '0.001', '0.0011'],
  ['[-0x1.3p-1, 2/3]', '-19/32', '2/3'],
  ['[3.56]', '3.56', '3.56'],
  ['3.56?1', '3.55', '3.57'],
  ['3.56?1e2', '355', '357'],
  ['3.560?2', '3.558', '3.562'],
  ['3.56?', '3.555', '3.565'],
  ['3.560?2u', '3.560', '3.562'],
  ['-10?', '-10.5', '-9.5'],
  ['-10?u', '-10.0', '-9.5'],
  ['-10?12', '-22.0', '2.0'],
])('Table 9.4: %s', (text, lo, hi) => {
  const bounds = [Q.down(exact(lo)), Q.up(exact(hi))]
  for (const name of ['parse', 'parseAllFlavor']) {
    expect(rightOf(I[name](text))).toEqual(bounds)
    expect(rightOf(D[name](text))).toEqual(com(...bounds))
    expect(rightOf(D[name](`${text}_COM`))).toEqual(com(...bounds))
  }
})

test.each([
  ['[1.000.000]', 'Syntax'],
  ['[1_000_000]', 'Syntax'],
  ['[1.0 e3]', 'Syntax'],
  ['[1,2!comment]', 'Syntax'],
  ['[2,1]', 'ReversedBounds'],
  ['[5?1]', 'Syntax'],
  [' 5 ?1 ', 'Syntax'],
  ['5 ?1', 'Syntax'],
  [' 5?1', 'NotAllFlavor'],
  ['5?1 ', 'NotAllFlavor'],
  ['5??u', 'NotAllFlavor'],
  ['[]', 'NotAllFlavor'],
  ['[empty]', 'NotAllFlavor'],
  ['[ganz]', 'Syntax'],
  ['[1,]', 'NotAllFlavor'],
  ['[1,inf]', 'NotAllFlavor'],
])('clause 9.7.4: %j is not all-flavor', (text, tag) => {
  expect(leftOf(I.parseAllFlavor(text))._tag).toBe(tag)
  expect(leftOf(D.parseAllFlavor(text))._tag).toBe(tag)
})

test.each(['[1,2]_dac', '[nai]', '[entire]'])('%s is set-based only', (text) => {
  expect(leftOf(D.parseAllFlavor(text))._tag).toBe('NotAllFlavor')
})

const nines = '9'.repeat(4000)

test.each([
  ['[1.2345]', com(1.2345, 1.2345000000000002)],
  ['-5?d', com(-5.5, -5)],
  ['1.0000000000000001?1', com(1, 1.0000000000000002)],
  ['[1e-400]', com(0, MIN)],
  ['[-1e-400]', com(-MIN, 0)],
  ['[-0, 0e999999999999]', com(0, 0)],
  ['[1e999999999999]_com', dac(MAX, Infinity)],
  ['[1e999999999998, 1e999999999999]', dac(MAX, Infinity)],
  [`[1e${nines}8, 1e${nines}9]`, dac(MAX, Infinity)],
  [`[1e-${nines}, 0x1p${nines}]`, dac(0, Infinity)],
  ['[1e100000, 0x1p332193]', dac(MAX, Infinity)],
  [`[0.${nines}]`, com(0.9999999999999999, 1)],
  [`[${nines}/${nines}]`, com(1, 1)],
  [`[0.${'0'.repeat(9000)}1e9001]`, com(1, 1)],
  ['\ufeff [1, 2]_def\r\n', def(1, 2)],
  ['5??ue2', dac(500, Infinity)],
  ['[ ]_trv', trv(...EMPTY)],
  ['[NaI]', NAI],
])('set-based literal %#', (text, expected) => expect(rightOf(D.parse(text))).toEqual(expected))

describe('errors', () => {
  test.each([
    ['5', 'Syntax', 0, 'a plain number needs brackets: write [5], or use parseLoose'],
    ['[0x5]', 'Syntax', 4, 'exponent'],
    ['[1/0]', 'Syntax', 3, 'denominator is zero'],
    ['1..2', 'Syntax', 2, 'expected "?"'],
    ['', 'Syntax', 0, 'the text ends'],
    ['[1, 2', 'Syntax', 5, 'expected "]"'],
    ['[1e]', 'Syntax', 3, 'exponent'],
    ['[1e1.]', 'Syntax', 4, 'expected "," or "]"'],
    ['[.]', 'Syntax', 1, 'expected a number'],
    ['[1./2]', 'Syntax', 3, 'expected'],
    ['[1,\n2]', 'Syntax', 3, '\\n'],
    ['[İnf, 1]', 'Syntax', 1, 'expected a number'],
    ['1e2?1', 'Syntax', 1, 'exponent goes last'],
    ['  [1, 2] mm', 'Syntax', 9, '"mm"'],
    ['[1.0000000000000002, 1.0000000000000001]', 'ReversedBounds', 1, 'exceeds'],
    ['[1e999999999999, 1e999999999998]', 'ReversedBounds', 1, 'exceeds'],
    ['[0x1p332193, 1e100000]', 'ReversedBounds', 1, 'exceeds'],
    ['[1e-400, 0]', 'ReversedBounds', 1, 'exceeds'],
    ['[inf, 1]', 'ReversedBounds', 1, 'exceeds'],
    ['[inf]', 'InfiniteBound', 1, 'not a real number'],
    ['[inf, inf]', 'InfiniteBound', 1, 'not a real number'],
    ['[-inf, -inf]', 'InfiniteBound', 1, 'not a real number'],
    ['[1,2]_foo', 'InvalidDecoration', 6, '"foo"'],
    ['[1,2]_ill', 'InvalidDecoration', 6, '[nai]'],
    ['[1,]_com', 'InvalidDecoration', 5, 'unbounded'],
    ['[]_def', 'InvalidDecoration', 3, 'only be trv'],
    ['[nai]_trv', 'InvalidDecoration', 6, 'no decoration'],
    ['[1e1000000, 0x1p3321928]', 'LimitExceeded', 1, 'too costly'],
  ])('%j', (input, _tag, position, words) => {
    const message = expect.stringContaining(words)
    expect(leftOf(D.parse(input))).toEqual({ _tag, input, position, message })
  })

  test.each(['[1,2]_com', '[nai]'])('a bare parser refuses %s', (text) => {
    expect(leftOf(I.parse(text))._tag).toBe('InvalidDecoration')
    expect(leftOf(I.parseAllFlavor(text))._tag).toBe('InvalidDecoration')
  })

  test('the limit is 10,000 characters', () => {
    expect(rightOf(I.parse('[1]'.padEnd(10_000)))).toEqual([1, 1])
    expect(leftOf(I.parse('[1]'.padEnd(10_001)))._tag).toBe('LimitExceeded')
  })

  test('a value that is no string is refused without being touched', () => {
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    for (const value of [5, 5n, null, undefined, Symbol(), ['[1]'], Object.create(null), proxy]) {
      expect(leftOf(D.parse(value)).message).toContain('expected a string')
    }
  })

  test('a message is short and printable', () => {
    const error = leftOf(D.parse(`[1, 2]${'\u001b[2J\u202e'.repeat(1000)}`))
    expect(error.message.length).toBeLessThan(100)
    expect(ParseError.Show.show(error)).toMatch(/^[ -~…\n]{1,400}$/)
  })

  test.each(['[1,\t\t2x]', `[${'1'.repeat(200)}x${'1'.repeat(200)}]`])(
    'the caret is under the fault %#',
    (text) => {
      const [, line, caret] = ParseError.Show.show(leftOf(D.parse(text))).split('\n')
      expect(line[caret.indexOf('^')]).toBe('x')
    },
  )
})
