// What people type: the standard's literals, and the everyday forms beside them. Each family of
// forms has its own reader. docs/notation.md gives the grammar.
import type { Either } from 'fp-ts/lib/Either.js'
import type { Interval } from '../../bare/model.js'
import { setDec, type DecoratedInterval } from '../../decorated/model.js'
import { describe } from '../../describe.js'
import { right } from '../../result.js'
import { exact } from '../exact.js'
import { bareEnding, decoratedEnding, EMPTY, rounded, type Literal } from '../literal.js'
import { bare, decorated, type Target } from '../parse.js'
import { accept, fail, peek, scan, type ParseError, type Scanner } from '../scanner.js'
import { plain } from '../typography.js'
import { readAside, readRound, readSquare } from './brackets.js'
import { readByLastPlace } from './lastPlace.js'
import { refuseStrayDigits } from './numerals.js'
import { readQuantity, settle, type Reader } from './quantity.js'
import { bounded, readLeadingLimit, readRange, readTrailingLimit, refuseOpen } from './ranges.js'
import { useDecimalMark } from './separators.js'
import { readSymmetric, readTolerance, roundedAround, type Around, type Form } from './tolerance.js'
import { unitNamed } from './units.js'

/** How to read what people type. */
export interface LooseOptions {
  /** `'.'` unless given. With `','`, bounds are parted by `;`, or by a comma and a space. */
  readonly decimalMark?: '.' | ','
  /** The unit of the result, such as `'mm'`. The text may carry it, with any SI prefix. */
  readonly unit?: string | undefined
}

/** The forms that start with a number. */
const readFromNumber = (r: Reader): Form => {
  const start = r.at
  const first = readQuantity(r)
  const isFinite = typeof first.size !== 'number'
  const form =
    readRange(r, first, start) ??
    readTrailingLimit(r, first, start) ??
    (isFinite ? (readAside(r, first, start) ?? readTolerance(r, first, start)) : undefined)
  refuseStrayDigits(r, start)
  return form ?? bounded(r, first, first, start)
}

const readForm = (r: Reader): Form => {
  if (accept(r, '∅') || accept(r, 'empty')) return () => EMPTY
  if (accept(r, '[')) return readSquare(r)
  if (accept(r, '(')) return readRound(r)
  if (peek(r) === ']') return refuseOpen(r, r.at)
  return (
    readLeadingLimit(r) ?? readSymmetric(r, undefined) ?? readByLastPlace(r) ?? readFromNumber(r)
  )
}

const readLoose = <A>(s: Scanner, options: LooseOptions, { finish }: LooseTarget<A>): A => {
  const { decimalMark = '.', unit = '' } = options
  const refuse = (message: string): never => fail(s, 'Syntax', message, 0)
  if (!['.', ',', null].includes(decimalMark)) {
    refuse(`decimalMark must be "." or ",", but is ${describe(decimalMark)}`)
  }
  if (typeof unit !== 'string') refuse(`unit must be a string, but is ${describe(unit)}`)
  const name = plain(unit).trim()
  const r: Reader = {
    ...s,
    text: plain(s.text),
    unit: name === '' ? undefined : unitNamed(name),
    quantities: [],
    end: -1,
  }
  useDecimalMark(r, decimalMark)
  const form = readForm(r)
  return finish(r, form(settle(r, s.at)))
}

type LooseTarget<A> = Target<A, Literal | Around>

const looseParser =
  <A>(target: LooseTarget<A>) =>
  (input: unknown, options?: LooseOptions): Either<ParseError, A> => {
    const isPlain = (options?.decimalMark ?? '.') === '.' && options?.unit === undefined
    const value = isPlain && typeof input === 'string' ? target.quickly(input) : undefined
    return value ? right(value) : scan(input, (s) => readLoose(s, options ?? {}, target))
  }

const hullOf = (s: Scanner, literal: Literal | Around): Interval =>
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
