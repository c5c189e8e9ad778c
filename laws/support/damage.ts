import fc from 'fast-check'
import { expect } from 'vitest'
import * as ParseError from '../../lib/ParseError.js'

const FRAGMENTS = [
  ...'0159.,;+-/eEpx?ud_%()[]±−∞∅*^" \t\n\u00a0\u0000\ufeff',
  ...[
    '',
    '',
    '..',
    '0x',
    'inf',
    '_com',
    '...',
    ' 123',
    ' to ',
    ' max',
    ' ppm',
    '×10^',
    '≤',
    'k',
    ' mV',
    '\ud83d',
    '😀',
    'e99999',
    'e-99999',
    'p332190',
    'e999999999999',
  ],
  ...['9', '0', ' ', '(', '1,', '-'].map((piece) => piece.repeat(3000)),
]

/** Valid texts with a few pieces inserted, replaced or deleted. */
export const damaged = (texts) => {
  const edit = fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(2), fc.constantFrom(...FRAGMENTS))
  return fc.tuple(texts, fc.array(edit, { minLength: 1, maxLength: 3 })).map(([text, edits]) =>
    edits.reduce((current, [place, removed, inserted]) => {
      const at = place % (current.length + 1)
      return current.slice(0, at) + inserted + current.slice(at + removed)
    }, text),
  )
}

export const expectWellFormed = (error, text) => {
  expect(error.input).toBe(text)
  expect(
    Number.isInteger(error.position) && error.position >= 0 && error.position <= text.length,
  ).toBe(true)
  expect(error.message).toMatch(/^\P{Cc}{10,300}$/u)
  expect(ParseError.Show.show(error).split('\n')).toHaveLength(3)
}
