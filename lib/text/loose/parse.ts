// What people type: the standard's literals, and the everyday forms beside them. Each family of
// forms has its own reader. docs/notation.md gives the grammar.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Interval } from '../../bare/model.js'
import { setDec, type DecoratedInterval } from '../../decorated/model.js'
import { describe } from '../../describe.js'
import { right } from '../../result.js'
import { unitNamed, type Unit } from '../../units/unit.js'
import { exact } from '../exact.js'
import { bareEnding, decoratedEnding, EMPTY, rounded } from '../literal.js'
import { bare, decorated, type Target } from '../parse.js'
import { accept, fail, scan, skipBlanks, type ParseError, type Scanner } from '../scanner.js'
import { plain } from '../typography.js'
import { readAside, readReversed, readRound, readSquare } from './forms/brackets.js'
import { readFit } from './forms/fit.js'
import { readByLastPlace } from './forms/lastPlace.js'
import {
  bounded,
  readDashRange,
  readLeadingLimit,
  readRange,
  readTrailingLimit,
} from './forms/ranges.js'
import { readSymmetric, readTolerance, roundedAround } from './forms/tolerance.js'
import { refuseStrayDigits, take } from './numerals.js'
import { readQuantity, settle } from './quantity.js'
import { asLiteral } from './quick.js'
import type { Form, Reader, Reading } from './reader.js'
import { useDecimalMark } from './separators.js'
import { refuseCondition } from './units.js'

/** How to read what people type. */
export interface LooseOptions {
  /** `'.'` unless given. With `','`, bounds are parted by `;`, or by a comma and a space. */
  readonly decimalMark?: '.' | ','
  /** The unit of the result, such as `'mm'`. The text may carry any unit of the same dimension. */
  readonly unit?: string | undefined
  /** With `'close'`, `< 0.4` and `(1, 2]` give the closed interval around them. Otherwise they are refused. */
  readonly openBounds?: 'close' | undefined
}

/** The forms that start with a number. */
const readFromNumber = (r: Reader): Form => {
  const start = r.at
  const first = readQuantity(r)
  const isFinite = typeof first.size !== 'number'
  const form =
    readRange(r, first, start) ??
    readDashRange(r, first, start) ??
    readTrailingLimit(r, first, start) ??
    (isFinite ? (readAside(r, first, start) ?? readTolerance(r, first, start)) : undefined)
  refuseStrayDigits(r, start)
  return form ?? bounded(r, first, first, start)
}

const readForm = (r: Reader): Form => {
  if (take(r, /∅(?![ \t]*[\d.,])|empty/iy)) return () => EMPTY
  if (accept(r, '[')) return readSquare(r)
  if (accept(r, '(')) return readRound(r)
  if (accept(r, ']')) return readReversed(r)
  refuseCondition(r)
  return (
    readFit(r) ??
    readLeadingLimit(r) ??
    readSymmetric(r, undefined) ??
    readByLastPlace(r) ??
    readFromNumber(r)
  )
}

/** Reads up to the decoration, if there is one, and gives the reader there. */
export const readLoose = (
  s: Scanner,
  unit: Unit | undefined,
  decimalMark: '.' | ',',
  closes: boolean,
): readonly [Reader, Reading] => {
  const open = closes ? ([false, false] as [boolean, boolean]) : undefined
  const r: Reader = { ...s, text: plain(s.text), unit, quantities: [], end: -1, open }
  useDecimalMark(r, decimalMark, unit?.name ?? '')
  const form = readForm(r)
  const reading = form(settle(r, s.at))
  const end = r.at
  skipBlanks(r)
  refuseCondition(r)
  r.at = end
  return [r, reading]
}

let last: readonly [string, Unit | undefined] = ['', undefined]

/** A column of a table has one unit, so the last one is kept. */
const unitOf = (given: string): Unit | undefined => {
  const name = given === last[0] ? undefined : plain(given).trim()
  if (name !== undefined) last = [given, name === '' ? undefined : unitNamed(name)]
  return last[1]
}

const faultOf = ({ decimalMark, unit = '', openBounds }: LooseOptions): string | undefined => {
  if ((decimalMark ?? '.') !== '.' && decimalMark !== ',')
    return `decimalMark must be "." or ",", but is ${describe(decimalMark)}`
  if ((openBounds ?? 'close') !== 'close')
    return `openBounds must be "close", but is ${describe(openBounds)}`
  return typeof unit === 'string' ? undefined : `unit must be a string, but is ${describe(unit)}`
}

const NO_OPTIONS: LooseOptions = {}

const looseParser =
  <A>({ quickly, finish }: Target<A, Reading>) =>
  (input: unknown, given?: LooseOptions): Either<ParseError, A> => {
    const options = given ?? NO_OPTIONS
    const fault = faultOf(options)
    const unit = fault ? undefined : unitOf(options.unit ?? '')
    if (!fault && options.decimalMark !== ',' && typeof input === 'string') {
      const value = quickly(input) ?? quickly(asLiteral(input, unit) ?? '')
      if (value) return right(value)
    }
    return scan(input, (s) => {
      if (fault) fail(s, 'Syntax', fault, 0)
      return finish(...readLoose(s, unit, options.decimalMark ?? '.', !!options.openBounds))
    })
  }

const hullOf = (s: Scanner, literal: Reading): Interval =>
  'centre' in literal ? roundedAround(s, literal) : rounded(literal)

export const parseLooseBare = /*#__PURE__*/ looseParser<Interval>({
  quickly: (text) => bare.quickly(text),
  finish: (s, literal) => {
    bareEnding(s, literal.best)
    return hullOf(s, literal)
  },
})

export const parseLooseDecorated = /*#__PURE__*/ looseParser<DecoratedInterval>({
  quickly: (text) => decorated.quickly(text),
  finish: (s, literal) => {
    const decoration = decoratedEnding(s, literal.best)
    return setDec(hullOf(s, literal), decoration)
  },
})

export const parseLooseExact = /*#__PURE__*/ looseParser(exact)
